using Morphchecker.Lexicon;
using Morphchecker.Teaching;
using Morphchecker.Text;

namespace Morphchecker.Server.Lsp;

/// <summary>Tells of the word under the cursor: its morphemes and its form, and for an error the lesson too.</summary>
internal sealed class Hovers(Review review, bool markdown)
{
    private const int MostLemmas = 3;

    public Hover? At(Position position)
    {
        int offset = review.Source.OffsetOf(position);
        if (Array.Find(review.Remarks, remark => remark.Start <= offset && offset < remark.End) is { } found)
        {
            return Of(AboutError(found.Finding), found.Start, found.End);
        }

        if (Array.FindLast(review.Passages, passage => passage.Start <= offset) is not var (block, blockStart))
        {
            return null;
        }

        foreach (var token in Tokenizer.Split(block.Text).Where(token => token.Kind == TokenKind.Word))
        {
            var (start, end) = block.SourceOf(token.Start, token.Length);
            if (blockStart + start <= offset && offset < blockStart + end)
            {
                return Of(AboutWord(Letters.Normalize(token.In(block.Text))), blockStart + start, blockStart + end);
            }
        }

        return null;
    }

    private Hover Of(IEnumerable<string> paragraphs, int start, int end) =>
        new(
            new MarkupContent(markdown ? "markdown" : "plaintext", string.Join("\n\n", paragraphs)),
            review.Source.RangeOf(start, end)
        );

    private IEnumerable<string> AboutError(Finding finding)
    {
        yield return Escaped(finding.Message);
        if (finding.Suggestions is [var best, ..] && Tokenizer.Split(best) is [{ Kind: TokenKind.Word }])
        {
            foreach (string paragraph in AboutWord(Letters.Normalize(best)))
            {
                yield return paragraph;
            }
        }

        string topic = Topics.Main(finding);
        if (Lessons.Find(topic, review.Language) is { } lesson)
        {
            yield return markdown ? Lessons.Markdown(topic, review.Language)! : $"{lesson.Title}\n{lesson.Rule}";
        }
    }

    private IEnumerable<string> AboutWord(string word)
    {
        var morphs = Analyzer
            .Segment(word)
            .Where(morph => morph.Type != MorphType.Hyphen)
            .Select(morph => Say(new Message($"lsp.morph-{morph.Type}", ("text", morph.Text))));
        yield return $"{(markdown ? $"**{word}**" : word)}: {string.Join(" + ", morphs)}";

        var readings = review.Checker.Resources.Dictionary.Analyze(Letters.Fold(word));
        foreach (var lemma in readings.GroupBy(reading => reading.Lemma).Take(MostLemmas))
        {
            string forms = string.Join("; ", lemma.Select(reading => Say(FormNames.Of(reading.Grams))).Distinct());
            yield return Say(new Message("lsp.form", ("lemma", lemma.Key), ("forms", forms)));
        }
    }

    // A message quotes the user's text.
    private string Escaped(string text) =>
        markdown ? string.Concat(text.Select(c => @"\`*_[]<>&~".Contains(c) ? $"\\{c}" : $"{c}")) : text;

    private string Say(Message message) => message.In(review.Language);
}
