using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Morphemes;

/// <summary>Segments every lemma of the lexicon and writes what <see cref="RootIndex"/> reads.</summary>
internal static class RootCompiler
{
    public static void Run(Resources resources)
    {
        var dictionary = resources.Dictionary;
        string[] lemmas =
        [
            .. dictionary
                .Words.Entries()
                .Select(e => e.Key)
                .Where(word =>
                    dictionary
                        .Analyze(word)
                        .Any(p =>
                            p.Form == p.Lexeme.Lemma.Form
                            && !p.Has(Gram.Name | Gram.Surn | Gram.Patr | Gram.Orgn | Gram.Abbr | Gram.Erro)
                        )
                )
                .OrderBy(lemma => resources.Frequencies.LemmaCost(lemma)),
        ];
        var morphs = resources.Segmenter.Segment(lemmas);

        // Families hold only lemmas that are in use; the rest would be noise among suggestions and relatives.
        int used = Array.FindLastIndex(lemmas, lemma => resources.Frequencies.Lemmas.Find(lemma) != 0) + 1;
        var families = Enumerable
            .Range(0, used)
            .SelectMany(i =>
                morphs[i].Where(m => m.Type == MorphType.Root).Select(m => (Root: m.Text, Lemma: i)).Distinct()
            )
            .GroupBy(pair => pair.Root, pair => pair.Lemma)
            .ToDictionary(g => g.Key, g => g.ToList());
        var numbers = families.Keys.Select((root, i) => (root, i)).ToDictionary(pair => pair.root, pair => pair.i + 1);
        var verbal = families
            .Where(f => f.Value.Exists(i => morphs[i].Any(m => m is { Text: "ть" or "ти" })))
            .Select(f => f.Key)
            .ToHashSet();
        var allomorphs = Allomorphs([.. families.Keys], verbal);

        var shapes = new Interner();
        var lemmaShapes = lemmas
            .Select(
                (lemma, i) =>
                    (
                        Hashing.Of(lemma),
                        shapes.Add([.. morphs[i].Select(m => (uint)((m.Text.Length << 3) | (int)m.Type))])
                    )
            )
            .ToList();
        Log.Line($"{lemmas.Length} lemmas, {families.Count} roots");
        new ResourceWriter()
            .Automaton(numbers)
            .Rows(
                families
                    .Keys.Select(root =>
                        allomorphs[root].Distinct().Select(other => numbers[other]).Order().AsEnumerable()
                    )
                    .Prepend([])
            )
            .Rows(families.Values.Prepend([]))
            .Rows(lemmas.Take(used))
            .Hashed(lemmaShapes, 15)
            .Rows(shapes.Rows.Select(row => row.Select(m => (ushort)m)))
            .Save(resources, "roots");
    }

    /// <summary>Compares the built-in roots and allomorphs with Kuznetsova's.</summary>
    public static void Evaluate(Resources resources, DataFolder data)
    {
        var kuznetsova = KuznetsovaDictionary.Load(data.PathOf("morphemes/kuznetsova-roots.tsv"));
        var index = resources.RootIndex;
        var words = kuznetsova
            .Entries.GroupBy(e => e.Word, e => e.Root)
            .Select(g => (Word: g.Key, Theirs: g.ToList(), Ours: index.RootsOf(g.Key).ToList()))
            .Where(w => w.Ours.Count > 0)
            .ToList();
        void Report(string title, Func<string, string, bool> agree)
        {
            int agreeing = words.Count(word =>
                word.Ours.Exists(ours => word.Theirs.Exists(theirs => agree(ours, theirs)))
            );
            Console.WriteLine($"{title}: {100.0 * agreeing / words.Count:F1}% of {words.Count} shared words");
        }

        Report("the same root, or an allomorph in Kuznetsova's groups", (ours, theirs) =>
            kuznetsova.AreAllomorphs(ours.TrimEnd('ь'), theirs.TrimEnd('ь'))
        );
        Report("that, or Kuznetsova's root inside ours", (ours, theirs) =>
            kuznetsova.AreAllomorphs(ours.TrimEnd('ь'), theirs) || ours.Contains(theirs, StringComparison.Ordinal)
        );

        string[] roots =
        [
            .. kuznetsova.Entries.Select(e => e.Root).Distinct().Where(root => index.Roots.Find(root) != 0),
        ];
        var pairs = roots
            .SelectMany(
                (a, i) =>
                    roots
                        .Skip(i + 1)
                        .Select(b => (Ours: index.AreAllomorphs(a, b), Theirs: kuznetsova.AreAllomorphs(a, b)))
            )
            .Where(p => p.Ours || p.Theirs)
            .ToList();
        double both = 100.0 * pairs.Count(p => p.Ours && p.Theirs);
        double precision = both / pairs.Count(pair => pair.Ours);
        double recall = both / pairs.Count(pair => pair.Theirs);
        Console.WriteLine(
            $"allomorph pairs among {roots.Length} roots: precision {precision:F1}%, recall {recall:F1}%"
        );

        var splitter = new WordSplitter(resources);
        int agreed = words.Count(w =>
            splitter
                .Split(w.Word)
                .Exists(m =>
                    m.Type == MorphType.Root && w.Theirs.Exists(theirs => kuznetsova.AreAllomorphs(m.Text, theirs))
                )
        );
        Console.WriteLine(
            $"the Word Splitter with the built-in roots finds Kuznetsova's root in {100.0 * agreed / words.Count:F1}%"
        );
    }

    private static ILookup<string, string> Allomorphs(HashSet<string> roots, HashSet<string> verbal)
    {
        IEnumerable<string> Variants(string root)
        {
            string bare = root.Length > 2 ? root.TrimEnd('ь', 'й') : root;

            // Vowels alternate between the aspects of a verb; in other words бак and бок are simply different roots.
            string[] vowels = verbal.Contains(root)
                ? [.. Alternations.OfVowel(bare).Where(v => roots.Contains(v) ? verbal.Contains(v) : v.Length > 2)]
                : [];
            return
            [
                bare,
                .. Alternations.OfConsonant(bare),
                .. Alternations.OfFleetingVowel(bare).Where(v => v.Length > 2 || bare.Length > 2),
                .. Alternations.OfPleophony(bare),
                .. vowels,
                .. vowels.Where(v => v.Length > 3).SelectMany(Alternations.OfConsonant).Where(verbal.Contains),
            ];
        }

        var listed = Tables
            .Lines("allomorphs")
            .Select(line => line.Split(' '))
            .SelectMany(group => group.SelectMany(a => group.Select(b => (A: a, B: b))));
        return roots
            .Where(root => Letters.HasVowel(root))
            .SelectMany(root => Variants(root).Select(variant => (A: root, B: variant)))
            .Concat(listed)
            .Where(pair => pair.A != pair.B && roots.Contains(pair.A) && roots.Contains(pair.B))
            .SelectMany(pair => new[] { pair, (A: pair.B, B: pair.A) })
            .ToLookup(pair => pair.A, pair => pair.B);
    }
}
