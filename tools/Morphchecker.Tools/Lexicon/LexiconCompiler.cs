using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Lexicon;

/// <summary>Compiles paradigms.bin, lexicon.bin and frequencies.bin.</summary>
internal static class LexiconCompiler
{
    public static void Run(Resources resources, DataFolder data, string dictionaries)
    {
        var source = new OpenCorpora(dictionaries);
        var entries = source.Entries();
        var words = new Dictionary<string, List<Entry>>();
        void Add(Entry entry) =>
            (
                words.TryGetValue(Letters.Fold(entry.Word), out var list)
                    ? list
                    : words[Letters.Fold(entry.Word)] = new(1)
            ).Add(entry);
        entries.ForEach(Add);
        var counts = WordCounts.Count(data);
        Log.Line($"{entries.Count} entries; {counts.Count} spellings in native text");

        var tails = new TailTable(source, entries);
        var finder = new NewWords(source, words, counts);
        var spellings = finder.Spellings();
        var added = finder.Lexemes(spellings, tails.Guess);
        added.ForEach(Add);
        Log.Line($"{spellings.Count} new spellings; {added.Count(e => e.Form == 0)} new lexemes");

        var statistics = new FormStatistics(source, words, counts);
        byte[] lemmaForms = WriteParadigms(resources, source, entries, counts);
        WriteLexicon(resources, words, counts, statistics, tails);
        FrequencyCompiler.Write(
            resources,
            words,
            counts,
            statistics,
            lemmaForms,
            spellings,
            HunspellFiles.Forms(dictionaries)
        );
    }

    /// <summary>
    /// Checks that every entry of the source comes back from the compiled files with its spelling, tag and paradigm.
    /// </summary>
    public static void Verify(Resources resources, string dictionaries)
    {
        var source = new OpenCorpora(dictionaries);
        var entries = source.Entries();
        foreach (var (word, paradigm, form) in entries)
        {
            string tag = source.Tags[source.Paradigms[paradigm][form].Tag];
            if (
                !resources
                    .Dictionary.Analyze(Letters.Fold(word))
                    .Any(p => p.Lexeme.Paradigm == paradigm && p.Form == form && p.Word == word && p.Tag == tag)
            )
            {
                throw new InvalidDataException($"lost: {word} {tag}");
            }
        }

        Console.WriteLine($"All {entries.Count} entries are in the compiled lexicon.");
    }

    private static byte[] WriteParadigms(
        Resources resources,
        OpenCorpora source,
        List<Entry> entries,
        Dictionary<string, WordCount> counts
    )
    {
        Gram[] grams = [.. source.Tags.Select(Grams.Parse)];
        List<Gram> cells = [.. grams.Select(g => g.Cell()).Distinct().Order()];
        var uses = new Dictionary<(int, int), double>();
        foreach (var entry in entries.Where(e => counts.ContainsKey(e.Word)))
        {
            uses[(entry.Paradigm, entry.Form)] =
                uses.GetValueOrDefault((entry.Paradigm, entry.Form)) + counts[entry.Word].Weighted;
        }

        // The source's first form is not always the headword: содержать is filed under содержимый, счастье under
        // счастие.
        byte LemmaForm(FormPattern[] forms, int paradigm)
        {
            int infinitive = Array.FindIndex(forms, f => grams[f.Tag].Has(Gram.Infn));
            var first = grams[forms[0].Tag];
            return (byte)(
                infinitive >= 0 ? infinitive
                : !first.Has(Gram.Noun) ? 0
                : Enumerable
                    .Range(0, forms.Length)
                    .Where(i =>
                        i == 0
                        || (
                            grams[forms[i].Tag] is var tag
                            && tag.Cell() == first.Cell()
                            && tag.Has(Gram.Variant) != first.Has(Gram.Variant)
                            && !tag.Has(Gram.Substandard | Gram.Abbr)
                        )
                    )
                    .MaxBy(i => uses.GetValueOrDefault((paradigm, i)))
            );
        }

        byte[] lemmaForms = [.. source.Paradigms.Select(LemmaForm)];
        new ResourceWriter()
            .Rows(source.Paradigms)
            .Rows(source.Suffixes)
            .Rows(source.Tags)
            .Array(grams)
            .Array(grams.Select(g => (ushort)cells.IndexOf(g.Cell())))
            .Array(cells)
            .Array(lemmaForms)
            .Save(resources, "paradigms");
        Log.Line($"{cells.Count} cells");
        return lemmaForms;
    }

    private static void WriteLexicon(
        Resources resources,
        Dictionary<string, List<Entry>> words,
        Dictionary<string, WordCount> counts,
        FormStatistics statistics,
        TailTable tails
    )
    {
        List<ulong> yoPlaces = [0];
        uint Pack(Entry entry)
        {
            ulong places = statistics
                .LexemeOf(entry)
                .Stem.Aggregate(0UL, (mask, c) => (mask << 1) | (c == 'ё' ? 1UL : 0));
            if (!yoPlaces.Contains(places))
            {
                yoPlaces.Add(places);
            }

            return MorphDictionary.Pack(entry.Paradigm, entry.Form, yoPlaces.IndexOf(places));
        }

        var rows = new Interner();
        var wordRows = words.ToDictionary(
            w => w.Key,
            w =>
                rows.Add([
                    .. w
                        .Value.OrderByDescending(e => statistics.Likelihood(e, counts.GetValueOrDefault(w.Key)))
                        .Select(Pack),
                ])
        );
        var tailRows = tails.Readings.ToDictionary(
            t => string.Concat(t.Key.Reverse()),
            t => rows.Add([.. t.Value.Select(r => MorphDictionary.Pack(r.Paradigm, r.Form, 0))])
        );
        new ResourceWriter()
            .Automaton(wordRows)
            .Rows(rows.Rows)
            .Array(yoPlaces)
            .Automaton(tailRows)
            .Save(resources, "lexicon");
    }
}
