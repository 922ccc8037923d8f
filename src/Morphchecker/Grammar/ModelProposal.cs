using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

internal enum Repair : byte
{
    /// <summary>A correction of a non-word.</summary>
    NonWord,
    Form,
    Aspect,
    Voice,
    Preposition,
    DropPreposition,
    AddPreposition,

    /// <summary>A real word for another that is spelled almost alike.</summary>
    Confusion,
    Spacing,
    Phrase,
    Capital,

    /// <summary>Another mark, or none, before the item.</summary>
    Mark,

    /// <summary>The longer or shorter shape of a preposition. It follows from a rule, and is not weighed.</summary>
    Shape,
}

/// <summary>A change that a check proposes, with its evidence. It replaces items from <see cref="Start"/> up to <see cref="End"/> by <see cref="Words"/>.</summary>
internal sealed class ModelProposal(Repair change, int start, int end, params string[] words)
{
    /// <summary>The floor of a rule with next to no exceptions.</summary>
    public const float Certain = 0.85f;

    public Repair Change => change;

    public int Start => start;

    public int End => end;

    /// <summary>In lower case, with ё.</summary>
    public string[] Words { get; set; } = words;

    /// <summary>The mark that is to stand before the item, for <see cref="Repair.Mark"/>.</summary>
    public Gap Gap { get; init; }

    public Parse? From { get; set; }

    public Parse? To { get; set; }

    /// <summary>For a non-word, the correction that this is or is a form of.</summary>
    public Correction? Correction { get; init; }

    /// <summary>The error model's log odds for the change against leaving things as they are.</summary>
    public float Odds { get; set; }

    /// <summary>What the proposer itself thinks: a log probability or a log count.</summary>
    public float Support { get; init; }

    /// <summary>Whether a rule of grammar asks for it, apart from any model.</summary>
    public bool IsRuled { get; init; }

    /// <summary>The least probability, for a rule that does not depend on the judge.</summary>
    public float Floor { get; init; }

    public float[] Features { get; set; } = [];

    public float Probability { get; set; }

    /// <summary>Proposals with the same slot compete: one item's word, or the mark or the preposition before it.</summary>
    public int Slot =>
        (3 * start)
        + (
            change == Repair.Mark ? 0
            : change == Repair.AddPreposition ? 1
            : 2
        );
}
