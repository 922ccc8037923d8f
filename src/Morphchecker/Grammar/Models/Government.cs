using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Models;

/// <summary>How often native text has each chain of a governor, a preposition or none, and a case (Remnev, section 4.4).</summary>
internal sealed class Government(ResourceFile file) : IResource<Government>
{
    public const int CountBits = 12;

    private readonly HashedTable counts = new(file);

    public static Government Load(Resources resources) => new(resources.Open("government"));

    public static ulong Key(Parse governor, string preposition, Gram inCase) =>
        Hashing.Combine(
            Hashing.Combine(Hashing.Of(Letters.Fold(governor.Lemma)), Hashing.Of(Prepositions.Base(preposition))),
            (ulong)inCase
        );

    /// <summary>The count of the commonest chain among some cases.</summary>
    public int Count(Parse governor, string preposition, Gram cases)
    {
        int most = 0;
        for (var one = Gram.Gent; one <= Gram.Loct; one = (Gram)((ulong)one << 1))
        {
            most = cases.Has(one) ? Math.Max(most, counts[Key(governor, preposition, one)]) : most;
        }

        return most;
    }
}

internal static class GovernmentResource
{
    extension(Resources resources)
    {
        public Government Government => resources.Get<Government>();
    }
}
