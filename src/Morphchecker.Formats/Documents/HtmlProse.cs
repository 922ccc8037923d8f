using System.Net;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>Takes the prose out of HTML. It keeps its state between calls, as Markdown hands over one tag at a time.</summary>
internal sealed class HtmlProse(string source, Prose prose)
{
    private static readonly HashSet<string> Inline =
    [
        .. "a abbr b bdi bdo big cite del dfn em font i ins mark nobr q s small span strike strong time u wbr".Split(
            ' '
        ),
    ];
    private static readonly HashSet<string> InlineCode =
    [
        "code",
        "kbd",
        "samp",
        "var",
        "tt",
        "math",
        "svg",
        "sup",
        "sub",
    ];
    private static readonly HashSet<string> Raw = ["script", "style", "textarea"];

    private string? skipped;
    private int depth;

    public bool IsSkipping => skipped is not null;

    public static Prose Of(string source)
    {
        var prose = new Prose();
        new HtmlProse(source, prose).Add(0, source.Length);
        return prose;
    }

    public void Add(int start, int end)
    {
        // The tokenizer folds a carriage return into the line feed after it, which would shift its positions.
        using var text = new TextSource(source[start..end].Replace('\r', ' '));
        using var tokenizer = new HtmlTokenizer(text, HtmlEntityProvider.Resolver);
        for (int at = start; tokenizer.Get() is { Type: not HtmlTokenType.EndOfFile } token; )
        {
            int next = Math.Min(end, start + text.Index);
            if (token is HtmlTagToken tag)
            {
                AddTag(tag, at, next);
                tokenizer.State =
                    tag.Type == HtmlTokenType.StartTag && Raw.Contains(tag.Name)
                        ? HtmlParseMode.Rawtext
                        : HtmlParseMode.PCData;
            }
            else if (token.Type == HtmlTokenType.Character && !IsSkipping)
            {
                AddText(at, next);
            }

            at = next;
        }
    }

    private void AddTag(HtmlTagToken tag, int start, int end)
    {
        bool opens = tag.Type == HtmlTokenType.StartTag && !tag.IsSelfClosing;
        if (IsSkipping)
        {
            depth +=
                tag.Name != skipped || tag.IsSelfClosing ? 0
                : opens ? 1
                : -1;
            skipped = depth == 0 ? null : skipped;
            return;
        }

        if (tag.Name is "sup" or "sub" or "img")
        {
            prose.Space(start, start);
        }
        else if (InlineCode.Contains(tag.Name))
        {
            prose.Add(opens ? Prose.Placeholder : "", start, end);
        }
        else if (!Inline.Contains(tag.Name))
        {
            prose.Break();
        }

        if (opens && (InlineCode.Contains(tag.Name) || Raw.Contains(tag.Name) || tag.Name is "pre" or "template"))
        {
            (skipped, depth) = (tag.Name, 1);
        }
    }

    private void AddText(int start, int end)
    {
        for (int i = start, length; i < end; i += length)
        {
            length = source[i] == '&' ? Math.Max(1, source.AsSpan(i, Math.Min(12, end - i)).IndexOf(';') + 1) : 1;
            string? decoded = length > 1 ? WebUtility.HtmlDecode(source.Substring(i, length)) : null;
            if (decoded is { Length: <= 2 })
            {
                prose.Add(decoded, i, i + length);
                continue;
            }

            length = 1;
            if (source[i] is ' ' or '\t' or '\n' or '\r')
            {
                prose.Space(i, i + 1);
            }
            else
            {
                prose.Copy(source, i, i + 1);
            }
        }
    }
}
