using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Ranking;

/// <summary>
/// Log odds, set and not learned, for a word that a learner built by a regular rule from a real stem, or spelled by ear. The paper puts such a reading
/// first. The ranker sees too few of each kind to learn that, and would prefer any commoner word a letter away.
/// </summary>
internal sealed class Regularity(Resources resources) : IResource<Regularity>
{
    public static Regularity Load(Resources resources) => new(resources);

    public float Of(string typed, Candidate candidate) =>
        candidate.Fault switch
        {
            { Kind: FaultKind.HardSoft, Reading: { } verb } when verb.Has(Gram.Person) => 6,
            { Kind: FaultKind.StemVariant, Reading: { } noun }
                when noun.Has(Gram.Noun) && typed[0] != candidate.Key[0] => 6,
            { Kind: FaultKind.StemAlternation, Reading: { } noun } when noun.Has(Gram.Noun) => 1,
            { Kind: FaultKind.Gender, Reading: { } noun }
                when noun.Has(Gram.Ablt) && candidate.Fault.Typed is "ей" or "ой" or "ем" or "ом" => 1.5f,
            { Kind: FaultKind.Letters } when IsSpelledByEar(typed, candidate.Key) => 1.5f,

            // Without its negation the word would say the opposite.
            { Kind: FaultKind.PrefixInsertion, Typed: "не" or "без" or "бес" } => -4,

            // The dictionary has the word with this prefix, so the prefix is not the fault.
            { Kind: FaultKind.PrefixInsertion } when resources.Dictionary.Contains(typed) => -2.5f,
            _ => 0,
        };

    // Three or more vowels are wrong, and nothing else is.
    private static bool IsSpelledByEar(string typed, string right)
    {
        int vowels = 0;
        for (int i = 0; i < typed.Length && typed.Length == right.Length; i++)
        {
            vowels +=
                typed[i] == right[i] ? 0
                : Letters.IsVowel(typed[i]) && Letters.IsVowel(right[i]) ? 1
                : -typed.Length;
        }

        return vowels >= 3;
    }
}

internal static class RegularityResource
{
    extension(Resources resources)
    {
        public Regularity Regularity => resources.Get<Regularity>();
    }
}
