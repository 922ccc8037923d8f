using Morphchecker.Lexicon;

namespace Morphchecker.Syntax;

/// <summary>A preposition and a case that a word was seen with.</summary>
/// <param name="Preposition">In its short shape (в for во); empty for a bare case.</param>
/// <param name="Case">One case, or <see cref="Gram.Infn"/> for an infinitive.</param>
/// <param name="Count">How often.</param>
/// <param name="Rate">The share of the word's uses that have it.</param>
internal readonly record struct Frame(string Preposition, Gram Case, int Count, float Rate);

/// <summary>The frames of one lemma in native text.</summary>
/// <param name="Uses">How often the lemma was seen. With few uses, a missing frame means nothing.</param>
/// <param name="Frames">The commonest first.</param>
internal sealed record Valency(int Uses, Frame[] Frames)
{
    public static readonly Valency Unseen = new(0, []);

    /// <summary>How often it has the preposition, or none (""), with any of the cases.</summary>
    public int Count(string preposition, Gram cases = Gram.Case)
    {
        string plain = Prepositions.Base(preposition);
        int count = 0;
        foreach (var frame in Frames)
        {
            count += cases.Has(frame.Case) && frame.Preposition == plain ? frame.Count : 0;
        }

        return count;
    }

    public float Rate(string preposition, Gram cases = Gram.Case) =>
        Uses == 0 ? 0 : (float)Count(preposition, cases) / Uses;
}

/// <summary>How often a place or an event is said with в (and из), and how often with на (and с).</summary>
internal readonly record struct PlaceUse(int In, int On)
{
    public int Total => In + On;

    /// <summary>Near 1 for почта and концерт, near 0 for школа, and a half when nothing is known.</summary>
    public float OnShare => (On + 0.5f) / (Total + 1);
}

/// <summary>How often a verb's place answers где (в школе, там), and how often куда (в школу, туда).</summary>
internal readonly record struct MotionUse(int Position, int Movement)
{
    public int Total => Position + Movement;

    /// <summary>Near 1 for пойти and положить, near 0 for жить and лежать, and a half when nothing is known.</summary>
    public float MovementShare => (Movement + 0.5f) / (Total + 1);
}
