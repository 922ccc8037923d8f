using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>
/// The built-in roots, cut as deep as Kuznetsova cuts hers. School grammar lets prefixes grow into a root (проповед-);
/// here they come off again where what is left takes many prefixes elsewhere (вед-).
/// </summary>
internal sealed class DeepRoots : IRootInventory, IResource<DeepRoots>
{
    private const int LeastPrefixes = 4;

    private readonly Resources resources;

    private readonly ILookup<string, string> lemmas;

    private DeepRoots(Resources resources, RootIndex index)
    {
        this.resources = resources;
        var uses = Enumerable
            .Range(0, index.Lemmas.Count)
            .Select(i => index.Lemmas[i].ToString())
            .SelectMany(lemma => Uses(lemma, index.MorphsOf(lemma) ?? []))
            .ToLookup(use => use.Root);
        var prefixes = uses.ToDictionary(root => root.Key, root => root.Select(use => use.Prefix).Distinct().Count());

        // A lone consonant is mostly part of the root: слов- has nothing to do with лов-.
        string Deepest(string root) =>
            Affixes
                .PrefixRuns(root, 2)
                .Index()
                .Where(run => run.Item is [_, ..] && (run.Index > 1 || root[0] is 'у' or 'о'))
                .Select(run => root[run.Index..])
                .FirstOrDefault(rest => rest.Length > 2 && prefixes.GetValueOrDefault(rest) >= LeastPrefixes)
            ?? root;
        lemmas = uses.SelectMany(root => Deepest(root.Key) is var deep ? root.Select(use => (deep, use.Lemma)) : [])
            .ToLookup(use => use.deep, use => use.Lemma);
    }

    public static DeepRoots Load(Resources resources) => new(resources, resources.RootIndex);

    public IEnumerable<string> WordsWith(string root) => lemmas[root];

    public bool AreAllomorphs(string first, string second) => resources.RootIndex.AreAllomorphs(first, second);

    private static IEnumerable<(string Lemma, string Prefix, string Root)> Uses(string lemma, Morph[] morphs) =>
        morphs
            .Index()
            .Where(morph => morph.Item.Type == MorphType.Root)
            .Select(root =>
                (
                    lemma,
                    root.Index > 0 && morphs[root.Index - 1] is { Type: MorphType.Prefix } before ? before.Text : "",
                    root.Item.Text
                )
            );
}

internal static class DeepRootsResource
{
    extension(Resources resources)
    {
        public DeepRoots DeepRoots => resources.Get<DeepRoots>();
    }
}
