using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>What one becomes, works as or turns out to be is in the instrumental.</summary>
internal sealed class InstrumentalPredicate()
    : WordRule(RuleId.Case, Nouns, Topic.InstrumentalPredicate, Topic.VerbGovernment)
{
    private static readonly WordList Linking = WordList.Named("takes-instrumental");
    private static readonly WordList Occupations = WordList.Named("occupation");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "[Победителю>Победителем] стал наш сосед.",
                "Она стала [актрисе>актрисой].",
                "[Кто>Кем] ты работаешь?",
                "Все считают его [хороший врач>хорошим врачом].",
                "Моя сестра хочет стать [учительница>учительницей].",
                "Он работает [инженер>инженером].",
                "Я хочу быть [хороший врач>хорошим врачом].",
                "Москва является [столица>столицей] России.",
                "Она работает [как переводчица>переводчицей].",
                "Город стал [красивый>красивым].",
                "Мой брат будет [программист>программистом].",
                "Мы стали [друзья>друзьями].",
                "Задача оказалась [трудная>трудной].",
                "Мама работает в школе [учительница>учительницей].",
                "Они хотят стать [врачи>врачами].",
                "Мой отец работает [водитель>водителем].",
                "Она мечтает стать [известная актриса>известной актрисой].",
                "В детстве он хотел быть [космонавт>космонавтом].",
                "Этот город является [центр>центром] региона.",
                "После университета я буду [переводчик>переводчиком].",
                "Он стал [хорошего врача>хорошим врачом].",
            ],
            Allows:
            [
                "Здесь работает врач.",
                "Он работает как машина.",
                "Победителем стал наш друг.",
                "Завтра будет праздник.",
                "Он был студент.",
                "У меня может быть температура.",
                "Он стал читать книгу.",
            ]
        );

    public override IEnumerable<string> Triggers => Linking.Words.Append("считать");

    protected override Proposal? Check(Word word)
    {
        if (word is { Form: "кто", Previous: null })
        {
            return Asked(word);
        }

        if (!word.Near(other => other.In(Linking) || Deems(other)))
        {
            return null;
        }

        var phrase = NounPhrase.Of(word);
        bool isAdjective =
            word.Is(Gram.Adjf)
            && !word.Is(Gram.Apro)
            && word.Right?.Is(Gram.Noun | Gram.Modifier) != true
            && !word.Is(Relation.Agreeing);
        bool isLikened = phrase is { Preposition: null } likened && likened.Start.Left?.Form == "как";
        if (
            phrase is not { IsBare: true, Numeral: null, IsPlain: true } && !isAdjective && !isLikened
            || word.Is(Gram.Npro)
            || word.CanBe(Gram.Ablt) && phrase?.CanBe(Gram.Ablt) != false
            || word.FollowsNoun
        )
        {
            return null;
        }

        var start = phrase?.Start ?? word;
        var like = start.Left is { Form: "как" } how ? how : null;
        if (
            (VerbBefore(like ?? start) ?? VerbAfter(word)) is not { } verb
            || !(
                word.CanBe(Gram.Nomn)
                || word.Is(Gram.Noun)
                    && word.Is(Gram.Datv)
                    && Becomes(verb)
                    && verb.Right?.Is(Gram.Infn) != true
                    && word.Right?.Is(Gram.Infn) != true
                || word.Is(Gram.Anim) && word.CanBe(Gram.Accs) && !verb.HasNe
            )
            || word.IsSpan
            || verb.Is(Gram.Per1 | Gram.Per2) && verb.Lemma != "стать" && !verb.IsBe && !word.Is(Gram.Anim | Gram.Adjf)
            || word.Lemma == "один"
            || word.IsName && verb.IsBe
            || verb.Lemma == "стать" && word.Right?.Is(Gram.Infn) == true
            || word.MightBe(Gram.Advb | Gram.Infn)
            || verb.IsBe && word.CanBe(Gram.Gent) && !word.IsLiving
            || start.Before?.Is(Gram.Prep) == true
            || verb.Near(other => other != word && IsInstrumental(other))
        )
        {
            return null;
        }

        bool works = verb.Lemma is "работать" or "служить" or "подрабатывать" or "устроиться";
        if (
            !(Deems(verb) || word.Index < verb.Index || HasOtherSubject(verb, word))
            || (works ? !word.In(Occupations) || like is not null && start != word : like is not null)
            || verb.IsBe && !Requires(verb, word)
        )
        {
            return null;
        }

        var changes = All(phrase?.In(Gram.Ablt) ?? Put(word, Gram.Ablt), like is null ? [] : [Delete(like)]);
        string reason =
            works ? "works-as"
            : verb.Lemma is "стать" or "становиться" ? "becomes"
            : "linked";
        return Fix(reason, verb, changes, ("verb", verb.Headword));
    }

    // Кем ты работаешь? Кем он хочет стать?
    private Proposal? Asked(Word who) =>
        who.After is { IsNominative: true, IsLiving: true }
        && who.StretchEnd is { } verb
        && verb.Is(Verbs)
        && verb.In(Linking)
        && !(verb.IsBe && verb.IsFinite)
        && verb.Lemma is not ("остаться" or "оставаться")
            ? Fix("linked", verb, [Replace(who, "кем")])
            : null;

    // Считать and называть take the role after their object: его считают героем.
    private static Word? VerbBefore(Word start) =>
        start.PastCircumstances is not { } before ? null
        : before.Is(Gram.Verbal)
            ? (
                before.In(Linking)
                || Deems(before)
                    && before.FindLeft(word =>
                        word.IsBareIn(Gram.Accs) && (!word.IsBareIn(Gram.Nomn) || word.Is(Relation.Object))
                    )
                        is not null
                    ? before
                    : null
            )
        : NounPhrase.Of(before) is { IsBare: true } between
        && between.Start.PastCircumstances is { } verb
        && verb.Is(Gram.Verbal)
        && (
            Deems(verb)
                ? between.CanBe(Gram.Accs) && (before.IsLiving || start.Is(Gram.Adjf) && start.Right is null)
                : verb.In(Linking) && before.IsPersonal && !before.Is(Gram.Nomn)
        )
            ? verb
        : null;

    // Победителем стал наш друг: the role may come first, and the subject last.
    private static Word? VerbAfter(Word role) =>
        role.Is(Gram.Datv)
        && !role.CanBe(Gram.Nomn)
        && role.NextContent is { IsFinite: true } verb
        && Becomes(verb)
        && verb.Doer is { } subject
        && subject.Index > verb.Index
        && !verb.Near(word => word.Is(Gram.Infn))
            ? verb
            : null;

    private static bool Becomes(Word verb) => verb.Lemma is "стать" or "становиться" or "являться";

    private static bool Deems(Word verb) => verb.Lemma == "считать";

    private static bool IsInstrumental(Word word) =>
        word.Is(Gram.Ablt)
            && !word.IsTime
            && (word.IsBareIn(Gram.Ablt) || word.Is(Gram.Modifier) && !word.Is(Relation.Agreeing))
        || word.Is(Gram.Adjs | Gram.Prts | Gram.Comp)
            && !word.IsManner
            && word.Form != "уже"
            && word.Lemma != "должный"
            && word.NextContent?.Is(Gram.Infn) != true
            && word.Form is not ("раньше" or "позже");

    private static bool HasOtherSubject(Word verb, Word predicate)
    {
        var finite = verb.IsFinite ? verb : verb.Controller;
        return finite is null
            || !finite.IsFinite && finite.Is(Gram.Neut) && finite.Lemma != "должный" && predicate.IsLiving
            || finite.Is(Gram.Per1 | Gram.Per2 | Gram.Pred | Gram.Infn) && !verb.Near(word => word.Form == "у")
            || finite.Doer is { } doer && doer.Index < finite.Index && doer != predicate
            || finite.Is(Relation.Conjunct) && finite.Subject is { IsLiving: true } shared && shared != predicate;
    }

    // The past of быть allows the nominative, except for what one was for a time.
    private static bool Requires(Word be, Word predicate) =>
        be.Form != "есть"
        && !be.Near(word => word.Form is "это" or "у")
        && (
            be.Is(Gram.Infn | Gram.Impr)
            || predicate.Is(Gram.Anim)
                && (
                    !be.Is(Gram.Past)
                    || !predicate.CanBe(Gram.Nomn)
                    || be.InSentence(word => word.Form is "раньше" or "когда" or "детстве" or "молодости")
                )
        );
}
