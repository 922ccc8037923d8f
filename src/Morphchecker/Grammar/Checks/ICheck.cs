using Morphchecker.Learning;

namespace Morphchecker.Grammar.Checks;

/// <summary>One way to think of changes to a sentence. A check proposes; the judge and the decoder decide.</summary>
internal interface ICheck
{
    /// <summary>Adds to the sentence's proposals.</summary>
    /// <param name="sentence">The sentence, with its non-words resolved.</param>
    /// <param name="item">The item to look at.</param>
    /// <param name="scores">The error model's outputs for all items.</param>
    void Propose(Sentence sentence, int item, SequenceScores scores);
}
