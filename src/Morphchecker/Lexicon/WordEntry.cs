using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Lexicon;

/// <summary>What the lexicon shows a user of one word: its readings, its paradigms, and any form of it.</summary>
internal sealed class WordEntry
{
    /// <summary>Particles inside a name stay small: Ростов-на-Дону.</summary>
    private const int LongestParticle = 2;

    // What Inflect gives up first, when no form has all that the typed one has.
    private const int VariantPenalty = 100;
    private const int PartOfSpeechPenalty = 20;

    private readonly Resources resources;
    private readonly string typed;
    private readonly WordForm[] readings;
    private readonly bool known;
    private readonly Dictionary<Lexeme, FormUses> uses = [];

    public WordEntry(Resources resources, string word)
    {
        this.resources = resources;
        typed = word.Trim();
        string plain = Letters.Normalize(typed);
        var listed = resources.Guesser.Listed(plain);

        // A typed ё rules out the readings with е, but never the reverse.
        var withYo = plain.Contains('ё') ? Array.FindAll(listed, parse => parse.Word == plain) : [];
        known = listed.Length > 0;
        bool russian = plain.Length > 0 && plain.All(c => c == '-' || Letters.IsRussian(c));
        readings =
            known || !russian ? Array.ConvertAll(withYo.Length > 0 ? withYo : listed, parse => new WordForm(parse))
            : HyphenatedWords.Read(resources, plain) is [_, ..] pairs ? pairs
            : Array.ConvertAll(resources.Guesser.Guess(plain), parse => new WordForm(parse));
    }

    /// <summary>The folded lemma of the likeliest reading, if the dictionary has the word.</summary>
    public string? KnownLemma => known ? Letters.Fold(readings[0].Head.Lemma) : null;

    private IEnumerable<WordForm> OneOfEachLexeme => readings.DistinctBy(reading => reading.Lexemes);

    public IReadOnlyList<Reading> Readings() => Distinct(readings.Select(form => Read(form) with { Word = form.Word }));

    public IReadOnlyList<Paradigm> Paradigms() =>
        [
            .. OneOfEachLexeme
                .Select(ParadigmOf)
                .DistinctBy(paradigm => string.Join(' ', paradigm.Forms.Select(Identity))),
        ];

    /// <param name="wanted">Grammemes, spelled as in the dictionary's tags.</param>
    public IReadOnlyList<Reading> Inflect(string[] wanted) =>
        Distinct(OneOfEachLexeme.SelectMany(reading => Inflect(reading, wanted)));

    private static string[] GrammemesOf(Parse form) => form.Tag.Split(',', ' ');

    private static string Identity(Reading reading) =>
        $"{reading.Word} {reading.Lemma} {string.Join(',', reading.Grammemes.Order(StringComparer.Ordinal))}";

    private static Reading[] Distinct(IEnumerable<Reading> readings) => [.. readings.DistinctBy(Identity)];

    // The forms by which dictionaries tell one paradigm from another: пишу, пишешь; листа, листы.
    private static Gram[] KeyCells(Parse lemma) =>
        lemma.Has(Gram.Verbal) ? [Gram.Per1 | Gram.Sing, Gram.Per2 | Gram.Sing]
        : lemma.Has(Gram.Noun) ? [Gram.Gent | Gram.Sing, Gram.Nomn | Gram.Plur]
        : [];

    private IEnumerable<Reading> Inflect(WordForm reading, string[] wanted)
    {
        bool substandard = wanted.Intersect(["Infr", "Erro", "Dist"]).Any();
        var fitting = reading
            .Forms.Where(form => wanted.All(GrammemesOf(form.Head).Contains))
            .Where(form => substandard || !Read(form).Substandard)
            .ToList();
        int Distance(WordForm form)
        {
            var differences = form.Head.Grams ^ reading.Head.Grams;
            return (form.Head.Has(Gram.Variant) ? VariantPenalty : 0)
                + (differences.Has(Gram.PartOfSpeech) ? PartOfSpeechPenalty : 0)
                + (int)ulong.PopCount((ulong)differences);
        }

        var nearest = fitting.OrderBy(Distance).Take(1);
        var rivals = nearest.SelectMany(best => fitting.Where(form => form.Head.Grams == best.Head.Grams));
        return CommonestFirst(rivals);
    }

    private Paradigm ParadigmOf(WordForm reading)
    {
        var forms = reading.Forms.ToList();
        var keyForms =
            from cell in KeyCells(reading.Head.Lexeme.Lemma)
            from form in CommonestFirst(forms.Where(form => (form.Head.Grams & (cell | Gram.Impr | Gram.Patr)) == cell))
                .Take(1)
            where form.Use == FormUse.Usual
            select form.Word;
        return new Paradigm
        {
            Lemma = Read(reading.Lemma),
            KeyForms = [.. keyForms.Distinct()],
            Forms = Distinct(forms.Select(Read)),
        };
    }

    private FormUses UsesOf(WordForm form)
    {
        var lexeme = form.Head.Lexeme;
        return uses.GetValueOrDefault(lexeme) ?? (uses[lexeme] = new FormUses(resources, lexeme));
    }

    private IEnumerable<Reading> CommonestFirst(IEnumerable<WordForm> rivals) =>
        rivals.OrderBy(form => UsesOf(form).Rank(form.Head)).Select(Read).OrderBy(form => form.Use);

    private Reading Read(WordForm form)
    {
        var use = UsesOf(form).Of(form.Head, known);
        return new Reading
        {
            Word = Written(form),
            Lemma = Written(form.Lemma),
            Grammemes = GrammemesOf(form.Head),
            Known = known,
            Substandard =
                form.Head.Has(Gram.Substandard) && use is FormUse.Colloquial or FormUse.Wrong or FormUse.Abbreviation,
            Name = form.Head.Has(Gram.Proper),
            Use = use,
        };
    }

    private string Written(WordForm form)
    {
        var head = form.Head;
        if (!known)
        {
            return head.Has(Gram.Proper) || resources.Frequencies.Of(Letters.Key(typed)).IsName
                ? Capitals.Copy(typed, form.Word)
                : form.Word;
        }

        bool acronym = head.Lexeme.Citation.Has(Gram.Abbr) && head.Has(Gram.Fixd);
        if (acronym && (head.Has(Gram.Proper) || resources.Frequencies.Of(form.Word).IsAlwaysCapitalised))
        {
            return form.Word.ToUpperInvariant();
        }

        string[] parts = form.Word.Split('-');
        bool IsParticle(int i) => i > 0 && i < parts.Length - 1 && parts[i].Length <= LongestParticle;
        return head.Has(Gram.Proper)
            ? string.Join('-', parts.Select((part, i) => IsParticle(i) ? part : Capitals.Title(part)))
            : form.Word;
    }
}
