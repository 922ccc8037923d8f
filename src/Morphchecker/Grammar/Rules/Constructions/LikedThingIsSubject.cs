using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>What is liked or needed is the subject, and the predicate agrees with it.</summary>
internal sealed class LikedThingIsSubject() : WordRule(RuleId.Case, AnyWord, Topic.DativeExperiencer, Topic.SubjectVerb)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мне нравится [эту песню>эта песня].",
                "Ей [нравится>нравятся] старые фильмы.",
                "Мне [нужен>нужна] новая куртка.",
                "Нам [нужно>нужны] деньги.",
                "Тебе [понравился>понравилась] выставка?",
                "Им [нравятся>нравится] играть в футбол.",
                "Ему нужна [машину>машина].",
                "Мне [надо>нужен] словарь.",
                "Мне нравится [русскую музыку>русская музыка].",
                "Мне [нравлюсь>нравится] эта песня.",
            ],
            Allows:
            [
                "Мне нравится читать книги.",
                "Мне нужно время.",
                "Ей нужно много денег.",
                "Дети нравятся мне.",
                "Мне нужно купить хлеб.",
                "Мне нравится чай и кофе.",
            ]
        );

    public override IEnumerable<string> Triggers => ["нравиться", "понравиться", "нужный", "нужно", "надо"];

    protected override Proposal? Check(Word predicate)
    {
        bool likes = predicate.IsFinite && predicate.Lemma is "нравиться" or "понравиться";
        bool needs = predicate.Form is "нужен" or "нужна" or "нужно" or "нужны" or "надо";
        if (!(likes || needs) || predicate.Find(word => word.IsBareIn(Gram.Datv) && word.IsLiving) is not { } person)
        {
            return null;
        }

        var thing = predicate.Find(word =>
            word != person
            && word.IsBareIn(Gram.Nomn | Gram.Accs)
            && !word.FollowsNoun
            && !(word.IsSpan && word.Lemma != "время")
        );
        if (predicate.Find(word => word.Is(Gram.Infn)) is { } action)
        {
            bool isImpersonal =
                action.Index > predicate.Index
                && (thing is null || thing.Index > action.Index)
                && predicate.FindEarlier(word => word.IsNominative && word != person) is null;
            return isImpersonal
                ? Fix("liked-action", action, Experiencers.Settle(predicate, null))?.Under(RuleId.SubjectAgreement)
                : null;
        }

        if (
            thing is null
            || thing.IsCounted
            || thing.Has(Relation.Conjunct) && thing.IsNominative
            || IsUnclear(thing)
            || thing.CanBe(Gram.Gent) && predicate.Form is "нужно" or "надо" && predicate.HasNe
        )
        {
            return null;
        }

        var changes = needs ? Needed(predicate, thing) : Experiencers.Settle(predicate, thing);
        if (changes is [var main, ..] && main.At == predicate.Index)
        {
            return Fix("liked-agrees", thing, changes)
                ?.Under(RuleId.SubjectAgreement)
                .About(Topic.DativeExperiencer, needs ? Topic.ShortLongAdverb : Topic.SubjectVerb);
        }

        return Fix(needs ? "needs-thing" : "likes", predicate, changes)
            ?.About(Topic.DativeExperiencer, Topic.DirectObject);
    }

    // Надо and нужно have no other forms, so the form is taken from нужен.
    private Change[]? Needed(Word predicate, Word thing)
    {
        var phrase = NounPhrase.Of(thing)!.Value;
        var form = Forms.OfAdjective(Resources, "нужен", Clauses.Asks(thing));
        var be = predicate.Find(word => word.IsBe && word.IsFinite) is { } verb ? Put(verb, Clauses.Asks(thing)) : [];
        return All(phrase.CanBe(Gram.Nomn) ? [] : phrase.In(Gram.Nomn), Forms.Change(predicate, form), be);
    }

    // Words whose number or role cannot be told from their form.
    private static bool IsUnclear(Word thing) =>
        thing.Lemma is "что" or "который" or "это" or "этот" or "весь" or "ничто"
        || thing.IsPersonal && !thing.IsNominative
        || thing.IsName && thing.IsLiving
        || thing.Form == "правда"
        || thing.MightBe(Gram.Name) && thing.IsCapitalised
        || thing.Form == "друг" && thing.Right?.Lemma == "друг"
        || !NounPhrase.Of(thing)!.Value.IsPlain;
}
