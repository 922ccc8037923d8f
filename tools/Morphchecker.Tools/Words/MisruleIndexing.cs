using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Storage;
using Morphchecker.Words;
using Morphchecker.Words.Forms;

namespace Morphchecker.Tools.Words;

/// <summary>Compiles the <see cref="MisruleIndex"/> by running every misrule over the lexicon.</summary>
internal static class MisruleIndexing
{
    /// <summary>Misrules look no further into a stem: lexemes of a paradigm with these letters change alike.</summary>
    private const int TellingLetters = 2;

    /// <summary>Rarer lemmas are not what learners aim at.</summary>
    private const float RarestLemma = 15.5f;

    /// <summary>Those this common are all run, since some misrules consult the dictionary.</summary>
    private const float CommonLemma = 10.5f;

    public static void Run(Resources resources)
    {
        var misrules = resources.MisruleSet;
        if (misrules.Inflections.Length > 8 * sizeof(ulong))
        {
            throw new InvalidDataException("the index has no bit left for another misrule");
        }

        var bits = misrules.Inflections.Index().ToDictionary(entry => entry.Item, entry => 1UL << entry.Index);
        var changes = new Dictionary<(string Key, Gram Cell), ulong>();
        foreach (var form in Representatives(resources).SelectMany(lexeme => lexeme.Forms).Where(IsAim))
        {
            var target = new Target(resources, form);
            string right = target.Right.Word;

            // A participle's endings are an adjective's, and would multiply the changes to its stem.
            foreach (var way in misrules.Build(target, inPairs: !target.Is(FormClass.Participle)))
            {
                if (way.Built.Word is var typed && typed != right)
                {
                    var change = (MisruleIndex.KeyOf(typed, right), form.Grams.Cell());
                    ulong used = bits[way.First.Misrule] | (way.Second is { } second ? bits[second.Misrule] : 0);
                    changes[change] = changes.GetValueOrDefault(change) | used;
                }
            }
        }

        Write(resources, changes);
    }

    private static bool IsAim(Parse form) => Target.IsUsual(form.Grams) && form.Word.All(Letters.IsRussian);

    private static List<Lexeme> Representatives(Resources resources) =>
        [
            .. resources
                .Frequencies.Lemmas.Entries()
                .Select(entry => (Lemma: entry.Key, new Usage(entry.Value).Cost))
                .Where(entry => entry.Cost < RarestLemma)
                .OrderBy(entry => entry.Cost)
                .SelectMany(entry =>
                    resources
                        .Dictionary.Analyze(entry.Lemma)
                        .Where(form => form.Word == form.Lemma && !form.Has(Gram.Surn | Gram.Patr | Gram.Orgn))
                        .Select(form => (form.Lexeme, IsCommon: entry.Cost < CommonLemma))
                )
                .DistinctBy(entry =>
                    (entry.Lexeme.Paradigm, entry.IsCommon ? entry.Lexeme.Stem : End(entry.Lexeme.Stem))
                )
                .Select(entry => entry.Lexeme),
        ];

    private static string End(string stem) => stem[Math.Max(0, stem.Length - TellingLetters)..];

    private static void Write(Resources resources, Dictionary<(string Key, Gram Cell), ulong> changes)
    {
        List<CellMisrules[]> rows =
        [
            [],
        ];
        Dictionary<string, int> numbers = [];
        Dictionary<string, int> keys = [];
        foreach (
            var change in changes.GroupBy(entry => entry.Key.Key).OrderBy(group => group.Key, StringComparer.Ordinal)
        )
        {
            CellMisrules[] row =
            [
                .. change.Select(entry => new CellMisrules(entry.Key.Cell, entry.Value)).OrderBy(entry => entry.Cell),
            ];
            string content = string.Join(' ', row.Select(entry => ((ulong)entry.Cell, entry.Misrules)));
            if (numbers.TryAdd(content, rows.Count))
            {
                rows.Add(row);
            }

            keys[change.Key] = numbers[content];
        }

        Log.Line($"{keys.Count} changes, {rows.Count} sets of cells");
        new ResourceWriter()
            .Array(MisruleIndex.NamesOf(resources.MisruleSet))
            .Automaton(keys)
            .Rows(rows)
            .Save(resources, "misrules");
    }
}
