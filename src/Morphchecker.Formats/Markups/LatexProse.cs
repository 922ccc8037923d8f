using System.Text.RegularExpressions;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Markups;

/// <summary>Takes the prose out of LaTeX: no preamble, comments, formulas, code or unknown commands.</summary>
internal sealed partial class LatexProse(string source)
{
    /// <summary>An argument that is never closed ends here, so that the rest is still checked.</summary>
    private const int LongestArgument = 20_000;

    private static readonly (string Written, string Shown)[] Ligatures =
    [
        ("\"---", "—"),
        ("---", "—"),
        ("--", "–"),
        ("<<", "«"),
        (">>", "»"),
        ("``", "“"),
        ("''", "”"),
        ("\"=", "-"),
        ("\"~", "-"),
        ("~", "\u00A0"),
    ];

    private readonly Prose prose = new(new LatexMarkup());

    // For each open brace, the command whose argument it starts.
    private readonly Stack<LatexRole> groups = [];
    private int at;

    private ReadOnlySpan<char> Rest => source.AsSpan(at);

    public static Prose Of(string source) => new LatexProse(source).Read();

    [GeneratedRegex(@"^[^%\r\n]*?\\begin\s*\{document\}", RegexOptions.Multiline)]
    private static partial Regex BeginDocument();

    [GeneratedRegex(@"(\r\n|\n|\r(?!\n))[ \t]*[\r\n]")]
    private static partial Regex EmptyLine();

    private Prose Read()
    {
        at = BeginDocument().Match(source) is { Success: true } begin ? begin.Index + begin.Length : 0;
        while (at < source.Length)
        {
            int start = at;
            switch (source[at])
            {
                case '\\':
                    ReadCommand(start);
                    break;
                case '%' or ' ' or '\t' or '\r' or '\n':
                    ReadSpace(start);
                    break;
                case '$':
                    string dollars = Rest.StartsWith("$$") ? "$$" : "$";
                    at += dollars.Length;
                    ReadFormula(start, dollars);
                    break;
                case '{':
                    Open(LatexRole.Style);
                    break;
                case '}':
                    Close();
                    break;
                case '&':
                    prose.Break();
                    at++;
                    break;
                default:
                    ReadCharacter();
                    break;
            }
        }

        return prose;
    }

    private void ReadCharacter()
    {
        foreach (var (written, shown) in char.IsLetter(source[at]) ? [] : Ligatures)
        {
            if (Rest.StartsWith(written))
            {
                AddLocked(shown, at, at += written.Length);
                return;
            }
        }

        prose.Copy(source, at, ++at);
    }

    // A comment takes its line end and the next line's indentation with it.
    private void ReadSpace(int start)
    {
        bool isComment = source[at] == '%';
        if (isComment)
        {
            at = Rest.IndexOfAny('\r', '\n') is >= 0 and var length ? at + length : source.Length;
        }

        int from = at;
        at = source.Length - Rest.TrimStart(" \t\r\n").Length;
        var space = source.AsSpan(from..at);
        if (EmptyLine().IsMatch(space))
        {
            prose.Break();
        }
        else if (!isComment)
        {
            Action<int, int> add = space.ContainsAny('\r', '\n') ? prose.Wrap : prose.Space;
            add(start, at);
        }
    }

    private void ReadCommand(int start)
    {
        at++;
        while (at < source.Length && (char.IsLetter(source[at]) || source[at] == '@'))
        {
            at++;
        }

        string name = source[(start + 1)..at];
        if (name == "")
        {
            ReadSymbol(start);
            return;
        }

        at += Rest.StartsWith('*') ? 1 : 0;
        if (name is "begin" or "end")
        {
            ReadEnvironment(start, opens: name == "begin");
        }
        else if (name is "ldots" or "dots")
        {
            AddLocked("…", start, at);
        }
        else
        {
            ReadArguments(start, LatexCommands.RoleOf(name));
        }
    }

    private void ReadArguments(int start, LatexRole role)
    {
        switch (role)
        {
            case LatexRole.Thing:
                SkipArguments();
                prose.AddOpaque(start, at);
                break;
            case LatexRole.Aside:
                SkipArguments();
                prose.AddAside(start, at);
                break;
            case LatexRole.Silent:
                SkipArguments();
                break;
            case LatexRole.StyleWithSetting:
                SkipGroup('[', ']');
                SkipGroup('{', '}');
                break;
            case LatexRole.Paragraph:
                SkipArguments(optionalOnly: !source.AsSpan(start).StartsWith(@"\bibitem"));
                prose.Break();
                break;
            case LatexRole.Verbatim:
                SkipGroup('[', ']');
                int length = Rest.IsEmpty ? -1 : Rest[1..].IndexOfAny(Rest[0] == '{' ? '}' : Rest[0], '\n');
                prose.AddOpaque(start, at = length < 0 ? source.Length : at + length + 2);
                break;
            case LatexRole.Heading:
                SkipGroup('[', ']');
                prose.Break();
                Open(role);
                break;
            case LatexRole.Footnote:
                // It reads as a parenthesis, which leaves the sentence around it whole.
                SkipGroup('[', ']');
                AddLocked(Rest.StartsWith('{') ? " (" : "", start, start);
                Open(role);
                break;
        }
    }

    private void ReadSymbol(int start)
    {
        char symbol = at < source.Length ? source[at++] : ' ';
        switch (symbol)
        {
            case '(' or '[':
                ReadFormula(start, symbol == '(' ? @"\)" : @"\]");
                break;
            case '\\':
                at += Rest.StartsWith('*') ? 1 : 0;
                SkipGroup('[', ']');
                prose.LineBreak(start, at);
                break;
            case '%' or '&' or '#' or '$' or '_' or '{' or '}':
                AddLocked($"{symbol}", start, at);
                break;
            case ' ' or ',' or ';' or ':' or '\n' or '\r':
                prose.Locks = true;
                prose.Space(start, at);
                prose.Locks = false;
                break;
            case '\'' or '"' or '`':
                ReadAccent(start, symbol);
                break;
            case '-' or '/' or '@' or '!':
                break;
            default:
                prose.AddOpaque(start, at);
                break;
        }
    }

    private void ReadAccent(int start, char accent)
    {
        int length = Rest is ['{', _, '}', ..] ? 3 : Math.Min(1, Rest.Length);
        if (length > 0 && Rest[length / 2] is var letter && char.IsLetter(letter))
        {
            string shown = accent == '"' ? $"{letter}".Replace('е', 'ё').Replace('Е', 'Ё') : $"{letter}";
            at += length;
            AddLocked(shown, start, at);
        }
    }

    private void ReadEnvironment(int start, bool opens)
    {
        at = source.Length - Rest.TrimStart(' ').Length;
        int from = at;
        SkipGroup('{', '}');
        string name = source[from..at].Trim('{', '}');
        bool isFormula = LatexCommands.IsFormula(name);
        if (!opens)
        {
            at = name == "document" ? source.Length : at;
        }
        else if (isFormula || LatexCommands.IsUnread(name))
        {
            string closing = $@"\end{{{name}}}";
            at = Rest.IndexOf(closing) is >= 0 and var length ? at + length + closing.Length : source.Length;
        }
        else
        {
            SkipArguments();
        }

        if (isFormula)
        {
            prose.AddOpaque(start, at);
            return;
        }

        prose.Break();
    }

    // A formula never holds an empty line, so one that is not closed ends with its paragraph.
    private void ReadFormula(int start, string closing)
    {
        while (at < source.Length && !Rest.StartsWith(closing) && !IsAtEmptyLine())
        {
            at = Math.Min(source.Length, at + (source[at] == '\\' ? 2 : 1));
        }

        at += Rest.StartsWith(closing) ? closing.Length : 0;
        prose.AddOpaque(start, at);
    }

    private bool IsAtEmptyLine() => source[at] == '\n' && Rest[1..].TrimStart(" \t\r") is ['\n', ..];

    private void Open(LatexRole role)
    {
        if (Rest.StartsWith('{'))
        {
            groups.Push(role);
            at++;
        }
    }

    private void Close()
    {
        groups.TryPop(out var role);
        at++;
        if (role == LatexRole.Heading)
        {
            prose.Break();
        }
        else if (role == LatexRole.Footnote)
        {
            AddLocked(")", at - 1, at);
        }
    }

    private void SkipArguments(bool optionalOnly = false)
    {
        while (SkipGroup('[', ']') || (!optionalOnly && SkipGroup('{', '}'))) { }
    }

    private bool SkipGroup(char open, char close)
    {
        if (!Rest.StartsWith(open))
        {
            return false;
        }

        int limit = Math.Min(source.Length, at + LongestArgument);
        int depth = 0;
        do
        {
            depth +=
                source[at] == open ? 1
                : source[at] == close ? -1
                : 0;
            at = Math.Min(source.Length, at + (source[at] == '\\' ? 2 : 1));
        } while (depth > 0 && at < limit);
        return true;
    }

    private void AddLocked(string shown, int start, int end)
    {
        prose.Locks = true;
        prose.Add(shown, start, end);
        prose.Locks = false;
    }

    private sealed class LatexMarkup : Markup
    {
        public override string? Escape(string text, Block block) =>
            text.Any(@"\{}$&#%_^~""".Contains) ? null : text.Replace("—", "---").Replace("–", "--");

        // A letter straight after a command would become part of its name.
        public override bool Survives(Block block, List<Change> changes) =>
            !changes.Exists(change =>
                EndsInCommand().IsMatch(block.Source.AsSpan(0, change.Start))
                && char.IsLetter((change.Text + block.Source.ElementAtOrDefault(change.End))[0])
            );
    }

    [GeneratedRegex(@"\\[A-Za-z]+\z", RegexOptions.RightToLeft)]
    private static partial Regex EndsInCommand();
}
