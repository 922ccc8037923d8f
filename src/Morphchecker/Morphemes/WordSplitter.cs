using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>
/// The Word Splitter of the Morphchecker paper (section 5.2). Where several cuts pass the root check, the paper takes
/// the first; here the winner is the one whose root the dictionary shows beside the same neighbours, which tells
/// пад-а-ть from по-да-ть.
/// </summary>
internal sealed class WordSplitter(Resources resources, IRootInventory? dictionary = null)
{
    private const int MostAffixes = 3;

    public IRootInventory Roots => dictionary ?? resources.DeepRoots;

    /// <summary>Splits a folded word.</summary>
    public List<Morph> Split(string word)
    {
        if (word.Length > MorphDictionary.MaxWordLength)
        {
            return [new Morph(word, MorphType.Root)];
        }

        if (word.IndexOf('-') is >= 0 and var hyphen)
        {
            return [.. Split(word[..hyphen]), new Morph("-", MorphType.Hyphen), .. Split(word[(hyphen + 1)..])];
        }

        // Step 1.
        var (stem, stripped) = PorterStemmer.Stem(word);

        // Steps 2 to 5, then step 6, and step 7, which repeats them.
        List<Cut> cuts = [.. Cuts(stem, stripped)];
        if (GiveBack(stem, stripped) is var (longer, rest))
        {
            cuts.AddRange(Cuts(longer, rest));
        }

        // Kuznetsova's lacks many loanwords, so the built-in roots get their turn before a root in strange company
        // does.
        var (best, fits) = Best(word, cuts, Roots);
        if (!fits && dictionary is not null && Best(word, cuts, resources.DeepRoots) is (var other, true))
        {
            best = other;
        }

        // With no root found the affixes are stripped as they are, the prefix first.
        best ??= cuts.Where(c =>
                c.Prefixes.Length < 2
                && c.Suffixes.Length < 2
                && c.Root.Length > 2
                && c.Prefixes.All(p => p.Length > 1)
                && c.Stripped == stripped
            )
            .OrderByDescending(c => c.Start)
            .ThenBy(c => c.Root.Length)
            .FirstOrDefault();
        return best?.Morphs() ?? (word.Length == 0 ? [] : [new Morph(stem, MorphType.Root), .. stripped]);
    }

    private static List<Cut> Cuts(string stem, List<Morph> stripped)
    {
        string[]?[] prefixes = Affixes.PrefixRuns(stem, MostAffixes),
            suffixes = Affixes.SuffixRuns(stem, MostAffixes);
        var cuts = new List<Cut>();

        // The whole stem; without prefixes; without suffixes, the longest first; without both.
        foreach (
            var (prefixed, suffixed) in (ReadOnlySpan<(bool, bool)>)
                [(false, false), (true, false), (false, true), (true, true)]
        )
        {
            for (int start = stem.Length - 1; start >= 0; start--)
            {
                for (
                    int end = start + 1;
                    end <= stem.Length && prefixes[start] is { } before && start > 0 == prefixed;
                    end++
                )
                {
                    if (
                        suffixes[end] is { } after
                        && end < stem.Length == suffixed
                        && Letters.HasVowel(stem.AsSpan(start..end))
                    )
                    {
                        cuts.Add(new Cut(before, start, stem[start..end], after, stripped));
                    }
                }
            }
        }

        return cuts;
    }

    // The stemmer sometimes takes part of the root (сов|ет, крова|ть): its first syllable goes back.
    private static (string Stem, List<Morph> Stripped)? GiveBack(string stem, List<Morph> stripped)
    {
        if (stripped.Count == 0)
        {
            return null;
        }

        string first = stripped[0].Text;
        int length = Letters.FirstVowel(first) is >= 0 and var vowel ? vowel + 1 : first.Length;
        if (first[length..] is not ("ть" or "") && !Letters.IsVowel(first[length]))
        {
            length += Letters.FirstVowel(first.AsSpan(length)) is >= 0 and var next ? next : first.Length - length;
        }

        List<Morph> rest = [stripped[0] with { Text = first[length..] }, .. stripped.Skip(1)];
        return (stem + first[..length], rest.FindAll(m => m.Text.Length > 0));
    }

    private static (Cut? Cut, bool Fits) Best(string word, List<Cut> cuts, IRootInventory roots)
    {
        (Cut? Cut, int Letters, bool Fits) best = (null, 0, false);
        foreach (var cut in cuts)
        {
            foreach (string entry in roots.WordsWith(cut.Root))
            {
                // How much of the word one entry accounts for: the same prefixes, the root, and what follows it.
                bool fits = entry.AsSpan().StartsWith(word.AsSpan(0, cut.Start + cut.Root.Length));
                int at = fits ? cut.Start : entry.IndexOf(cut.Root, StringComparison.Ordinal);
                int letters =
                    at < 0
                        ? cut.Root.Length
                        : (fits ? cut.Start : 0) + word.AsSpan(cut.Start).CommonPrefixLength(entry.AsSpan(at));
                if (letters > best.Letters)
                {
                    best = (cut, letters, fits && letters >= word.Length - cut.Stripped.Sum(m => m.Text.Length) - 1);
                }
            }
        }

        return (best.Cut, best.Fits);
    }

    private sealed record Cut(string[] Prefixes, int Start, string Root, string[] Suffixes, List<Morph> Stripped)
    {
        public List<Morph> Morphs() =>
            [
                .. Prefixes.Select(p => new Morph(p, MorphType.Prefix)),
                new Morph(Root, MorphType.Root),
                .. Suffixes.Select(s => new Morph(s, MorphType.Suffix)),
                .. Stripped.SelectMany(ThemeApart),
            ];

        // The stemmer strips -ить as one ending, where school grammar sees a suffix before it.
        private static Morph[] ThemeApart(Morph morph) =>
            morph is { Type: MorphType.Ending, Text: ['и' or 'ы', 'т', 'ь'] or ['и' or 'ы', 'л', ..] }
                ? [new(morph.Text[..1], MorphType.Suffix), new(morph.Text[1..], MorphType.Ending)]
                : [morph];
    }
}
