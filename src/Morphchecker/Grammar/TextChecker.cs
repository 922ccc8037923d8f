using System.Text;
using Morphchecker.Grammar.Decoding;
using Morphchecker.Grammar.Judging;
using Morphchecker.Storage;
using Morphchecker.Text;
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
    /// <summary>Enough to fill the networks' batches, and few enough for their trees to die young.</summary>
    private const int SentencesAtOnce = 256;

    private const string Separator = "\n\n";

    public Scan Scan(ReadOnlySpan<char> text) => resources.WordScanner.Run(text, words.Detector, options.Lines);

    /// <param name="text">Whole sentences.</param>
    /// <param name="scan">What <see cref="Scan(ReadOnlySpan{char})"/> gave for them.</param>
    /// <param name="tokenized">Whether each line is one sentence with spaces between all its tokens.</param>
    /// <param name="cancellation">Stops the work.</param>
    public List<Finding> Check(string text, Scan scan, bool tokenized, CancellationToken cancellation = default) =>
        Check(text, scan, tokenized, Bars.Of(options.Level, benchmark: tokenized), cancellation);

    public List<Finding> Check(string text, Scan scan, bool tokenized, Bars bars, CancellationToken cancellation)
    {
        scan = tokenized ? resources.WordScanner.Run(text, words.Detector, LineBreaks.Sentences) : scan;

        // Non-words are the slow part. Their corrections are cached, so they are worked out here, where work can stop.
        foreach (var (token, verdict) in cancellation.CanBeCanceled ? scan.Wrong : [])
        {
            cancellation.ThrowIfCancellationRequested();
            words.Correct(token.In(text), verdict);
        }

        var findings =
            options.WordsOnly ? scan.Wrong.ConvertAll(wrong => CheckWord(text, wrong.Token, wrong.Verdict, bars))
            : scan.RussianWords == 0 ? []
            : CheckSentences(text, scan, tokenized, bars, cancellation);
        findings.RemoveAll(finding => disabled.Contains(finding.Rule));
        return findings;
    }

    private Finding CheckWord(string text, Token token, Verdict verdict, Bars bars)
    {
        var corrections = words.Correct(token.In(text), verdict);
        bool isSure = corrections is [var best, ..] && best.Probability >= bars.Apply && verdict != Verdict.Coined;
        return WordFindings.Of(token.Start, token.In(text).ToString(), corrections, isSure, options.Language);
    }

    private List<Finding> CheckSentences(
        string text,
        Scan scan,
        bool tokenized,
        Bars bars,
        CancellationToken cancellation
    )
    {
        var proposer = new Proposer(resources, words.Detector.User, tokenized)
        {
            Screen = options.Level == CheckLevel.Eager ? null : new Screen(resources),
        };
        var decoder = new Decoding.Decoder(bars);
        var rewriter = new Rewriter(options.StrictYo, tokenized);
        var revisions = new List<Revision>();
        foreach (var sentences in new SentenceReader(resources, words).Read(text, scan).Chunk(SentencesAtOnce))
        {
            cancellation.ThrowIfCancellationRequested();
            Weigh(proposer, sentences);
            var faulty = sentences.Where(decoder.HasFindings);
            revisions.AddRange(faulty.Select(sentence => new Revision(sentence, decoder, rewriter, disabled)));
        }

        while (revisions.FindAll(revision => !revision.IsSettled) is [_, ..] open)
        {
            cancellation.ThrowIfCancellationRequested();
            Reread(open, proposer);
        }

        return [.. revisions.SelectMany(new FindingWriter(resources, options.Language).Of)];
    }

    private void Weigh(Proposer proposer, Sentence[] sentences)
    {
        proposer.Run(sentences);
        resources.Judge.Weigh(sentences, new Rehearser(resources));
    }

    // All the changed sentences of a block are read as one text, so that the networks can batch them.
    private void Reread(List<Revision> revisions, Proposer proposer)
    {
        var trials = new StringBuilder();
        int[] starts = new int[revisions.Count + 1];
        for (int i = 0; i < revisions.Count; i++)
        {
            starts[i + 1] = trials.Append(revisions[i].Trial()).Append(Separator).Length;
        }

        string text = trials.ToString();
        var scan = resources.WordScanner.Run(text, words.Detector, LineBreaks.Wrapped);
        Sentence[] read = [.. new SentenceReader(resources, words).Read(text, scan)];
        Weigh(proposer, read);
        for (int i = 0, next = 0; i < revisions.Count; i++)
        {
            List<Sentence> own = [.. read.Skip(next).TakeWhile(sentence => sentence.Start < starts[i + 1])];
            revisions[i].Review(own, starts[i]);
            next += own.Count;
        }
    }
}
