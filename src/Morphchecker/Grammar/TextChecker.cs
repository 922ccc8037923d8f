using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Checks one block of a text from end to end. It keeps nothing between blocks but caches.</summary>
internal sealed class TextChecker(
    Resources resources,
    WordChecker words,
    CheckerOptions options,
    HashSet<string> disabled
)
{
    public Scan Scan(ReadOnlySpan<char> text) => resources.WordScanner.Run(text, words.Detector, options.Lines);

    /// <param name="text">Whole lines.</param>
    /// <param name="scan">What <see cref="Scan(ReadOnlySpan{char})"/> gave for them.</param>
    /// <param name="tokenized">Whether each line is one sentence with spaces between all its tokens.</param>
    /// <param name="cancellation">Stops the work.</param>
    public List<Finding> Check(string text, Scan scan, bool tokenized, CancellationToken cancellation = default)
    {
        scan = tokenized ? resources.WordScanner.Run(text, words.Detector, LineBreaks.Sentences) : scan;

        // Non-words are the slow part. Their corrections are cached, so they are worked out here, where work can stop.
        foreach (var (token, verdict) in cancellation.CanBeCanceled ? scan.Wrong : [])
        {
            cancellation.ThrowIfCancellationRequested();
            words.Correct(token.In(text), verdict);
        }

        var findings =
            options.WordsOnly ? CheckWords(text, scan)
            : scan.RussianWords == 0 ? []
            : CheckSentences(text, scan, tokenized);
        findings.RemoveAll(finding => disabled.Contains(finding.Rule));
        return findings;
    }

    /// <summary>The findings of sentences whose proposals have been weighed.</summary>
    public static List<Finding> Decide(
        Resources resources,
        List<Sentence> sentences,
        CheckerOptions options,
        bool tokenized
    )
    {
        var changed = sentences
            .Select(sentence => (Sentence: sentence, Chosen: resources.Decoder.Choose(sentence, options.Level)))
            .Where(s => s.Chosen.Count > 0 || Array.Exists(s.Sentence.NonWords, word => word is not null))
            .ToList();
        var corrected = changed.ConvertAll(s => SentenceFindings.Corrected(resources, s.Sentence, s.Chosen));
        var tags =
            changed.Count > 0
                ? Array.ConvertAll(resources.Parser.Decide(corrected), words =>
                    Array.ConvertAll(words, word => word.Reading)
                )
                : [];
        var writer = new SentenceFindings(resources, options, tokenized);
        return [.. changed.SelectMany((s, i) => writer.Of(s.Sentence, s.Chosen, corrected[i], tags[i]))];
    }

    private List<Finding> CheckWords(string text, Scan scan) =>
        scan.Wrong.ConvertAll(wrong =>
        {
            var corrections = words.Correct(wrong.Token.In(text), wrong.Verdict);
            bool confident =
                corrections.Length > 0
                && corrections[0].Probability >= Decoder.Threshold(nonWord: true, options.Level) - 0.05f;
            return SentenceFindings.OfNonWord(
                wrong.Token.Start,
                wrong.Token.In(text).ToString(),
                corrections,
                confident,
                options.Language
            );
        });

    private List<Finding> CheckSentences(string text, Scan scan, bool tokenized)
    {
        var sentences = new Proposer(resources, words, tokenized, withPhrases: options.Level == CheckLevel.Eager).Run(
            text,
            scan
        );
        sentences.ForEach(resources.Judge.Weigh);
        return Decide(resources, sentences, options, tokenized);
    }
}
