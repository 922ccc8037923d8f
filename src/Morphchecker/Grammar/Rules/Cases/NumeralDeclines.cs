using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Outside the nominative and the accusative, a numeral and its plural noun share one case.</summary>
internal sealed class NumeralDeclines()
    : WordRule(RuleId.Case, Gram.Noun | Gram.Numr, Topic.Numerals, Topic.PrepositionCase)
{
    private static readonly WordList Numbered = WordList.Named("numbered");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я живу на [три>третьем] этаже.",
                "Банк открыт с [десять>десяти] до пяти.",
                "Я живу с [два друга>двумя друзьями].",
                "Магазин открыт до [пять>пяти] часов.",
                "Он был в [три>трёх] странах.",
                "Мы говорили о двух [книги>книгах].",
                "Мы ждали около [два часа>двух часов].",
                "Она пришла с тремя [подруги>подругами].",
                "Магазин работает с [девять>девяти] часов.",
            ],
            Allows:
            [
                "Я приду в два часа.",
                "Он дал им по два яблока.",
                "Она живёт с двумя детьми.",
                "Мы ждали около двух часов.",
                "Я вижу трёх студентов.",
            ]
        );

    protected override Proposal? Check(Word word) =>
        word.Is(Gram.Numr) ? Alone(word)
        : Numbers.MayCount(word) ? WithNoun(word)
        : null;

    // С девяти до шести: the hour is understood.
    private Proposal? Alone(Word numeral) =>
        numeral.Before is { Plain: "с" or "до" or "после" or "около" } preposition
        && Numbers.CountOf(numeral) != Count.Other
        && !Numbers.CasesOf(numeral).Has(Gram.Gent | Gram.Ablt)
        && (numeral.Right is null || numeral.Right!.Form == "до")
        && (preposition.Before?.Is(Gram.Numr) != true || preposition.Form == "до")
            ? Fix("preposition", preposition, Put(numeral, Gram.Gent), ("case", Gram.Gent))
                ?.About(Topic.Numerals, Topic.TimeExpressions)
            : null;

    // На два этаже: a singular noun that is numbered takes an ordinal.
    private Proposal? Ordinal(NounPhrase phrase, Word numeral)
    {
        var wanted = Gram.Adjf | Gram.Loct | Gram.Sing | (phrase.Noun.Grams & Gram.Gender);
        var form = numeral
            .Reading!.Value.Lexeme.Forms.Where(one =>
                one.Has(Gram.Anum) && !one.Has(Gram.Substandard) && (one.Grams & wanted) == wanted
            )
            .Cast<Parse?>()
            .FirstOrDefault();
        return Fix("ordinal", phrase.Noun, Forms.Change(numeral, form))?.Under(RuleId.WordForm);
    }

    private Proposal? WithNoun(Word noun)
    {
        if (
            NounPhrase.Of(noun) is not { Numeral: { } numeral, IsPlain: true } phrase
            || !numeral.Is(Gram.Numr)
            || Numbers.CountOf(numeral) == Count.Other && numeral.Lemma != "несколько"
            || FollowsOtherRule(phrase, numeral, noun)
        )
        {
            return null;
        }

        if (
            phrase.Plain is "в" or "на"
            && noun.In(Numbered)
            && noun.CanBe(Gram.Loct, Gram.Sing)
            && !noun.CanBe(Gram.Gent)
            && !phrase.IsModified
        )
        {
            return Ordinal(phrase, numeral);
        }

        var own = Numbers.CasesOf(numeral);
        var allowed =
            phrase.Plain == "" ? Gram.Case
            : phrase.Plain == "о" ? Gram.Loct
            : Prepositions.Cases(phrase.Plain);
        var plural = PluralCases(noun);
        if (own.Has(Gram.Nomn))
        {
            bool isLocated = phrase.Plain is "в" or "на" && plural == Gram.Loct && !noun.IsTime;
            var wanted =
                isLocated || phrase.Plain == "о" ? Gram.Loct
                : allowed.Has(Gram.Accs) ? Gram.None
                : phrase.Plain == "с" ? (noun.IsTime ? Gram.Gent : Gram.Ablt)
                : allowed;
            return wanted == Gram.None
                ? null
                : Fix(
                    "numeral-case",
                    phrase.Preposition!,
                    All(Numerals(phrase, wanted), Numbers.IsHourOfDay(noun) ? [] : phrase.In(wanted | Gram.Plur)),
                    ("case", wanted)
                )
                    ?.About(Topic.Numerals, noun.IsTime ? Topic.TimeExpressions : Topic.PrepositionCase);
        }

        var fitting = own & allowed & (noun.Is(Gram.Anim) ? Gram.Case : ~Gram.Accs);
        if (fitting == Gram.None || plural.Has(fitting) || noun.Is(Gram.Fixd))
        {
            return null;
        }

        var shared =
            fitting.Has(noun.Intended & Gram.Case) && phrase.IsBare ? noun.Intended & Gram.Case
            : fitting.Has(Gram.Loct) && !phrase.IsBare ? Gram.Loct
            : fitting.Has(Gram.Gent) ? Gram.Gent
            : fitting.Has(Gram.Datv) ? Gram.Datv
            : Gram.Ablt;
        return Fix("numeral-noun", numeral, phrase.In(shared | Gram.Plur), ("case", shared));
    }

    private static Gram PluralCases(Word noun)
    {
        var cases = Gram.None;
        foreach (var reading in noun.Readings)
        {
            cases |= reading.Has(Gram.Plur) ? reading.Grams & Gram.Case : Gram.None;
        }

        return cases;
    }

    private static Change[]? Numerals(NounPhrase phrase, Gram wanted) =>
        All([.. phrase.Noun.Tree.Words[phrase.Start.Index..phrase.First.Index].Select(word => Put(word, wanted))]);

    // Ordinals, hours, по два and thousands have patterns of their own.
    private static bool FollowsOtherRule(NounPhrase phrase, Word numeral, Word noun) =>
        phrase.First.Lemma == "один"
        || phrase.First.Is(Gram.Anum)
        || Numbers.IsHourOfDay(noun) && !Numbers.CasesOf(numeral).Has(Gram.Nomn)
        || phrase.Plain == "по"
        || phrase.Start.Is(Gram.Apro)
        || phrase.Plain == "без" && noun.IsHour
        || numeral.Head != noun && !noun.IsTime
        || noun.IsMeasure && noun.Lemma is "тысяча" or "миллион" or "миллиард";
}
