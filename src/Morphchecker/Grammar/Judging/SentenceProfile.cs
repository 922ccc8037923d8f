using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Judging;

/// <summary>What the whole sentence shows of its writer: one who errs elsewhere is likelier to have erred here.</summary>
internal sealed class SentenceProfile
{
    public SentenceProfile(Sentence sentence)
    {
        var items = sentence.Items;
        for (int i = 0; i < items.Length; i++)
        {
            var (word, casing, gap, isGuess) = items[i];
            bool isUnknown = !word.IsKnown && char.IsLetterOrDigit(word.Key.FirstOrDefault());
            Doubt += sentence.Doubts[i];
            NonWords += isGuess ? 1 : 0;
            Strangers += i > 0 && (casing != Casing.Lower || isUnknown) ? 1 : 0;
            Marks += gap == Gap.None ? 0 : 1;
            TreeConfidence += sentence.Tree.Words[i].Confidence / items.Length;
            if (sentence.NonWords[i] is { Corrections: [var best, ..] } && casing == Casing.Lower)
            {
                SureNonWords += best.Probability;
            }
        }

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

    public float TreeConfidence { get; }

    public bool IsUnpunctuated { get; }
}
