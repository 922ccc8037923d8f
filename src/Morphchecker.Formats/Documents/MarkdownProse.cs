using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Morphchecker.Formats.Documents;

/// <summary>Takes the prose out of Markdown: no code, addresses or front matter.</summary>
internal static class MarkdownProse
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePreciseSourceLocation()
        .UseYamlFrontMatter()
        .UsePipeTables()
        .UseEmphasisExtras()
        .Build();

    public static Prose Of(string source, string name)
    {
        var prose = new Prose();
        var html = new HtmlProse(source, prose);
        foreach (var node in Parse(source, name).Descendants())
        {
            int start = Math.Clamp(node.Span.Start, 0, source.Length),
                end = Math.Clamp(node.Span.End + 1, start, source.Length);
            switch (node)
            {
                case HtmlBlock:
                    prose.Break();
                    html.Add(start, end);
                    break;
                case Markdig.Syntax.Block:
                    prose.Break();
                    html = new HtmlProse(source, prose);
                    break;
                case HtmlInline:
                    html.Add(start, end);
                    break;
                case Inline when html.IsSkipping:
                    break;

                // An escape makes the source longer than the text, at its start.
                case LiteralInline literal
                    when source.AsSpan(start..end).LastIndexOf(literal.Content.AsSpan()) is >= 0 and var at:
                    prose.Copy(source, start + at, start + at + literal.Content.Length);
                    break;
                case HtmlEntityInline entity:
                    prose.Add(entity.Transcoded.AsSpan(), start, end);
                    break;
                case LineBreakInline { IsHard: true }:
                    prose.Break();
                    break;
                case LineBreakInline:
                    prose.Space(start, start);
                    break;
                case LeafInline:
                    prose.Add(Prose.Placeholder, start, end);
                    break;
            }
        }

        return prose;
    }

    private static MarkdownDocument Parse(string source, string name)
    {
        try
        {
            return Markdown.Parse(source, Pipeline);
        }
        catch (ArgumentException e)
        {
            throw new MorphcheckerException(
                $"{name}: this Markdown is nested too deeply; read it with --input text",
                e
            );
        }
    }
}
