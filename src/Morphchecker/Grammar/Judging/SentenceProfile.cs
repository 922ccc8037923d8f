using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Judging;

/// <summary>
/// What the whole sentence shows of its writer: one who errs elsewhere is likelier to have erred here.
/// </summary>
internal sealed class SentenceProfile
{
    private const float RareCost = 14.5f;
    private const int LongestPlain = 13;

    public SentenceProfile(Sentence sentence)
    {
        var items = sentence.Items;
        var (cost, known) = (0f, 0);
        for (int i = 0; i < items.Length; i++)
        {
            var (word, casing, gap, isGuess) = items[i];
            bool isUnknown = !word.IsKnown && char.IsLetterOrDigit(word.Key.FirstOrDefault());
            Doubt += sentence.Doubts[i];
            NonWords += isGuess ? 1 : 0;
            Strangers += i > 0 && (casing != Casing.Lower || isUnknown) ? 1 : 0;
            Marks += gap == Gap.None ? 0 : 1;
            (cost, known) = word.IsKnown ? (cost + word.Usage.Cost, known + 1) : (cost, known);
            RareWords += word.IsRussian && word.Usage.Cost > RareCost ? 1 : 0;
            IsPersonal |= word.Mostly(Gram.Per1) || word.Key is "мой" or "моя" or "мои" or "моей";
            TreeConfidence += sentence.Tree.Words[i].Confidence / items.Length;
            if (sentence.NonWords[i] is { Corrections: [var best, ..] } && casing == Casing.Lower)
            {
                SureNonWords += best.Probability;
            }
        }

        MeanWordCost = cost / Math.Max(1, known);
        IsPlain = items.Length <= LongestPlain && RareWords <= 1 && Strangers <= 1;
        IsUnpunctuated = Marks == 0 && sentence.IsWord(items.Length - 1) && items[0].Casing == Casing.Lower;
    }

    /// <summary>How many wrong forms the error model expects.</summary>
    public float Doubt { get; }

    public int NonWords { get; }

    /// <summary>The non-words, each counted by how plainly it is a misspelling and not a rare word.</summary>
    public float SureNonWords { get; }

    /// <summary>Names, numbers and foreign words.</summary>
    public int Strangers { get; }

    public int Marks { get; }

    /// <summary>Learners use common words, and the models know those best.</summary>
    public float MeanWordCost { get; }

    public int RareWords { get; }

    /// <summary>Whether it is short and in common words, so that its tree is seldom wrong.</summary>
    public bool IsPlain { get; }

    /// <summary>Whether the writer speaks in the first person.</summary>
    public bool IsPersonal { get; }

    public float TreeConfidence { get; }

    public bool IsUnpunctuated { get; }
}
