using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words;

internal enum Register : uint
{
    /// <summary>Two words side by side in native text.</summary>
    Pairs,

    /// <summary>Subtitles and textbook sentences.</summary>
    Everyday,

    /// <summary>The words that learners write.</summary>
    Learner,
    LearnerLemmas,
    LearnerCells,
    EverydayLemmas,
}

/// <summary>Frequencies that the general list does not give, kept under hashes.</summary>
internal sealed class Registers(Func<ulong, int> level) : IResource<Registers>
{
    public const int LevelBits = 6;

    public static Registers Load(Resources resources) => Read(resources.Open("registers"));

    public static Registers Read(ResourceFile file)
    {
        var levels = new HashedTable(file);
        return new Registers(hash => levels[hash]);
    }

    public static ulong Key(Register register, string text) => Hashing.Of(text, (uint)register);

    /// <summary>Minus the log probability of a folded text, or null when it is too rare to be listed.</summary>
    public float? Cost(Register register, string text) =>
        level(Key(register, text)) is > 0 and var found ? found * Usage.CostStep : null;

    /// <summary>The same for a cell of a paradigm, in learners' writing.</summary>
    public float? Cost(int cell) =>
        level(Hashing.Of([(char)cell], (uint)Register.LearnerCells)) is > 0 and var found
            ? found * Usage.CostStep
            : null;
}
