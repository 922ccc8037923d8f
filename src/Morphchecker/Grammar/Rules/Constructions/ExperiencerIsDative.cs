using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>The one who likes, needs or feels is in the dative: мне нравится, мне нужно, мне холодно.</summary>
internal sealed class ExperiencerIsDative() : WordRule(RuleId.Case, AnyWord, Topic.DativeExperiencer, Topic.Pronouns)
{
    private static readonly WordList DativeVerbs = WordList.Named("dative-verb");
    private static readonly WordList Needs = WordList.Named("need-word");
    private static readonly WordList States = WordList.Named("state-word");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Я>Мне] очень нравится этот город.",
                "[Мой брат>Моему брату] нужно много работать.",
                "[Она>Ей] холодно.",
                "[Меня>Мне] нравится читать.",
                "[Мы>Нам] нужна помощь.",
                "[Дети>Детям] нельзя пить кофе.",
                "[Я нравлюсь>Мне нравится] музыка.",
                "[Он был>Ему было] скучно.",
                "[Я>Мне] хочется спать.",
                "[Мой друг>Моему другу] нравится футбол.",
                "[Я>Мне] надо идти домой.",
                "[Мы>Нам] было очень весело.",
                "[Студенты>Студентам] трудно писать по-русски.",
                "[Ты>Тебе] можно войти.",
                "[Анна>Анне] нужен новый телефон.",
                "[Она>Ей] понравился фильм.",
                "Вчера [я>мне] пришлось работать.",
            ],
            Allows:
            [
                "Он нравится девушкам.",
                "Я нужен тебе.",
                "Его можно понять.",
                "Она хорошо поёт.",
                "Он кажется умным.",
                "Ты мне нравишься.",
                "У меня холодно.",
            ]
        );

    public override IEnumerable<string> Triggers => [.. DativeVerbs.Words, .. Needs.Words, .. States.Words, "нужный"];

    protected override Proposal? Check(Word predicate)
    {
        bool isVerb = predicate.IsFinite && predicate.In(DativeVerbs);
        bool isNeeded = predicate.Lemma == "нужный" && predicate.Is(Gram.Adjs) && predicate.Form != "нужно";
        bool isState = States.Has(predicate.Form);
        if (
            !(isVerb || isNeeded || isState || Needs.Has(predicate.Form))
            || predicate.Near(IsDative)
            || NounPhrase.Of(predicate.FindLeft(IsPerson)) is not { Numeral: null } person
            || predicate.Near(word => word.IsPredicative && !word.IsBe && (!isVerb || word.IsFinite))
        )
        {
            return null;
        }

        bool isNominative = person.IsBare && person.CanBe(Gram.Nomn);
        var thing = predicate.Find(word =>
            word != person.Noun && word.IsBareIn(Gram.Nomn | Gram.Accs) && !word.FollowsNoun && !word.IsSpan
        );
        var action = predicate.FindRight(word => word.Is(Gram.Infn));
        bool isWrong =
            isVerb ? Feels(predicate, person, thing ?? action)
            : isNeeded ? thing is not null && person.IsBare && (Clauses.Agree(predicate, thing) || !thing.IsLiving)
            : isState
                ? (isNominative || person.IsBare && person.Noun.IsPersonal && (action is null || action.Is(Gram.Intr)))
                    && (thing is null || action is not null)
                    && IsAlone(predicate, person)
            : isNominative
                && (
                    person.Noun.IsPersonal
                    || action is not null && !(person.CanBe(Gram.Accs) && action.Is(Gram.Tran) && thing is null)
                )
                || person.IsBare && action is not null && (action.Is(Gram.Intr) || thing is not null);
        if (!isWrong)
        {
            return null;
        }

        string reason =
            predicate.Lemma.EndsWith("нравиться", StringComparison.Ordinal) ? "likes"
            : isNeeded ? "needs-thing"
            : "feels";
        var rest = isVerb || isNeeded ? Experiencers.Settle(predicate, action is null ? thing : null) : [];
        var be =
            !isVerb && !isNeeded && predicate.Find(word => word.IsBe && word.IsFinite) is { } verb
                ? Experiencers.Settle(verb, null)
                : [];
        return Fix(reason, predicate, All(person.With("", Gram.Datv), rest, be));
    }

    private static bool IsDative(Word word) =>
        (word.IsLiving || word.Is(Gram.Apro))
        && word.IsBareIn(Gram.Datv)
        && !word.FollowsNoun
        && !word.IsBareIn(Gram.Nomn);

    private static bool IsPerson(Word word) =>
        word.IsLiving
        && !word.FollowsNoun
        && !word.Is(Relation.Flat | Relation.Apposition)
        && !word.Is(Gram.Patr | Gram.Surn)
        && !word.Is(Gram.Ablt)
        && NounPhrase.Of(word) is { } phrase
        && (phrase.IsBare || phrase.Plain is "для" or "у" or "к");

    private static bool Feels(Word verb, NounPhrase person, Word? other)
    {
        if (verb.Lemma is "казаться" or "повезти" or "исполниться")
        {
            return person.IsBare
                && person.Noun.IsPersonal
                && (!Clauses.Agree(verb, person.Noun) || verb.Right is null && verb.Next?.Form == "что")
                && !person.CanBe(Gram.Accs);
        }

        bool hasObject =
            other is not null || verb.Next?.Form is "что" or "когда" or "как" || !Clauses.Agree(verb, person.Noun);
        bool mayBeObject =
            !person.CanBe(Gram.Nomn)
            && other is not null
            && other.Is(Gram.Infn)
            && other.Is(Gram.Tran)
            && other.FindRight(word => word.IsBareIn(Gram.Accs)) is null
            && verb.Lemma is not ("нравиться" or "понравиться");
        return hasObject
            && !mayBeObject
            && (person.IsBare || person.Plain == "для" || person.Plain == "у" && verb.Lemma == "нравиться");
    }

    // Nothing but быть, adverbs, a place or an infinitive stands beside the state.
    private static bool IsAlone(Word state, NounPhrase person) =>
        (person.Noun.IsPersonal || state.Right?.Is(Gram.Infn | Gram.Prep) != false)
        && state.Right?.Is(Gram.Modifier | Gram.Advb | Gram.Grnd) != true
        && !state.Is(Gram.Comp)
        && !state.Is(Relation.Conjunct)
        && (
            !state.Is(Relation.Adverb)
            || state.Head is { } head
                && (head.IsBe || head.Is(Gram.Infn) && state.Form is not ("хорошо" or "плохо" or "легко" or "весело"))
        )
        && !person.Noun.Is(Relation.Conjunct)
        && state.After?.Form != "и";
}
