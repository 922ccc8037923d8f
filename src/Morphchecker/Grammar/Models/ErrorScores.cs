using Morphchecker.Learning;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Models;

/// <summary>
/// What the error model says of each item of a sentence. It lasts only for the call that it is given to.
/// </summary>
internal readonly struct ErrorScores(Item[] items, Memory<float> scores)
{
    public ItemOdds this[int item] => new(scores.Span.Slice(item * Remedy.Count, Remedy.Count), items[item].Gap);

    public static ErrorScores Copy(Item[] items, SequenceScores outputs, Memory<float> room)
    {
        for (int item = 0; item < outputs.Length; item++)
        {
            outputs[item][..Remedy.Count].CopyTo(room.Span[(item * Remedy.Count)..]);
        }

        return new ErrorScores(items, room);
    }
}

/// <summary>The log odds of each change to one item, against leaving it as it is.</summary>
internal readonly ref struct ItemOdds(ReadOnlySpan<float> scores, Gap typed)
{
    private readonly ReadOnlySpan<float> scores = scores;

    /// <summary>For an item that is one of <see cref="Prepositions.Confused"/>.</summary>
    public float DropPreposition => Odds(Remedy.DropPreposition, Remedy.KeepPreposition);

    /// <summary>For an item to which <see cref="VerbChoices.Applies"/>.</summary>
    public float OtherAspect => Odds(Remedy.OtherAspect, Remedy.KeepVerb);

    /// <summary>With -ся or without it; for an item to which <see cref="VerbChoices.Applies"/>.</summary>
    public float OtherVoice => Odds(Remedy.OtherVoice, Remedy.KeepVerb);

    /// <param name="cell">One of the word's <see cref="WordProfile.OtherCells"/>.</param>
    public float Form(int cell) => Odds(Remedy.Form(cell), Remedy.KeepForm);

    /// <summary>Replacing an item that is a preposition, or going before any other.</summary>
    /// <param name="number">Its place in <see cref="Prepositions.Confused"/>.</param>
    public float Preposition(int number) => Odds(Remedy.Preposition(number), Remedy.KeepPreposition);

    /// <summary>Having this mark before the item, in place of the one that was typed.</summary>
    public float Mark(Gap gap) => Odds(Remedy.Mark(gap), Remedy.Mark(typed));

    private float Odds(Remedy change, Remedy keep) => scores[change.Output] - scores[keep.Output];
}
