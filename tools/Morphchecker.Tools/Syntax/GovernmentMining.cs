using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Grammar;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Syntax;

/// <summary>Parses native text and writes the <see cref="FrameTable"/>.</summary>
internal static class GovernmentMining
{
    private const int MostWordsOfSource = 1_200_000;
    private const int LeastUses = 5;

    /// <summary>A frame that was seen once is as likely to be the parser's slip.</summary>
    private const int LeastCount = 2;

    // A place is a noun that things are in, go to and come from, in at least these shares of its uses.
    private const float InPlace = 0.06f;
    private const float ToPlace = 0.015f;
    private const float FromPlace = 0.005f;

    /// <summary>These pass for places: в мае, на май, с мая.</summary>
    private static readonly HashSet<string> Times =
    [
        .. "время год век месяц неделя день час минута момент период начало конец середина раз случай".Split(' '),
    ];

    public static void Run(Resources resources, DataFolder data)
    {
        var corpus = new TreeCorpus(new ItemCorpus(resources), data);
        var counter = new FrameCounter();
        foreach (var chunk in NativeCorpus.WithEveryday.SelectMany(source => corpus.Chunks(source, MostWordsOfSource)))
        {
            var trees = resources.Parser.Parse([
                .. chunk.Select(items => new Utterance(items, i => items[i].Word.Key)),
            ]);
            Array.ForEach(trees, counter.Add);
        }

        Write(counter, LeastUses).Save(resources, "government");
    }

    public static ResourceWriter Write(FrameCounter counter, int leastUses)
    {
        var places = counter
            .Tallies.Where(entry => entry.Key.Role == Role.Dependent && IsPlace(entry.Value))
            .Select(entry => entry.Key.Lemma)
            .Except(Times)
            .Append(FrameCounter.Adverb)
            .ToHashSet();
        var rows = counter
            .Tallies.Where(entry => entry.Value.Uses >= leastUses)
            .Select(entry => (Key: FrameTable.Key(entry.Key.Lemma, entry.Key.Role), Tally: entry.Value))
            .OrderBy(row => row.Key)
            .ToList();
        var prepositions = rows.SelectMany(row => row.Tally.Frames)
            .AggregateBy(frame => frame.Key.Preposition, 0L, (sum, frame) => sum + frame.Value)
            .OrderByDescending(preposition => preposition.Value)
            .ThenBy(preposition => preposition.Key, StringComparer.Ordinal)
            .Take(byte.MaxValue)
            .Select(preposition => preposition.Key)
            .ToList();
        Log.Line($"{rows.Count} rows, {places.Count} places");
        return new ResourceWriter()
            .Rows<char>(prepositions)
            .Hashed(rows.Select((row, i) => (row.Key, i)), FrameTable.RowBits)
            .Array(rows.Select(row => Counts(row.Key, row.Tally, places)))
            .Rows(rows.Select(row => Frames(row.Tally, prepositions)));
    }

    private static bool IsPlace(Tally noun)
    {
        bool Takes(string at, string from) =>
            noun[at, Gram.Loct] >= InPlace * noun.Uses
            && noun[at, Gram.Accs] >= ToPlace * noun.Uses
            && noun[from, Gram.Gent] >= FromPlace * noun.Uses;
        return Takes("в", "из") || Takes("на", "с");
    }

    private static ushort Scaled(long count, Tally tally) =>
        (ushort)Math.Min(ushort.MaxValue, count * Math.Min(tally.Uses, ushort.MaxValue) / tally.Uses);

    private static LemmaCounts Counts(ulong key, Tally tally, HashSet<string> places)
    {
        ushort Places(bool toward) =>
            Scaled(
                tally.Places.Where(p => p.Key.Toward == toward && places.Contains(p.Key.Noun)).Sum(p => p.Value),
                tally
            );
        return new LemmaCounts((ushort)key, Scaled(tally.Uses, tally), Places(toward: false), Places(toward: true));
    }

    private static IEnumerable<FrameCount> Frames(Tally tally, List<string> prepositions) =>
        from frame in tally.Frames
        let preposition = prepositions.IndexOf(frame.Key.Preposition)
        let count = Scaled(frame.Value, tally)
        where preposition >= 0 && count >= LeastCount
        orderby count descending, preposition, frame.Key.Case
        select new FrameCount((byte)preposition, FrameCount.BitOf(frame.Key.Case), count);
}
