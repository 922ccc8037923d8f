using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker;

/// <summary>Analyses, inflects and segments Russian words. It is thread-safe. Unknown words are guessed, and marked so.</summary>
public static class Analyzer
{
    private static readonly Lazy<Dictionary<string, string>> Grammemes = new(() =>
        Enumerable
            .Range(0, Resources.Default.Paradigms.TagTexts.Count)
            .SelectMany(tag => Resources.Default.Paradigms.TagTexts[tag].ToString().Split(',', ' '))
            .Distinct()
            .ToDictionary(name => name, StringComparer.Ordinal)
    );

    /// <summary>The readings of a word, the likeliest first; none for what is not a Russian word.</summary>
    public static IReadOnlyList<Reading> Analyze(string word)
    {
        var (parses, known) = Parses(word);
        return [.. parses.Select(parse => Read(parse, known))];
    }

    /// <summary>The paradigm of each lexeme that the word can be a form of.</summary>
    public static IReadOnlyList<Paradigm> Paradigms(string word)
    {
        var (parses, known) = Parses(word);
        return
        [
            .. parses
                .Select(parse => parse.Lexeme)
                .Distinct()
                .Select(lexeme => new Paradigm
                {
                    Lemma = Read(lexeme.Lemma, known),
                    Forms = [.. lexeme.Forms.Select(form => Read(form, known))],
                }),
        ];
    }

    /// <summary>For each lexeme of the word, the standard form that has all the grammemes and otherwise differs least from the word.</summary>
    /// <param name="word">Any form.</param>
    /// <param name="grammemes">OpenCorpora's names, such as <c>plur</c> and <c>gent</c>.</param>
    /// <exception cref="MorphcheckerException">A grammeme is unknown.</exception>
    public static IReadOnlyList<Reading> Inflect(string word, params IEnumerable<string> grammemes)
    {
        string[] wanted =
        [
            .. grammemes.Select(name =>
                Grammemes.Value.GetValueOrDefault(name)
                ?? Grammemes.Value.Keys.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new MorphcheckerException(
                    $"{name}: no such grammeme; use OpenCorpora's, such as sing, plur, nomn, gent, datv, accs, ablt, loct, masc, femn, neut, 1per, past"
                )
            ),
        ];
        var (parses, known) = Parses(word);
        return
        [
            .. parses
                .DistinctBy(parse => parse.Lexeme)
                .SelectMany(parse =>
                    parse
                        .Lexeme.Forms.Where(form =>
                            wanted.All(form.Tag.Split(',', ' ').Contains)
                            && (!form.Has(Gram.Substandard) || wanted.Intersect(["Infr", "Erro", "Dist"]).Any())
                        )
                        .OrderBy(form =>
                            (form.Has(Gram.Variant) ? 100 : 0)
                            + (((form.Grams ^ parse.Grams) & Gram.PartOfSpeech) == 0 ? 0 : 20)
                            + (int)ulong.PopCount((ulong)(form.Grams ^ parse.Grams))
                        )
                        .Take(1)
                )
                .Select(form => Read(form, known)),
        ];
    }

    /// <summary>Cuts a word, right or wrong, into morphs by Tikhonov's school conventions.</summary>
    public static IReadOnlyList<Morph> Segment(string word) => SegmentAll([word])[0];

    /// <summary>As <see cref="Segment"/> for many words at once, which is several times faster.</summary>
    public static IReadOnlyList<IReadOnlyList<Morph>> SegmentAll(IReadOnlyList<string> words) =>
        [
            .. Resources
                .Default.Segmenter.Segment([.. words.Select(word => Letters.Key(word))])
                .Select((morphs, i) => MorphNotation.Restore(words[i], morphs)),
        ];

    /// <summary>Lemmas that share a root, or an allomorph of it, with the word; the commonest first.</summary>
    /// <param name="word">Any form.</param>
    /// <param name="most">The most lemmas to give.</param>
    public static IReadOnlyList<string> Relatives(string word, int most = 30)
    {
        string lemma = Parses(word) is ([var parse, ..], true) ? Letters.Fold(parse.Lemma) : Letters.Key(word);
        var roots = (Resources.Default.RootIndex.MorphsOf(lemma) ?? Resources.Default.Segmenter.Segment(lemma)).Where(
            morph => morph.Type == MorphType.Root
        );
        return
        [
            .. roots
                .SelectMany(root => Resources.Default.RootIndex.Relatives(root.Text))
                .Distinct()
                .Where(other => other != lemma && !Words.Ranking.Decency.IsObscene(other))
                .Take(most)
                .Select(key => Words.WordDetector.WithYo(Resources.Default, key)),
        ];
    }

    private static (Parse[] Parses, bool Known) Parses(string word)
    {
        string plain = Letters.Normalize(word.AsSpan().Trim());
        var known = Resources.Default.Dictionary.Analyze(plain);

        // A typed ё rules out the readings with е, but never the reverse.
        var withYo = plain.Contains('ё') ? Array.FindAll(known, parse => parse.Word == plain) : [];
        return known.Length > 0
            ? (withYo.Length > 0 ? withYo : known, true)
            : (
                plain.Length > 0 && plain.All(c => c == '-' || Letters.IsRussian(c))
                    ? Resources.Default.Guesser.Guess(plain)
                    : [],
                false
            );
    }

    private static Reading Read(Parse parse, bool known) =>
        new()
        {
            Word = parse.Word,
            Lemma = parse.Lemma,
            Grammemes = parse.Tag.Split(',', ' '),
            Known = known,
            Substandard = parse.Has(Gram.Substandard),
            Name = parse.Has(Gram.Proper),
        };
}
