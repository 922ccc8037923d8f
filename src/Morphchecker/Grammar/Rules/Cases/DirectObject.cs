using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>The object of a transitive verb is accusative: читаю книгу, вижу брата.</summary>
internal sealed class DirectObject() : WordRule(RuleId.Case, Nouns, Topic.DirectObject, Topic.VerbGovernment)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мама купила [новая сумка>новую сумку].",
                "Я пью [вода>воду].",
                "Мы разбудили [наш учитель>нашего учителя].",
                "Он хочет купить [машина>машину].",
                "Я купил хлеб и [рыба>рыбу].",
                "Вчера я потерял [шапке>шапку].",
                "Дети кормят [собаки>собак].",
                "[Эта песня>Эту песню] я часто пою.",
                "Мы смотрели [новая комедия>новую комедию].",
                "Каждое утро я ем [каша>кашу].",
                "Папа моет [машина>машину].",
                "Я купил [нового стола>новый стол].",
                "Моя мама очень вкусно готовит [рыба>рыбу].",
                "Мы хотим снять [небольшая квартира>небольшую квартиру] в центре.",
            ],
            Allows:
            [
                "Книгу читает мама.",
                "Так сказал брат.",
                "Он пишет ручкой.",
                "Я купил сестре цветы.",
                "Мы не читали газет.",
                "Выпей воды.",
                "Меня зовут Анна.",
            ]
        );

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.Of(noun) is not { IsBare: true } phrase
            || phrase.CanBe(Gram.Accs)
            || Complements.GovernorOf(phrase) is not { } verb
            || !verb.Is(Gram.Tran)
            || verb.Is(Gram.Pssv)
            || Frames.Of(verb) is { Taught.Length: > 0 }
            || verb.Lemma is "звать" or "называть" or "назвать" or "значить" or "стоить" or "есть"
                && (verb.Lemma != "есть" || verb.Form == "есть")
        )
        {
            return null;
        }

        bool isTaken = noun.FirstConjunct == noun && verb.Object is not null;
        if (isTaken || !(phrase.CanBe(Gram.Nomn) ? !IsPartitive(phrase, verb) : IsStray(phrase, verb)))
        {
            return null;
        }

        string reason =
            noun.Is(Gram.Noun)
            && noun.Is(Gram.Anim)
            && phrase.Meant()?.Has(Gram.Masc | Gram.Plur) == true
            && !noun.Form.EndsWith('а')
                ? "object-animate"
                : "object";
        var proposal = Fix(reason, verb, phrase.In(Gram.Accs));
        return noun.Is(Gram.Npro) ? proposal?.About(Topic.DirectObject, Topic.Pronouns) : proposal;
    }

    private static bool IsPartitive(NounPhrase phrase, Word verb) =>
        phrase.CanBe(Gram.Gent) && (verb.Near(word => word.Form == "не") || !phrase.Noun.IsLiving);

    // Other cases have uses beside any verb: to whom, with what, some of. The tagger must want the accusative too.
    private static bool IsStray(NounPhrase phrase, Word verb) =>
        phrase.Noun.Intended.Has(Gram.Accs)
        && phrase.Noun.Index > verb.Index
        && phrase.Noun.Right?.Is(Gram.Numr) != true
        && !(phrase.CanBe(Gram.Ablt) && verb.Near(word => word != phrase.Noun && word.Form is "его" or "ее" or "их"))
        && !(phrase.CanBe(Gram.Gent) && verb.Near(word => word.Form is "не" or "ни"))
        && verb.FindRight(word => word.Is(Gram.Infn)) is null
        && !verb.Has(Relation.ComplementClause);
}
