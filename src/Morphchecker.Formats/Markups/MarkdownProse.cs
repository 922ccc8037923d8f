using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Morphchecker.Formats.Documents;
using Block = Morphchecker.Formats.Documents.Block;

namespace Morphchecker.Formats.Markups;

/// <summary>Takes the prose out of Markdown: no code, formulas, addresses or front matter.</summary>
internal sealed partial class MarkdownProse(string source)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePreciseSourceLocation()
        .UseYamlFrontMatter()
        .UsePipeTables()
        .UseEmphasisExtras()
        .UseTaskLists()
        .Build();

    private readonly Prose prose = new(new MarkdownMarkup());

    // A paragraph whose lines all open with capitals may be verse or a list of sentences, which the text decides.
    private bool isWrapped;

    public static Prose Of(string source, string name)
    {
        var document = Parse(source)
            ?? throw new MorphcheckerException(new Message("files.markdown-deep", ("file", name)));
        return new MarkdownProse(source).Read(document);
    }

    // What the parser does not know is given to it as code of the same length. Null if it is nested too deeply.
    private static MarkdownDocument? Parse(string source)
    {
        static string AsCode(Match match) =>
            match.Value[0] == '`' ? match.Value : $"`{new string('x', match.Length - 2)}`";
        try
        {
            return Markdown.Parse(Extensions().Replace(source, AsCode), Pipeline);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    // Code, which is passed over; a formula; a footnote's label; a wiki link; a heading's attributes.
    [GeneratedRegex(
        $$"""
            (?<!`) (?>(`+)) [^`\r\n]* \1
            | {{Formulas.Pattern}}
            | \[\^ [^\]\s`]{1,100} \] :?
            | \[\[ [^\]`\r\n]{1,300} \]\]
            | \{ [\#.] [^}`\r\n]{1,300} \}
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Extensions();

    [GeneratedRegex(@"[\r\n][^\p{L}\r\n]*\p{Ll}")]
    private static partial Regex SmallLetterOpensLine();

    private Prose Read(MarkdownDocument document)
    {
        var html = new HtmlProse(source, prose);
        foreach (var node in document.Descendants())
        {
            int start = Math.Clamp(node.Span.Start, 0, source.Length);
            int end = Math.Clamp(node.Span.End + 1, start, source.Length);
            switch (node)
            {
                case HtmlBlock:
                    prose.Break();
                    html.Add(start, end);
                    break;
                case Markdig.Syntax.Block:
                    isWrapped = node is LeafBlock && SmallLetterOpensLine().IsMatch(source.AsSpan(start..end));
                    prose.Break();
                    html = new HtmlProse(source, prose);
                    break;
                case HtmlInline:
                    html.Add(start, end, withinSentence: true);
                    break;
                case LeafInline leaf when !html.IsSkipping:
                    prose.Locks = leaf.Parent is LinkInline link && IsOwnLabel(link);
                    Add(leaf, start, end);
                    prose.Locks = false;
                    break;
            }
        }

        return prose;
    }

    // The text of [this] or [this][] is what finds its address.
    private bool IsOwnLabel(LinkInline link) =>
        link.Reference is not null
        && (link.IsShortcut || source.AsSpan(..Math.Min(source.Length, link.Span.End + 1)).EndsWith("[]"));

    private void Add(LeafInline leaf, int start, int end)
    {
        switch (leaf)
        {
            // An escape makes the source longer than the text, at its start.
            case LiteralInline literal
                when source.AsSpan(start..end).LastIndexOf(literal.Content.AsSpan()) is >= 0 and var at:
                int first = start + at;
                int escaped = Math.Min(literal.Content.Length, at > 0 && source[first - 1] == '\\' ? 1 : 0);
                prose.Add(source.AsSpan(first, escaped), first - 1, first + 1);
                prose.Copy(source, first + escaped, first + literal.Content.Length);
                break;
            case HtmlEntityInline entity:
                prose.Add(entity.Transcoded.AsSpan(), start, end);
                break;
            case LineBreakInline line:
                Action<int, int> add = line.IsHard || !isWrapped ? prose.LineBreak : prose.Wrap;
                int lineEnd = source.AsSpan(start).IndexOfAny('\n', '\r') is >= 0 and var length
                    ? start + length
                    : start;
                int textEnd = source.AsSpan(..lineEnd).TrimEnd(line.IsBackslash ? " \\" : " \t").Length;
                add(textEnd, Math.Min(source.Length, lineEnd + 1));
                break;
            case TaskList:
                break;
            case CodeInline when source.AsSpan(start..end) is ['[', '^', ..] or ['{', '#' or '.', ..]:
                prose.AddAside(start, end);
                break;
            default:
                prose.AddOpaque(start, end);
                break;
        }
    }

    /// <summary>A space or a mark beside an asterisk can undo emphasis, so the result is parsed to see.</summary>
    private sealed class MarkdownMarkup : Markup
    {
        private const string Signs = "*_~`[]<>\\$&|";

        /// <summary>Enough on each side to hold the paragraph, unless it is very long.</summary>
        private const int Reach = 2000;

        public override bool Survives(Block block, List<Change> changes)
        {
            bool IsLetterForLetter(Change change) =>
                change.Start < change.End
                && change.Text != ""
                && (block.Source[change.Start..change.End] + change.Text).All(char.IsLetter);
            if (changes.TrueForAll(IsLetterForLetter))
            {
                return true;
            }

            int from = Math.Max(changes[0].Start - Reach, ParagraphLine(block, changes[0].Start));
            int to = Math.Min(block.Source.Length, changes[^1].End + Reach);
            return Shape(block.Source[from..to]).SequenceEqual(Shape(block.Apply(changes, from, to)));
        }

        public override string? Escape(string text, Block block) => text.Any(Signs.Contains) ? null : text;

        // The lines before the paragraph could open a block of code, in which nothing would be seen.
        private static int ParagraphLine(Block block, int at)
        {
            int inText = Math.Max(0, Array.FindLastIndex(block.Starts!, start => start <= at));
            int first = block.Text.AsSpan(0, inText).LastIndexOf(Prose.ParagraphEnd) + 1;
            return block.Source.AsSpan(0, Math.Min(at, block.StartOf(first))).LastIndexOfAny('\n', '\r') + 1;
        }

        private static IEnumerable<Type> Shape(string source) =>
            (Parse(source.TrimStart())?.Descendants() ?? [])
                .Where(node => node is not (LiteralInline or HtmlEntityInline))
                .Select(node => node.GetType());
    }
}
