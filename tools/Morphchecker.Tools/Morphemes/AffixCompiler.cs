using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Lexicon;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Morphemes;

/// <summary>Compiles the <see cref="AffixTable"/> from Hunspell's affix rules.</summary>
internal static class AffixCompiler
{
    private const float OtherPartOfSpeech = 2.5f;
    private const float Resemblance = 2.5f;
    private static readonly string[] Alike = ["ыи", "ое", "ая", "ую", "оа", "еи", "йи", "яе", "еэ"];

    public static void Run(Resources resources, DataFolder data, string dictionaries)
    {
        Gram[] cells = resources.Paradigms.Cells.Span.ToArray();
        var counts = new SortedDictionary<string, double[]>(StringComparer.Ordinal);
        double[] Row(string affix) =>
            counts.TryGetValue(affix, out var row) ? row : counts[affix] = new double[cells.Length];

        // dictionary-ru has no comments: its rules are applied to its words, and the results analysed.
        foreach (
            string form in HunspellFiles
                .Forms(dictionaries)
                .Where(f => char.IsLower(f[0]))
                .Select(Letters.Fold)
                .Distinct()
        )
        {
            Parse[] parses =
            [
                .. resources
                    .Dictionary.Analyze(form)
                    .Where(p =>
                        !p.Has(Gram.Fixd | Gram.Substandard | Gram.Proper)
                        && p.Has(Gram.Number | Gram.Case | Gram.Verbal | Gram.Comp)
                    ),
            ];
            double weight =
                Math.Exp((Usage.UnseenCost - resources.Frequencies.Of(form).Cost) / 2) / Math.Max(1, parses.Length);

            // Nouns that decline as adjectives would make every adjective's ending a noun's.
            foreach (
                var parse in parses.Where(p => !p.Has(Gram.Noun) || !resources.Endings.DeclinesAsAdjective(p.Lexeme))
            )
            {
                string tail = resources.Endings.Split(parse).Tail;
                Row(tail)[parse.Cell] += weight;
            }
        }

        foreach (double[] row in counts.Values)
        {
            double least = Math.Max(5, row.Sum() / 5000);
            for (int cell = 0; cell < row.Length; cell++)
            {
                row[cell] = row[cell] < least ? 0 : row[cell];
            }
        }

        int added = 0;
        foreach (var rule in HunspellFiles.Rules(data.Lines("hunspell/annotated.aff")))
        {
            foreach (var grams in GrammemeComments.Parse(rule.Comment))
            {
                double[]? row = AffixOf(Letters.Fold(rule.Append), grams) is { } affix ? Row(affix) : null;
                int[] meant =
                [
                    .. Enumerable
                        .Range(0, cells.Length)
                        .Where(c => (cells[c] & grams) == grams && !cells[c].Has(Gram.Supr | Gram.Cmp2)),
                ];
                if (row is not null && meant.Length > 0 && meant.All(c => row[c] == 0))
                {
                    row[meant[0]] = 1;
                    added++;
                }
            }
        }

        Log.Line($"{added} readings come from the comments alone");
        Write(resources, counts.Where(c => c.Value.Sum() > 0).ToDictionary(), cells);
    }

    // A rule appends the ending together with any change in the stem (-йками): only the ending is kept.
    private static string? AffixOf(string append, Gram grams)
    {
        string postfix = grams.Has(Gram.Verbal) && append is [.., 'с', 'я' or 'ь'] ? append[^2..] : "";
        string[] endings =
            grams.Has(Gram.Noun | Gram.Numr | Gram.Adjs) ? Endings.Noun
            : grams.Has(Gram.Adjf) ? Endings.Adjective
            : grams.Has(Gram.Past) ? Endings.Past
            : grams.Has(Gram.Person) ? Endings.Present
            : [];
        int length = Endings.Longest(append.AsSpan(0, append.Length - postfix.Length), endings, append.Length);
        return length == 0 ? null : append[^(length + postfix.Length)..];
    }

    private static void Write(Resources resources, Dictionary<string, double[]> real, Gram[] cells)
    {
        var own = real.ToDictionary(
            r => r.Key,
            r => Widened([.. r.Value.Select(count => (float)-Math.Log(count / r.Value.Sum()))], cells)
        );
        var costs = new SortedDictionary<string, float[]>(
            own.ToDictionary(o => o.Key, o => o.Value.ToArray()),
            StringComparer.Ordinal
        );
        foreach (var (affix, row) in own)
        {
            // Long affixes are participles', whose endings are among the short ones already.
            foreach (
                var (similar, changes) in affix.Length > 4 && affix is not [.., 'с', _] || affix.Length > 5
                    ? []
                    : Similar(affix)
            )
            {
                float[] target = costs.TryGetValue(similar, out var found)
                    ? found
                    : costs[similar] = [.. row.Select(_ => float.PositiveInfinity)];
                for (int cell = 0; cell < row.Length; cell++)
                {
                    target[cell] = Math.Min(
                        target[cell],
                        row[cell] + (changes * Resemblance * (real.ContainsKey(similar) ? 1 : 0.5f))
                    );
                }
            }
        }

        var rows = costs.Keys.Select((affix, i) => (affix, i)).ToDictionary(pair => pair.affix, pair => pair.i + 1);
        IEnumerable<ushort> OwnCells(string affix) =>
            real.TryGetValue(affix, out var row)
                ? Enumerable
                    .Range(0, row.Length)
                    .Where(c => row[c] > 0)
                    .OrderByDescending(c => row[c])
                    .Select(c => (ushort)c)
                : [];
        Log.Line($"{real.Count} affixes, {costs.Count - real.Count} pseudo-affixes");
        new ResourceWriter()
            .Automaton(rows)
            .Automaton(rows.Where(r => real.ContainsKey(r.Key)))
            .Rows(costs.Keys.Select(OwnCells).Prepend([]))
            .Rows(
                costs
                    .Values.Select(row =>
                        row.Select(cost => (byte)Math.Min(AffixTable.Never, cost / AffixTable.CostStep))
                    )
                    .Prepend(cells.Select(_ => AffixTable.Never))
            )
            .Save(resources, "affixes");
    }

    // Learners put a noun's ending on an adjective and the reverse, meaning the same number and case.
    private static float[] Widened(float[] costs, Gram[] cells)
    {
        const Gram Declined = Gram.Nominal | Gram.Modifier | Gram.Numr;
        float Penalty(Gram from, Gram to) =>
            from == to ? 0
            : from.Has(Gram.Grnd) && to.Has(Gram.Grnd) ? 1
            : from.Has(Gram.Adjs) && to.Has(Gram.Prts) && ((from ^ to) & (Gram.Number | Gram.Gender)) == 0 ? 1
            : !from.Has(Declined)
            || !to.Has(Declined)
            || from.Has(Gram.Prtf)
            || from.Clashes(to, Gram.Case)
            || from.Clashes(to, Gram.Number)
            || from.Clashes(to, Gram.Gender)
                ? float.PositiveInfinity
            : from.Has(Gram.Adjf) && to.Has(Gram.Modifier) ? 1
            : OtherPartOfSpeech;
        return [.. cells.Select(to => cells.Select((from, i) => costs[i] + Penalty(from, to)).Min())];
    }

    private static IEnumerable<(string Affix, int Changes)> Similar(string affix)
    {
        static IEnumerable<string> Near(string text) =>
            Enumerable
                .Range(0, text is [.., 'с', 'я' or 'ь'] ? text.Length - 2 : text.Length)
                .SelectMany(i =>
                    Alike
                        .Where(pair => pair.Contains(text[i]))
                        .Select(pair => text[..i] + pair[1 - pair.IndexOf(text[i])] + text[(i + 1)..])
                );
        string[] signs =
        [
            affix.Replace("шь", "ш"),
            affix.Replace("тся", "ться"),
            affix.Replace("сь", "ся"),
            affix.Replace("ся", "сь"),
            affix is [_, 'т'] ? affix + "ь" : affix.Replace("ть", "т"),
        ];
        return Near(affix)
            .Concat(signs)
            .Select(near => (Affix: near, Changes: 1))
            .Concat(
                affix.Length is 2 or 3 ? Near(affix).SelectMany(Near).Select(near => (Affix: near, Changes: 2)) : []
            )
            .Where(near => near.Affix != affix);
    }
}
