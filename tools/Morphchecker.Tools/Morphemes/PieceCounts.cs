using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Morphemes;

/// <summary>
/// Counts how runs of morphs are cut in the training words, and writes what <see cref="Pieces"/> reads.
/// </summary>
internal sealed class PieceCounts
{
    private const int MostMorphs = 3;
    private const int ValueBits = 16;
    private const int MostCuts = (1 << ValueBits) / (Pieces.Supports * Pieces.Shares);

    /// <summary>Letters that are seldom a piece say nothing about the word that has them.</summary>
    private const float LeastShare = 0.04f;

    private static readonly int[] SupportSteps = [2, 4, 10];
    private static readonly float[] ShareSteps = [0.2f, 0.55f, 0.9f];

    private readonly Dictionary<string, Counts> counts = [];

    public PieceCounts(Morph[][] words)
    {
        foreach (var (letters, cut) in words.SelectMany(Of))
        {
            var entry = counts.TryGetValue(letters, out var known) ? known : counts[letters] = new Counts();
            entry.Cuts[cut] = entry.Cuts.GetValueOrDefault(cut) + 1;
        }

        foreach (string run in words.SelectMany(morphs => Runs(Spelling(morphs)).Distinct()))
        {
            counts.GetValueOrDefault(run)?.Words += 1;
        }
    }

    public static string Spelling(IEnumerable<Morph> morphs) => string.Concat(morphs.Select(morph => morph.Text));

    public static IEnumerable<int> Labels(IEnumerable<Morph> morphs) =>
        morphs.SelectMany(morph =>
            morph.Text.Select((_, i) => SegmenterNetwork.Label(morph.Type, i, morph.Text.Length))
        );

    /// <summary>
    /// What would be known without one training word, so that the network meets it as it will a new one.
    /// </summary>
    public PieceFinder Without(Morph[] word)
    {
        string spelling = Spelling(word);
        var own = Of(word).ToHashSet();
        var lookup = counts.GetAlternateLookup<ReadOnlySpan<char>>();
        return run =>
            lookup.TryGetValue(run, out string? letters, out var entry)
                ? Best(entry, spelling.Contains(letters) ? 1 : 0, cut => own.Contains((letters, cut)) ? 1 : 0)
                : null;
    }

    public ResourceWriter Write(ResourceWriter writer)
    {
        var pieces = (
            from entry in counts
            let piece = Best(entry.Value, 0, _ => 0)
            where piece is not null
            select (Letters: entry.Key, Piece: piece.Value, Cut: Convert.ToHexString(piece.Value.Labels.Span))
        ).ToList();
        var cuts = pieces.CountBy(p => p.Cut).OrderByDescending(cut => cut.Value).Take(MostCuts).ToList();
        var numbers = cuts.Index().ToDictionary(cut => cut.Item.Key, cut => cut.Index);
        var entries = pieces
            .Where(p => numbers.ContainsKey(p.Cut))
            .Select(p => (Hashing.Of(p.Letters), Pieces.Pack(numbers[p.Cut], p.Piece)));
        return writer.Hashed(entries, ValueBits).Rows(cuts.Select(cut => Convert.FromHexString(cut.Key)));
    }

    private static Piece? Best(Counts entry, int ownWords, Func<string, int> ownUses)
    {
        var (cut, uses) = entry.Cuts.Select(c => (c.Key, Uses: c.Value - ownUses(c.Key))).MaxBy(c => c.Uses);
        float share = (float)uses / Math.Max(1, entry.Words - ownWords);
        return share < LeastShare
            ? null
            : new Piece(
                Convert.FromHexString(cut),
                SupportSteps.Count(step => uses >= step),
                ShareSteps.Count(step => share >= step)
            );
    }

    // A piece holds a root, and stops short of the ending, which differs from form to form.
    private static IEnumerable<(string Letters, string Cut)> Of(Morph[] word) =>
        (
            from start in Enumerable.Range(0, word.Length)
            from count in Enumerable.Range(1, Math.Min(MostMorphs, word.Length - start))
            let run = word[start..(start + count)]
            where run[0].Type is MorphType.Prefix or MorphType.Root
            where run.Any(morph => morph.Type == MorphType.Root)
            where run.All(morph => morph.Type is not (MorphType.Ending or MorphType.Postfix or MorphType.Hyphen))
            let letters = Spelling(run)
            where letters.Length is >= Pieces.Shortest and <= Pieces.Longest
            select (letters, Convert.ToHexString([.. Labels(run).Select(label => (byte)label)]))
        ).Distinct();

    private static IEnumerable<string> Runs(string word) =>
        from start in Enumerable.Range(0, word.Length)
        from length in Enumerable.Range(1, Math.Min(Pieces.Longest, word.Length - start))
        select word.Substring(start, length);

    private sealed class Counts
    {
        /// <summary>Each cut, as its labels in hexadecimal, and the number of words that have it.</summary>
        public Dictionary<string, int> Cuts { get; } = [];

        public int Words { get; set; }
    }
}
