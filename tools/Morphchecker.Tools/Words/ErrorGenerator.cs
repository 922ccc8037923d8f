using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Sources;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Tools.Words;

/// <summary>Makes the errors of the paper's Table 1 from paradigms and morphs, since real ones are too few to learn from.</summary>
internal sealed class ErrorGenerator(Resources resources, Random random, LetterChannel letters)
{
    private static readonly string[] NounSuffixes =
    [
        "ость",
        "от",
        "ств",
        "ени",
        "ани",
        "ник",
        "к",
        "изм",
        "ист",
        "тель",
        "щик",
        "ец",
        "ци",
        "иц",
    ];
    private static readonly string[] AdjectiveSuffixes =
    [
        "н",
        "ск",
        "ов",
        "ическ",
        "альн",
        "ичн",
        "ивн",
        "тельн",
        "лив",
        "ист",
        "енн",
        "онн",
    ];
    private static readonly string[] Prefixes =
    [
        "в",
        "вы",
        "до",
        "за",
        "из",
        "на",
        "не",
        "о",
        "об",
        "от",
        "пере",
        "по",
        "под",
        "при",
        "про",
        "раз",
        "с",
        "у",
        "без",
        "а",
    ];

    /// <summary>A non-word that a learner might build for this form, or null when the attempt gave a word.</summary>
    public string? Misinflect(Parse form) =>
        NonWord(resources, random.NextSingle() < 0.25f ? OtherStem(form) : OtherEnding(form));

    /// <summary>The wrong form that the dictionary lists in this form's cell, if any.</summary>
    public static string? Substandard(Resources resources, Parse form) =>
        NonWord(
            resources,
            form.Lexeme.Forms.Where(p => p.Cell == form.Cell && p.Has(Gram.Substandard))
                .Select(p => p.Word)
                .FirstOrDefault()
        );

    /// <summary>The word as it may be heard: two or three vowels are those that they sound like unstressed.</summary>
    public string? Mishear(Parse form)
    {
        string word = Letters.Fold(form.Word);
        if (
            random.Next(3) == 0
            && Array.FindAll(SoundSource.Clusters, cluster =>
                word.Contains(cluster.Written, StringComparison.Ordinal) && cluster.Written.Length > 1
            )
                is [_, ..] clusters
        )
        {
            var (sound, written) = clusters[random.Next(clusters.Length)];
            return NonWord(resources, word.Replace(written, sound, StringComparison.Ordinal));
        }

        char[] heard = [.. word];
        int[] places = [.. Enumerable.Range(0, heard.Length).Where(i => "оаеия".Contains(heard[i]))];
        random.Shuffle(places);
        foreach (int i in places.Take(2 + random.Next(2)))
        {
            heard[i] = heard[i] switch
            {
                'о' => 'а',
                'а' => 'о',
                'и' => 'е',
                _ => 'и',
            };
        }

        return places.Length > 2 ? NonWord(resources, new string(heard)) : null;
    }

    public string? Misderive(Parse form)
    {
        var morphs = resources.RootIndex.MorphsOf(form);
        int root = morphs.FindIndex(m => m.Type == MorphType.Root),
            last = morphs.FindLastIndex(m => m.Type is MorphType.Root or MorphType.Suffix);
        if (
            root < 0
            || !form.Has(Gram.Noun | Gram.Adjectival | Gram.Advb | Gram.Verb | Gram.Infn)
            || form.Word.Length < 6
        )
        {
            return null;
        }

        string suffix = Pick(form.Has(Gram.Noun) ? NounSuffixes : AdjectiveSuffixes);
        bool suffixed = morphs[last].Type == MorphType.Suffix && form.Has(Gram.Noun | Gram.Adjf);
        switch (random.Next(9))
        {
            case 0 when suffixed:
                morphs.RemoveAt(last);
                break;
            case 1 or 7 when form.Has(Gram.Adjf) && !suffixed:
                morphs.Insert(last + 1, new Morph(random.Next(2) == 0 ? "н" : suffix, MorphType.Suffix));
                break;
            case 2 or 7 or 8 when suffixed:
                return NonWord(
                    resources,
                    Resuffixed(string.Concat(morphs.Take(last).Select(m => m.Text)), suffix, form)
                );
            case 3 when root > 0:
                morphs.RemoveAt(random.Next(root));
                break;
            case 4 when random.Next(3) == 0:
                morphs.Insert(0, new Morph(Pick(Prefixes), MorphType.Prefix));
                break;
            case 5 when root > 0:
                morphs[0] = morphs[0] with { Text = Pick(Prefixes) };
                break;
            case 6
                when Alternations
                    .OfConsonant(morphs[root].Text)
                    .Where(r => resources.RootIndex.AreAllomorphs(morphs[root].Text, r))
                    .ToArray()
                    is [_, ..] others:
                morphs[root] = morphs[root] with { Text = Pick(others) };
                break;
            default:
                return null;
        }

        return NonWord(resources, string.Concat(morphs.Select(m => m.Text)));
    }

    private static string? NonWord(Resources resources, string? word) =>
        word is null || Letters.Fold(word) is var key && resources.Frequencies.Of(key).Packed != 0
            ? null
            : Letters.Fold(word);

    // The new stem is inflected as words with its suffix are.
    private string? Resuffixed(string stem, string suffix, Parse form)
    {
        string lemma =
            stem
            + suffix
            + (
                form.Has(Gram.Adjf)
                    ? suffix[^1] == 'к'
                        ? "ий"
                        : "ый"
                    : suffix switch
                    {
                        "от" or "к" or "иц" => "а",
                        "ств" => "о",
                        "ени" or "ани" => "е",
                        "ци" => "я",
                        _ => "",
                    }
            );
        return resources
            .Guesser.ByTail(lemma)
            .Where(p => p.Word == p.Lemma && p.Grams.WordClass() == form.Grams.WordClass())
            .Select(p => p.Lexeme.InCell(form.Cell)?.Word)
            .FirstOrDefault();
    }

    private string Pick(string[] items) => items[random.Next(items.Length)];

    private string? OtherEnding(Parse form)
    {
        var table = resources.AffixTable;
        var parts = resources.Endings.Split(form);
        string[] endings =
            form.Has(Gram.Verb) ? Endings.Present
            : form.Has(Gram.Noun) == random.Next(10) > 0 ? ["", .. Endings.Noun[..^2]]
            : Endings.Adjective[..^8];
        var own = form.Grams.Cell() & (Gram.Case | Gram.Number | Gram.Person);
        string[] fitting =
        [
            .. endings.Where(e =>
                e != parts.Ending
                && table.Affixes.Find(e) is > 0 and var row
                && table.Marks(row, Gram.PartOfSpeech, own)
            ),
        ];
        return fitting.Length == 0 || !own.Has(Gram.Case | Gram.Person) || form.Has(Gram.Fixd | Gram.Npro | Gram.Prtf)
            ? null
            : parts.Stem + Draw(fitting, parts, form) + parts.Postfix;
    }

    // Learners mostly pick an ending that looks like the right one, and seldom one from another part of speech.
    private string Draw(string[] endings, Inflected parts, Parse form)
    {
        var table = resources.AffixTable;
        double[] weights =
        [
            .. endings.Select(ending =>
                Math.Exp(-0.8f * letters.Cost(parts.Stem + ending, parts.Stem + parts.Ending))
                * (
                    table.Marks(
                        table.Affixes.Find(ending),
                        form.Grams & Gram.PartOfSpeech,
                        form.Grams & (Gram.Case | Gram.Number | Gram.Person)
                    )
                        ? 1
                        : 0.25f
                )
            ),
        ];
        double left = random.NextDouble() * weights.Sum();
        return endings.Where((_, i) => (left -= weights[i]) <= 0).FirstOrDefault(endings[^1]);
    }

    private string? OtherStem(Parse form)
    {
        var parts = resources.Endings.Split(form);
        string[] stems =
        [
            .. form
                .Lexeme.Forms.Where(p => p.Has(Gram.Noun | Gram.Verb | Gram.Infn) && !p.Has(Gram.Substandard))
                .Select(p => resources.Endings.Split(p).Stem)
                .Distinct()
                .Where(s => s != parts.Stem),
        ];
        if (stems.Length == 0 || !form.Has(Gram.Noun | Gram.Verb))
        {
            return null;
        }

        string stem = random.Next(2) == 0 ? stems[0] : Pick(stems),
            ending = parts.Ending;
        if (stem.Length > 0 && Letters.IsVowel(stem[^1]) && form.Has(Gram.Person))
        {
            ending = ending switch
            {
                "у" => "ю",
                "ут" or "ат" or "ят" => "ют",
                ['и', .. var rest] => "е" + rest,
                _ => ending,
            };
        }

        return stem.Length < 2 || (stem[^1] is 'и' && form.Has(Gram.Verb)) ? null : stem + ending + parts.Postfix;
    }
}
