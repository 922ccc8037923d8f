using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Version1;

namespace Morphchecker.Syntax;

/// <summary>The side of a frame that a lemma is counted on.</summary>
internal enum Role : uint
{
    Governor,
    Dependent,
}

/// <summary>Counts of frames, in the layout of one format version.</summary>
internal interface IFrameCounts
{
    Valency Of(string lemma, Role role);

    MotionUse Motion(string verb);
}

/// <summary>
/// What native text puts after each word (Remnev, section 4.4). Lemmas are in lower case, with е for ё.
/// </summary>
internal sealed class Government(IFrameCounts counts) : IResource<Government>
{
    private const int Remembered = 1 << 13;

    private readonly BoundedCache<Valency> governors = new(Remembered);
    private readonly BoundedCache<Valency> dependents = new(Remembered);
    private readonly Func<string, Valency> readGovernor = lemma => counts.Of(lemma, Role.Governor);
    private readonly Func<string, Valency> readDependent = lemma => counts.Of(lemma, Role.Dependent);

    public static Government Load(Resources resources)
    {
        var file = resources.Open("government");
        return new(file.Version == ResourceFile.OldestVersion ? new ChainCounts(file) : new FrameTable(file));
    }

    /// <summary>What a verb, a noun or an adjective governs. A preposition's cases are its bare frames.</summary>
    public Valency Of(string lemma) => governors.Get(lemma, readGovernor);

    /// <summary>The prepositions and cases that a noun itself stands in.</summary>
    public Valency AsDependent(string noun) => dependents.Get(noun, readDependent);

    public PlaceUse Place(string noun)
    {
        var frames = AsDependent(noun);
        return new PlaceUse(frames.Count("в", Gram.Loct), frames.Count("на", Gram.Loct));
    }

    public MotionUse Motion(string verb) => counts.Motion(verb);
}

internal static class GovernmentResource
{
    extension(Resources resources)
    {
        public Government Government => resources.Get<Government>();
    }
}
