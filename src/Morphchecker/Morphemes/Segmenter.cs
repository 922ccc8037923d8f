using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>
/// Cuts words, right or wrong, into morphs. The network cuts only a word's headword, and the cut is carried over to
/// the form, so that all forms of a lexeme agree.
/// </summary>
internal sealed class Segmenter(Resources resources) : IResource<Segmenter>
{
    private readonly Headwords headwords = new(resources);

    public static Segmenter Load(Resources resources) => new(resources);

    /// <summary>Segments folded words. Anything that is no Russian word is one root.</summary>
    public Morph[][] Segment(IReadOnlyList<string> words)
    {
        Morph[]?[] morphs = [.. words.Select(WithoutNetwork)];
        var sources = words.Select((word, i) => morphs[i] is null ? headwords.Of(word) : null).ToList();
        string[] wanted = [.. sources.OfType<Headword>().SelectMany(source => source.Words).Distinct()];
        var cuts = wanted.Zip(wanted.Length > 0 ? resources.Get<SegmenterNetwork>().Cut(wanted) : []).ToDictionary();
        return
        [
            .. morphs.Select((cut, i) => cut ?? sources[i]!.Carry(word => FunctionWords.Listed(word) ?? cuts[word])),
        ];
    }

    public Morph[] Segment(string word) => Segment([word])[0];

    private Morph[]? WithoutNetwork(string word) =>
        word.Length == 0 ? []
        : word.Length > MorphDictionary.MaxWordLength || !word.Any(Letters.IsRussian)
            ? [new Morph(word, MorphType.Root)]
        : FunctionWords.Cut(resources, word);
}

internal static class SegmenterResource
{
    extension(Resources resources)
    {
        public Segmenter Segmenter => resources.Get<Segmenter>();
    }
}
