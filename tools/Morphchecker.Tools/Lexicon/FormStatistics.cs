using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Tools.Lexicon;

/// <summary>
/// Shares each spelling's count among its readings by expectation maximisation, to learn how common lexemes and tags
/// are.
/// </summary>
internal sealed class FormStatistics
{
    private readonly OpenCorpora source;
    private readonly Dictionary<string, float> tagged;
    private readonly Gram[] grams;
    private Dictionary<SourceLexeme, double> lexemes = [];
    private double[] tagShares;

    public FormStatistics(
        OpenCorpora source,
        Dictionary<string, List<Entry>> words,
        Dictionary<string, WordCount> counts
    )
    {
        this.source = source;
        tagged = source.TagProbabilities();
        grams = [.. source.Tags.Select(Grams.Parse)];
        tagShares = [.. grams.Select(_ => 0.1)];
        for (int round = 0; round < 4; round++)
        {
            Dictionary<SourceLexeme, double> lexemeCounts = [];
            double[] tagCounts = new double[grams.Length],
                chances = new double[grams.Length];
            foreach (var (word, count) in counts)
            {
                var entries = words.GetValueOrDefault(word) ?? [];
                double total = entries.Sum(e => Likelihood(e, count));
                foreach (var entry in entries)
                {
                    double share = count.Weighted * Likelihood(entry, count) / total;
                    lexemeCounts[LexemeOf(entry)] = lexemeCounts.GetValueOrDefault(LexemeOf(entry)) + share;

                    // The square root keeps a few very common words from speaking for their whole tag.
                    tagCounts[TagOf(entry)] += share / Math.Sqrt(1 + Count(LexemeOf(entry)));
                }
            }

            foreach (var (lexeme, count) in lexemeCounts)
            {
                foreach (var form in source.Paradigms[lexeme.Paradigm])
                {
                    chances[form.Tag] += count / Math.Sqrt(1 + Count(lexeme));
                }
            }

            lexemes = lexemeCounts;
            tagShares = [.. tagCounts.Select((count, tag) => (count + 0.01) / (chances[tag] + 1))];
        }
    }

    public double Count(SourceLexeme lexeme) => lexemes.GetValueOrDefault(lexeme);

    public Gram GramsOf(Entry entry) => grams[TagOf(entry)];

    /// <summary>How often the form would occur if its lexeme were used like others of its kind.</summary>
    public double Expected(Entry entry) => Count(LexemeOf(entry)) * tagShares[TagOf(entry)];

    /// <summary>A number that orders the readings of one spelling.</summary>
    public double Likelihood(Entry entry, WordCount? count)
    {
        var tag = GramsOf(entry);
        double prior = (Count(LexemeOf(entry)) + 0.1) * tagShares[TagOf(entry)];
        prior *=
            tag.Has(Gram.Substandard) ? 1e-3
            : tag.Has(Gram.Abbr) ? 0.02
            : 1;
        prior *= tag.Has(Gram.Proper) == (count?.IsName ?? false) ? 1 : 0.02;
        return count is null
            ? prior
            : prior + (1e3 * count.Weighted * tagged.GetValueOrDefault($"{entry.Word}:{source.Tags[TagOf(entry)]}"));
    }

    public SourceLexeme LexemeOf(Entry entry)
    {
        var form = source.Paradigms[entry.Paradigm][entry.Form];
        return new SourceLexeme(
            entry.Word[Paradigms.Prefixes[form.Prefix].Length..^source.Suffixes[form.Suffix].Length],
            entry.Paradigm
        );
    }

    public IEnumerable<(string Lemma, double Count)> Lemmas(byte[] lemmaForms) =>
        lexemes.Select(pair =>
        {
            var form = source.Paradigms[pair.Key.Paradigm][lemmaForms[pair.Key.Paradigm]];
            return (
                Letters.Fold(Paradigms.Prefixes[form.Prefix] + pair.Key.Stem + source.Suffixes[form.Suffix]),
                pair.Value
            );
        });

    private int TagOf(Entry entry) => source.Paradigms[entry.Paradigm][entry.Form].Tag;
}

/// <summary>A lexeme of the source dictionary, whose paradigms are not compiled yet.</summary>
internal readonly record struct SourceLexeme(string Stem, int Paradigm);
