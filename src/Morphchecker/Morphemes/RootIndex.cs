using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>
/// The segmenter's analysis of the lexicon, worked out in advance: each lemma's morphs, and each root's lemmas and
/// allomorphs.
/// </summary>
internal sealed class RootIndex(Resources resources, ResourceFile file) : IResource<RootIndex>
{
    public static RootIndex Load(Resources resources) => new(resources, resources.Open("roots"));

    /// <summary>From a root to its number.</summary>
    public Automaton Roots { get; } = new(file.ReadArray<uint>());

    /// <summary>For each root, the numbers of its allomorphs.</summary>
    public JaggedArray<int> Allomorphs { get; } = file.ReadRows<int>();

    /// <summary>For each root, the numbers of its lemmas. A lower number is a more frequent lemma.</summary>
    public JaggedArray<int> Families { get; } = file.ReadRows<int>();

    public JaggedArray<char> Lemmas { get; } = file.ReadRows<char>();

    private HashedTable LemmaShapes { get; } = new(file);

    /// <summary>Each morph is its length times eight, plus its type.</summary>
    private JaggedArray<ushort> Shapes { get; } = file.ReadRows<ushort>();

    /// <summary>A folded lemma's morphs, or null when the index does not hold it.</summary>
    public Morph[]? MorphsOf(string lemma)
    {
        int row = LemmaShapes[Hashing.Of(lemma)],
            at = 0;
        var shape = row < 0 ? [] : Shapes[row];
        var morphs = new Morph[shape.Length];
        for (int i = 0; i < shape.Length && at + (shape[i] >> 3) <= lemma.Length; at += shape[i++] >> 3)
        {
            morphs[i] = new Morph(lemma.Substring(at, shape[i] >> 3), (MorphType)(shape[i] & 7));
        }

        return at == lemma.Length && morphs is [.., { Text: not null }] ? morphs : null;
    }

    /// <summary>A form's morphs, from its lemma's. A name or a suppletive form is one root and an ending.</summary>
    public List<Morph> MorphsOf(Parse form)
    {
        if (MorphsOf(Letters.Fold(form.Lemma)) is { } lemma && resources.Projection.ToForm(lemma, form) is { } morphs)
        {
            return morphs;
        }

        var (stem, ending, postfix) = resources.Endings.Split(form);
        morphs = ending is "ь" or "й"
            ? [new(stem + ending, MorphType.Root)]
            : [new(stem, MorphType.Root), new(ending, MorphType.Ending)];
        morphs.Add(new(postfix, MorphType.Postfix));
        morphs.RemoveAll(m => m.Text.Length == 0);
        return morphs;
    }

    public IEnumerable<string> RootsOf(string lemma) =>
        (MorphsOf(lemma) ?? []).Where(m => m.Type == MorphType.Root).Select(m => m.Text);

    public bool AreAllomorphs(string first, string second) =>
        first == second || Allomorphs[Roots.Find(first)].Contains(Roots.Find(second));

    /// <summary>The lemmas of a root and its allomorphs, the most frequent first.</summary>
    public IEnumerable<string> Relatives(string root)
    {
        List<int> lemmas = [.. Families[Roots.Find(root)]];
        foreach (int other in Allomorphs[Roots.Find(root)])
        {
            lemmas.AddRange(Families[other]);
        }

        lemmas.Sort();
        for (int i = 0; i < lemmas.Count; i++)
        {
            if (i == 0 || lemmas[i] != lemmas[i - 1])
            {
                yield return Lemmas[lemmas[i]].ToString();
            }
        }
    }
}

internal static class RootIndexResource
{
    extension(Resources resources)
    {
        public RootIndex RootIndex => resources.Get<RootIndex>();
    }
}
