using System.Net;
using System.Text;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;

namespace Morphchecker.Formats.Markups;

/// <summary>Takes the prose out of HTML. It keeps its state, as Markdown hands over a tag at a time.</summary>
internal sealed class HtmlProse(string source, Prose prose)
{
    private const int LongestEntity = 12;

    private static readonly HashSet<string> Blocks = Names(
        "address article aside blockquote body button caption center dd details dialog div dl dt fieldset figcaption "
            + "figure footer form h1 h2 h3 h4 h5 h6 head header hr html legend li main menu nav noscript ol option p "
            + "pre script section select style summary table tbody td template textarea tfoot th thead title tr ul"
    );

    private static readonly HashSet<string> Empty = Names("area base br col embed hr img input link meta source wbr");

    private string? skipped;
    private Role skippedRole;
    private int depth;

    private enum Role
    {
        /// <summary>Its text is part of the sentence around it. So is that of an unknown element.</summary>
        Inline,
        Block,
        Code,

        /// <summary>A picture, or the mark of a note.</summary>
        Aside,
        Unread,
    }

    public bool IsSkipping => skipped is not null;

    public static Prose Of(string source)
    {
        var prose = new Prose(new HtmlMarkup());
        new HtmlProse(source, prose).Add(0, source.Length);
        return prose;
    }

    /// <summary>The length and meaning of the character reference that starts here, if one does.</summary>
    public static (int Length, string Text)? EntityAt(string source, int at, int end)
    {
        int length = source[at] == '&' ? source.AsSpan(at, Math.Min(LongestEntity, end - at)).IndexOf(';') + 1 : 0;
        return length > 2 && WebUtility.HtmlDecode(source.Substring(at, length)) is { Length: <= 2 } decoded
            ? (length, decoded)
            : null;
    }

    /// <param name="start">In the source.</param>
    /// <param name="end">In the source.</param>
    /// <param name="withinSentence">Whether it is one tag in Markdown's text, which may just be naming it.</param>
    public void Add(int start, int end, bool withinSentence = false)
    {
        // The tokenizer folds a carriage return into the line feed after it, which would shift its positions.
        using var text = new TextSource(source[start..end].Replace('\r', ' '));
        using var tokenizer = new HtmlTokenizer(text, HtmlEntityProvider.Resolver);
        for (int at = start; tokenizer.Get() is { Type: not HtmlTokenType.EndOfFile } token; )
        {
            int next = Math.Min(end, start + text.Index);
            if (token is HtmlTagToken tag)
            {
                AddTag(tag, at, next, withinSentence);
                bool isRaw =
                    tag is
                    { Type: HtmlTokenType.StartTag, IsSelfClosing: false, Name: "script" or "style" or "textarea" };
                tokenizer.State = isRaw ? HtmlParseMode.Rawtext : HtmlParseMode.PCData;
            }
            else if (token.Type == HtmlTokenType.Character && !IsSkipping)
            {
                AddText(at, next);
            }

            at = next;
        }
    }

    private static HashSet<string> Names(string list) => [.. list.Split(' ')];

    private static Role RoleOf(HtmlTagToken tag) =>
        tag.Name switch
        {
            "code" or "kbd" or "samp" or "var" or "tt" or "math" => Role.Code,
            "sup" or "sub" or "img" or "svg" or "input" or "video" or "audio" or "iframe" => Role.Aside,
            "script" or "style" or "textarea" or "pre" or "template" or "rt" or "rp" or "del" => Role.Unread,
            not ("html" or "body") when IsExcluded(tag) => Blocks.Contains(tag.Name) ? Role.Unread : Role.Code,
            _ => Blocks.Contains(tag.Name) ? Role.Block : Role.Inline,
        };

    private static bool IsExcluded(HtmlTagToken tag) =>
        FlowText.IsOtherCyrillic(tag.GetAttribute("lang"))
        || tag.GetAttribute("class").Split(' ').Any(name => name is "math" or "katex");

    private void AddTag(HtmlTagToken tag, int start, int end, bool withinSentence)
    {
        bool opens = tag is { Type: HtmlTokenType.StartTag, IsSelfClosing: false } && !Empty.Contains(tag.Name);

        // These need no end tag.
        bool nextOfItsKind = opens && tag.Name == skipped && skipped is "p" or "li" or "td" or "rt" or "rp";
        if (nextOfItsKind || (tag.Name == "ruby" && skipped is "rt" or "rp"))
        {
            skipped = null;
        }

        if (IsSkipping)
        {
            depth +=
                tag.Name != skipped || tag.IsSelfClosing ? 0
                : opens ? 1
                : -1;
            skipped = depth == 0 ? null : skipped;
            AddThing(IsSkipping ? Role.Unread : skippedRole, start, end);
            return;
        }

        var role = RoleOf(tag);
        if (tag.Name == "br")
        {
            prose.LineBreak(start, end);
        }
        else if (withinSentence && role == Role.Block)
        {
            prose.AddAside(start, end);
        }
        else if (Blocks.Contains(tag.Name))
        {
            prose.Break();
        }
        else if (tag.Type == HtmlTokenType.StartTag)
        {
            AddThing(role, start, end);
        }

        if (opens && role is Role.Code or Role.Aside or Role.Unread)
        {
            (skipped, skippedRole, depth) = (tag.Name, role, 1);
        }
    }

    private void AddThing(Role role, int start, int end)
    {
        if (role == Role.Code)
        {
            prose.AddOpaque(start, end);
        }
        else if (role == Role.Aside)
        {
            prose.AddAside(start, end);
        }
    }

    private void AddText(int start, int end)
    {
        for (int i = start, length; i < end; i += length)
        {
            var rest = source.AsSpan(i..end);
            if (EntityAt(source, i, end) is var (written, decoded))
            {
                prose.Add(decoded, i, i + (length = written));
            }
            else if ((length = Formulas.LengthAt(source, i, end)) > 0)
            {
                prose.AddOpaque(i, i + length);
            }
            else if ((length = rest.Length - rest.TrimStart(" \t\n\r").Length) > 0)
            {
                Action<int, int> add = rest[..length].ContainsAny('\n', '\r') ? prose.Wrap : prose.Space;
                add(i, i + length);
            }
            else
            {
                prose.Copy(source, i, i + (length = 1));
            }
        }
    }

    private sealed class HtmlMarkup : Markup
    {
        // A page that spells all its letters as references may be in any encoding.
        public override string Escape(string text, Block block)
        {
            bool asciiOnly = Ascii.IsValid(block.Source);
            bool NeedsReference(Rune c) => c.Value is '&' or '<' or '>' || (asciiOnly && !c.IsAscii);
            return string.Concat(text.EnumerateRunes().Select(c => NeedsReference(c) ? $"&#{c.Value};" : $"{c}"));
        }
    }
}
