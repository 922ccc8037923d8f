using Morphchecker.Grammar;
using Morphchecker.Grammar.Judging;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>Proposals that compete, and which of them the correction bears out.</summary>
/// <param name="Pair">Where they come from.</param>
/// <param name="Proposals">Those of one slot.</param>
/// <param name="Right">The index of the right one, or -1.</param>
internal sealed record Contest(CheckedPair Pair, Evidence[] Proposals, int Right)
{
    public Matter Matter => Proposals[0].Matter;
}

/// <summary>A sentence pair whose source has been taken as far as proposals, for any judge to be tried on.</summary>
internal sealed record CheckedPair(SentencePair Pair, string Line, List<Sentence> Sentences)
{
    public const int Folds = 4;

    private const int PairsAtOnce = 256;

    private static readonly Rewriter Rewriter = new(strictYo: false, tokenized: true);

    /// <summary>Versions of one sentence fall into one fold.</summary>
    public int Fold { get; } = (int)(Hashing.Of(string.Concat(Pair.Target.Take(5))) % Folds);

    public string Set => Pair.Set;

    public static List<CheckedPair> Of(Resources resources, IEnumerable<SentencePair> pairs, WordChecker words)
    {
        var reader = new SentenceReader(resources, words);
        var proposer = new Proposer(resources, words.Detector.User, linesAreSentences: true);
        CheckedPair Read(SentencePair pair)
        {
            string line = string.Join(' ', pair.Source);
            var scan = resources.WordScanner.Run(line, words.Detector, LineBreaks.Sentences);
            return new CheckedPair(pair, line, [.. reader.Read(line, scan)]);
        }

        CheckedPair[] Check(SentencePair[] batch)
        {
            var read = Array.ConvertAll(batch, Read);
            proposer.Run([.. read.SelectMany(pair => pair.Sentences)]);
            return read;
        }

        return [.. pairs.Chunk(PairsAtOnce).ToList().AsParallel().AsOrdered().SelectMany(Check)];
    }

    public IEnumerable<Contest> Contests() =>
        from sentence in Sentences
        from slot in sentence.Evidence.Where(IsJudgedHere).GroupBy(evidence => (evidence.Slot, evidence.Matter))
        let proposals = slot.ToArray()
        let right = proposals.Where(Helps).MaxBy(evidence => evidence.Proposal.Changes.Length)
        select new Contest(this, proposals, Array.IndexOf(proposals, right));

    public bool Helps(Evidence evidence)
    {
        if (Pair.IsRight)
        {
            return false;
        }

        var splices = Rewriter.Splices(evidence.Sentence, evidence.Proposal.Changes);
        string changed = Splice.Apply(Line, 0, Line.Length, splices);
        return Pair.IsHelpedBy(changed, withCapitals: evidence.Repair == Repair.Capital);
    }

    private bool IsJudgedHere(Evidence evidence) =>
        evidence.NonWord?.IsOnlyLetters != true
        && !(Pair.IsBare && evidence.Repair is Repair.Mark or Repair.Capital)
        && !IsOwnRewrite(evidence);

    // The edits of these sentences are among the fragments that the phrase table counted.
    private bool IsOwnRewrite(Evidence evidence) =>
        Set == "rlc"
        && evidence is { Repair: Repair.Phrase, TimesRewritten: <= PhraseMining.LeastCount }
        && Helps(evidence);
}
