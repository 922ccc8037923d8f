using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Models;

/// <summary>The same form of a verb's partner in aspect or in voice.</summary>
internal static class VerbChoices
{
    public static bool Applies(WordProfile word) => word.IsKnown && word.Mostly(Gram.Verb | Gram.Infn | Gram.Grnd);

    public static IEnumerable<Parse> OtherAspect(Parse verb) =>
        AspectPairs.Of(Letters.Fold(verb.Lemma)).SelectMany(lemma => InSameCell(verb, lemma));

    public static IEnumerable<Parse> OtherVoice(Parse verb) =>
        InSameCell(verb, AspectPairs.OtherVoice(Letters.Fold(verb.Lemma)));

    private static IEnumerable<Parse> InSameCell(Parse verb, string lemma) =>
        AspectPairs.Verb(lemma)?.InCell(verb.Cell) is { } form ? [form] : [];
}
