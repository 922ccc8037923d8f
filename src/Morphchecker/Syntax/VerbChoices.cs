using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>The same form of a verb's partner in aspect or in voice.</summary>
internal sealed class VerbChoices(Resources resources) : IResource<VerbChoices>
{
    public static VerbChoices Load(Resources resources) => new(resources);

    public static bool Applies(WordProfile word) => word.IsKnown && word.Mostly(Gram.Verb | Gram.Infn | Gram.Grnd);

    public IEnumerable<Parse> OtherAspect(Parse verb) =>
        resources.AspectPairs.Of(Letters.Fold(verb.Lemma)).SelectMany(lemma => InSameCell(verb, lemma));

    public IEnumerable<Parse> OtherVoice(Parse verb) =>
        InSameCell(verb, AspectPairs.OtherVoice(Letters.Fold(verb.Lemma)));

    private IEnumerable<Parse> InSameCell(Parse verb, string lemma) =>
        resources.AspectPairs.Verb(lemma)?.InCell(verb.Cell) is { } form ? [form] : [];
}

internal static class VerbChoicesResource
{
    extension(Resources resources)
    {
        public VerbChoices VerbChoices => resources.Get<VerbChoices>();
    }
}
