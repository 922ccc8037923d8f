using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Он, она and они begin with н- after a preposition, and only there.</summary>
internal sealed class PronounAfterPreposition()
    : WordRule(RuleId.Pronoun, AnyWord, Topic.Pronouns, Topic.PrepositionCase)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я часто думаю о [ей>ней].",
                "Мы пойдём к [ему>нему] завтра.",
                "У [их>них] есть собака.",
                "Это подарок для [её>неё].",
                "Я давно знаю [него>его].",
                "У [его>него] красивые глаза.",
                "Я гуляю с [им>ним].",
                "Позвони [ней>ей] вечером.",
                "Мы идём к [им>ним] в гости.",
                "Мы говорили с [ими>ними] вчера.",
                "Я живу рядом с [ей>ней].",
                "Я позвоню [нему>ему] завтра.",
                "Это письмо от [его>него].",
            ],
            Allows:
            [
                "Мы пойдём к его брату.",
                "У её сестры есть дом.",
                "Благодаря ему я здесь.",
                "Я думаю о нём.",
                "Это для их же блага.",
            ]
        );

    public override IEnumerable<string> Triggers => ["он", "она", "оно", "они", "его", "ее", "их"];

    protected override Proposal? Check(Word pronoun)
    {
        if (
            !pronoun.MightBe(Gram.Npro)
            || !pronoun.MightBe(Gram.Per3)
            || pronoun.Form is ['о', ..]
            || pronoun.Is(Gram.Verb | Gram.Noun)
            || pronoun.IsName
        )
        {
            return null;
        }

        var preposition = pronoun.Before is { } before && before.Is(Gram.Prep) ? before : null;
        if (pronoun.Form is ['н', ..])
        {
            bool isGoverned =
                pronoun.Previous is null
                || pronoun.Previous.MightBe(Gram.Prep | Gram.Comp)
                || pronoun.Previous.Form is "и" or "или" or "самого"
                || pronoun.Has(Relation.Preposition)
                || pronoun.Before is { Before: { } far } near && far.Is(Gram.Prep) && near.Is(Gram.Modifier);
            bool startsClause =
                pronoun.Previous is null && pronoun.NextContent is { IsPredicative: true, Form: not ("есть" or "нет") };
            return
                (!isGoverned || startsClause)
                && pronoun.Form != "нем"
                && pronoun.Find(word => word.IsPredicative || word.Is(Gram.Infn)) is { } verb
                && verb.Form is not ("есть" or "нет")
                ? Fix("pronoun-plain", pronoun, [Replace(pronoun, pronoun.Form == "нее" ? "её" : pronoun.Form[1..])])
                : null;
        }

        var cases =
            preposition is null ? Gram.None
            : preposition.Plain == "о" ? Gram.Loct
            : Prepositions.Cases(preposition.Form);
        if (
            cases == Gram.None
            || preposition!.Form is "благодаря" or "согласно" or "навстречу" or "вопреки" or "вне"
            || pronoun.Form is "его" or "ее" or "их" && Owns(pronoun, cases)
            || pronoun.Right?.Is(Gram.Prtf) == true
        )
        {
            return null;
        }

        var personal = pronoun.Readings.Where(reading => reading.Has(Gram.Npro)).ToArray();
        var own = personal.Aggregate(Gram.None, (all, reading) => all | reading.Grams) & cases;
        var wanted =
            own != Gram.None ? own
            : preposition.Plain == "с" ? Gram.Ablt
            : cases.Has(Gram.Loct) ? Gram.Loct
            : cases;
        var source = personal.FirstOrDefault(reading => reading.Has(wanted), personal[0]);
        var proposal = Fix(
            "pronoun-n",
            preposition,
            Forms.Change(pronoun, Forms.Of(source, wanted | Gram.AfterPreposition))
        );
        return preposition.Form == "у" ? proposal?.About(Topic.Pronouns, Topic.HaveConstruction) : proposal;
    }

    // Его before a noun is "his". After у the noun must be in the preposition's case, or the clause have more to say.
    private static bool Owns(Word pronoun, Gram cases)
    {
        var next = pronoun.After;
        if (next is null or { IsMark: true, Form: not ("«" or "\"" or "..." or "…") })
        {
            return false;
        }

        if (next.Form is "же" or "и" or "или" || !next.IsRussian || !next.IsKnown)
        {
            return next.Form != "и" || next.After?.IsPredicative != true;
        }

        var noun = next.FindRight(word => word.Is(Gram.Noun));
        noun =
            next.MightBe(Gram.Noun) && !next.Is(Gram.Modifier | Gram.Verb | Gram.Advb) ? next
            : next.Is(Gram.Modifier | Gram.Numr) || next.Is(Gram.Advb) && next.After?.Is(Gram.Modifier) == true
                ? noun ?? next
            : null;
        if (noun is null || pronoun.Before!.Form != "у")
        {
            return noun is not null;
        }

        return noun.FindRight(word => word.IsPredicative || word.IsNominative || word.Is(Gram.Numr)) is not null
                && noun.IsLiving
            || NounPhrase.Of(noun)?.CanBe(cases) != false
                && !next.Is(Gram.Numr)
                && (
                    noun.IsLiving
                    || !noun.CanBe(Gram.Nomn)
                    || noun.MarkAfter != Gap.None
                    || noun.Near(word => word.IsPredicative && !word.IsBe)
                );
    }
}
