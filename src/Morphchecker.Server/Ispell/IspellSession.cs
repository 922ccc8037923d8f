using System.Globalization;
using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Server.Ispell;

/// <summary>The ispell pipe's commands and replies, a line at a time.</summary>
/// <param name="options">How words are checked.</param>
/// <param name="save">Adds words to the personal dictionary's file.</param>
internal sealed class IspellSession(CheckerOptions options, Action<IReadOnlyList<string>> save)
{
    private readonly HashSet<string> accepted = [];
    private readonly List<string> unsaved = [];
    private Checker checker = new(options with { WordsOnly = true });
    private bool terse;

    /// <summary>Emacs wants a version of ispell from 3.1.12 on, and knows programs by the name that follows.</summary>
    public static string Banner =>
        $"@(#) International Ispell Version 3.2.06 (but really Morphcheck {Service.Version})";

    /// <summary>A line for each word of a text and an empty one; nothing for a command.</summary>
    public string Answer(string line)
    {
        switch (line)
        {
            case ['*', .. var word]:
                Add(word.Trim());
                break;
            case ['&', .. var word]:
                Add(word.Trim().ToLowerInvariant());
                break;
            case ['@', .. var word]:
                accepted.Add(Letters.Key(word.Trim()));
                break;
            case ['#', ..] when unsaved.Count > 0:
                save(unsaved);
                unsaved.Clear();
                break;
            case ['!' or '%', ..]:
                terse = line[0] == '!';
                break;

            // The commands of TeX and other markup are not in Russian, and so need no mode of their own.
            case ['#' or '+' or '-' or '~', ..]
            or ['$', '$', 'r', 'a', ..]:
                break;
            default:
                return Check(line is ['^', .. var text] ? " " + text : line);
        }

        return "";
    }

    /// <summary>The wrong words of a line, each on a line of its own.</summary>
    public string List(string line) =>
        string.Concat(checker.Texts.Scan(line).Wrong.Select(wrong => $"{wrong.Token.In(line)}\n"));

    private static int CodePoints(ReadOnlySpan<char> text)
    {
        int count = 0;
        foreach (var _ in text.EnumerateRunes())
        {
            count++;
        }

        return count;
    }

    private void Add(string word)
    {
        if (word.Length > 0)
        {
            unsaved.Add(word);
            checker = new Checker(checker.Options with { UserWords = [.. checker.Options.UserWords, word] });
        }
    }

    private string Check(string line)
    {
        var wrong = checker
            .Check(line)
            .Findings.Where(finding => !finding.Text.Any(char.IsWhiteSpace))
            .Where(finding => !accepted.Contains(Letters.Key(finding.Text)))
            .ToDictionary(finding => finding.Offset);
        var reply = new StringBuilder();
        int counted = 0;
        int offset = 0;
        foreach (var token in Tokenizer.Split(line))
        {
            if (wrong.TryGetValue(token.Start, out var finding))
            {
                offset += CodePoints(line.AsSpan(counted..token.Start));
                counted = token.Start;
                Report(reply, finding, offset);
            }
            else if (!terse && token.Kind is not (TokenKind.Punctuation or TokenKind.Symbol or TokenKind.Address))
            {
                reply.Append("*\n");
            }
        }

        return reply.Append('\n').ToString();
    }

    private static void Report(StringBuilder reply, Finding finding, int offset)
    {
        // Clients part suggestions at a comma.
        string[] suggestions = [.. finding.Suggestions.Where(word => word.Length > 0 && !word.Contains(','))];
        if (suggestions.Length == 0)
        {
            reply.Append(CultureInfo.InvariantCulture, $"# {finding.Text} {offset}\n");
            return;
        }

        reply.Append(CultureInfo.InvariantCulture, $"& {finding.Text} {suggestions.Length} {offset}: ");
        reply.AppendJoin(", ", suggestions).Append('\n');
    }
}
