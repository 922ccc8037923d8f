using System.Text;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>Takes the text out of RTF, and remembers the bytes that spell each character.</summary>
internal sealed class RtfReader(byte[] bytes, FlowText text)
{
    private const int MaxDepth = 1000;
    private const int Western = 1252;

    private readonly Dictionary<int, int> fontPages = [];
    private readonly Dictionary<int, Decoder> decoders = [];
    private readonly List<(int Start, string Part, State State)> stories = [];
    private readonly StringBuilder fieldCode = new();
    private readonly StringBuilder run = new();
    private Treatment runTreatment;
    private int defaultPage = Western;
    private int defaultFont;
    private int? defaultLanguage;
    private int? firstByte;
    private State state = new();

    private enum Destination
    {
        Text,
        FontTable,
        FieldCode,

        /// <summary>Unknown to this reader, though a text box may lie inside.</summary>
        Unknown,
        Skipped,
    }

    /// <summary>For each character of the text.</summary>
    public List<(int Start, int End, bool IsProse)> Spans { get; } = [];

    /// <summary>Reads the body, and then the notes, headers and text boxes that stood within it.</summary>
    public void Read(int start)
    {
        ReadGroup(start + 1, isBody: true);
        foreach (var (at, part, around) in stories)
        {
            state = around with { Destination = Destination.Text };
            text.Enter(new Place { Part = part });
            ReadGroup(at, isBody: false);
        }
    }

    private static string? CharacterOf(string control) =>
        control switch
        {
            "tab" => "\t",
            "line" => $"{FlowText.LineBreak}",
            "~" => "\u00A0",
            "-" => "\u00AD",
            "_" => "\u2011",
            "emdash" => "—",
            "endash" => "–",
            "emspace" or "enspace" or "qmspace" => " ",
            "bullet" => "•",
            "lquote" => "‘",
            "rquote" => "’",
            "ldblquote" => "“",
            "rdblquote" => "”",
            _ => null,
        };

    private static string? PartOf(string control) =>
        control switch
        {
            "header" or "headerl" or "headerr" or "headerf" => Parts.Header,
            "footer" or "footerl" or "footerr" or "footerf" => Parts.Footer,
            "footnote" => Parts.Footnote,
            "shptxt" => Parts.TextBox,
            _ => null,
        };

    private static int? PageOfCharset(int? charset) =>
        charset switch
        {
            0 => Western,
            77 => 10000,
            89 => 10007,
            128 => 932,
            129 => 949,
            134 => 936,
            136 => 950,
            161 => 1253,
            162 => 1254,
            177 => 1255,
            178 => 1256,
            186 => 1257,
            204 => 1251,
            238 => 1250,
            _ => null,
        };

    // Windows' numbers for Bulgarian, Ukrainian, Belarusian, Macedonian, Kazakh and Serbian.
    private static bool IsOtherCyrillic(int? language) =>
        language is 1026 or 1058 or 1059 or 1071 or 1087 or 3098 or 10266;

    private void ReadGroup(int start, bool isBody)
    {
        var tokens = new RtfTokens(bytes, start);
        var outer = new Stack<State>();
        while (true)
        {
            var token = tokens.Next();
            switch (token.Kind)
            {
                case RtfKind.Open:
                    outer.Push(outer.Count < MaxDepth ? state : throw new InvalidDataException());
                    break;
                case RtfKind.Close when outer.Count == 0:
                    Flush();
                    if (text.IsInParagraph)
                    {
                        EndParagraph(token);
                    }

                    return;
                case RtfKind.Close:
                    state = outer.Pop();
                    break;
                case RtfKind.Byte when state.Destination is Destination.Text or Destination.FieldCode:
                    AddByte(token);
                    break;
                case RtfKind.Byte:
                    tokens.SkipText();
                    break;
                case RtfKind.Control when state.Destination != Destination.Skipped:
                    if (!ReadDestination(token, isBody) && !ReadSetting(token) && state.Destination == Destination.Text)
                    {
                        ReadCharacter(token, tokens);
                    }

                    break;
            }
        }
    }

    private bool ReadDestination(RtfToken token, bool isBody)
    {
        if (PartOf(token.Name) is { } part && isBody && state.IsShown)
        {
            stories.Add((token.End, part, state));
        }

        if (token.Name is "object" or "mmath" && state.Destination == Destination.Text)
        {
            Add($"{Prose.Opaque}", token.Start, token.End, Treatment.Opaque);
        }

        Destination? next = token.Name switch
        {
            "*" => Destination.Unknown,
            "fonttbl" => Destination.FontTable,
            "fldinst" => Destination.FieldCode,
            "colortbl" or "stylesheet" or "info" or "pict" or "object" or "mmath" or "listtext" or "pntext" =>
                Destination.Skipped,
            "nonshppict" or "shprslt" or "xe" or "tc" or "listtable" or "annotation" or "revtbl" => Destination.Skipped,
            _ => PartOf(token.Name) is null ? null : Destination.Skipped,
        };
        state = state with { Destination = next ?? state.Destination };
        return next is not null;
    }

    private bool ReadSetting(RtfToken token)
    {
        bool on = token.Value != 0;
        switch (token.Name)
        {
            case "ansicpg":
                defaultPage = token.Value ?? Western;
                return true;
            case "deff":
                defaultFont = token.Value ?? 0;
                return true;
            case "deflang":
                defaultLanguage = token.Value;
                return true;
            case "fcharset" or "cpg" when state is { Destination: Destination.FontTable, Font: { } font }:
                fontPages[font] = (token.Name == "cpg" ? token.Value : PageOfCharset(token.Value)) ?? defaultPage;
                return true;
            case "field":
                fieldCode.Clear();
                return true;
        }

        var changed = token.Name switch
        {
            "f" => state with { Font = token.Value },
            "uc" => state with { FallbackLength = token.Value ?? 1 },
            "v" => state with { IsHidden = on },
            "deleted" => state with { IsDeleted = on },
            "revised" => state with { IsInserted = on },
            "noproof" => state with { IsUnproofed = on },
            "lang" => state with { IsForeign = token.Value != defaultLanguage && IsOtherCyrillic(token.Value) },
            "fldrslt" => state with { InField = WordFields.TreatmentOf(fieldCode.ToString()) },
            "plain" => new State
            {
                Destination = state.Destination,
                FallbackLength = state.FallbackLength,
                InField = state.InField,
            },
            _ => null,
        };
        state = changed ?? state;
        return changed is not null;
    }

    private void ReadCharacter(RtfToken token, RtfTokens tokens)
    {
        if (token is { Name: "u", Value: { } code })
        {
            Add($"{(char)code}", token.Start, tokens.SkipFallback(state.FallbackLength), state.Treatment);
        }
        else if (token.Name is "par" or "sect" or "page" ? state.IsShown : token.Name is "cell" or "nestcell")
        {
            EndParagraph(token);
        }
        else if (CharacterOf(token.Name) is { } character)
        {
            Add(character, token.Start, token.End, state.Treatment);
        }
    }

    private void AddByte(RtfToken token)
    {
        if (state.Destination == Destination.FieldCode)
        {
            fieldCode.Append((char)token.Value!);
            return;
        }

        int page = fontPages.GetValueOrDefault(state.Font ?? defaultFont, defaultPage);
        if (!decoders.TryGetValue(page, out var decoder))
        {
            var known = page is > 0 and <= ushort.MaxValue
                ? CodePagesEncodingProvider.Instance.GetEncoding(page)
                : null;
            decoders[page] = decoder = (known ?? Encoding.UTF8).GetDecoder();
        }

        // A character of a Far Eastern code page takes two bytes.
        const int MostCharacters = 4;
        Span<char> characters = stackalloc char[MostCharacters];
        firstByte ??= token.Start;
        if (decoder.GetChars([(byte)token.Value!], characters, flush: false) is > 0 and var count)
        {
            Add(characters[..count], firstByte.Value, token.End, state.Treatment);
            firstByte = null;
        }
    }

    private void Add(ReadOnlySpan<char> characters, int start, int end, Treatment treatment)
    {
        if (!state.IsShown)
        {
            return;
        }

        if (treatment != runTreatment)
        {
            Flush();
            runTreatment = treatment;
        }

        foreach (char c in characters)
        {
            run.Append(c is '\r' or '\n' ? FlowText.LineBreak : c);
            Spans.Add((start, end, treatment == Treatment.Prose));
        }
    }

    private void EndParagraph(RtfToken token)
    {
        Flush();
        text.EndParagraph();
        Spans.Add((token.Start, token.End, false));
    }

    private void Flush()
    {
        text.Add(run.ToString(), runTreatment);
        run.Clear();
    }

    /// <summary>What holds until the end of a group.</summary>
    private sealed record State
    {
        public Destination Destination { get; init; }

        public int? Font { get; init; }

        public int FallbackLength { get; init; } = 1;

        public Treatment InField { get; init; }

        public bool IsHidden { get; init; }

        public bool IsDeleted { get; init; }

        public bool IsInserted { get; init; }

        public bool IsUnproofed { get; init; }

        public bool IsForeign { get; init; }

        public bool IsShown => !IsHidden && !IsDeleted;

        public Treatment Treatment =>
            FlowText.Stricter(
                InField,
                IsUnproofed || IsForeign ? Treatment.Excluded
                    : IsInserted ? Treatment.Locked
                    : Treatment.Prose
            );
    }
}
