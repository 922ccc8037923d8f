using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Который takes its gender and number from its noun, and its case from its own clause.</summary>
internal sealed class RelativePronoun() : WordRule(RuleId.ModifierAgreement, AnyWord, Topic.Kotoryj)
{
    private static readonly WordList Vehicles = WordList.Named("vehicle", "aircraft", "vessel");
    private static readonly WordList Needs = WordList.Named("need-word");
    private static readonly WordList DativeVerbs = WordList.Named("dative-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Это студент, [который>у которого] есть машина.",
                "Это подруга, [который>которая] живёт в Минске.",
                "Книга, [которая>которую] я читаю, очень интересная.",
                "Это дом, в [который>котором] мы живём.",
                "Друзья, с [которые>которыми] я учусь, приехали из Китая.",
                "Вот студент, [который>которому] я помогаю.",
                "У меня есть друг, [который>которого] зовут Олег.",
                "Я знаю женщину, [которую>которая] работает в банке.",
                "Фильм, [который>о котором] мы мечтали, уже вышел.",
                "Это люди, [кто>которые] любят спорт.",
                "Человек, [который>которого] ты видел, мой дядя.",
                "Подруга, [которую>которой] я звонил, больна.",
                "Я потерял ключи, [который>которые] ты мне дал.",
                "Музей, в [котором>который] мы ходили, очень старый.",
                "Это книга, [который>которую] мне подарил брат.",
                "Я знаю студента, [которая>который] говорит по-китайски.",
                "Город, в [которой>котором] я родился, очень маленький.",
                "Девушка, с [которая>которой] я познакомился, учится здесь.",
            ],
            Allows:
            [
                "Это сестра друга, которая живёт в Минске.",
                "Дом, который построил отец, стоит у реки.",
                "Который час?",
                "Это писатель, книги которого я люблю.",
                "Вот школа, в которую я хожу.",
                "Это брат и сестра, которые живут здесь.",
            ]
        );

    public override IEnumerable<string> Triggers => ["который", "кто"];

    protected override Proposal? Check(Word pronoun)
    {
        if (pronoun.Form == "кто")
        {
            return InPlaceOfKotoryj(pronoun);
        }

        var preposition = pronoun.Before is { } before && before.Is(Gram.Prep) ? before : null;
        var opening = preposition ?? pronoun;
        if (
            pronoun.Lemma != "который"
            || opening.MarkBefore == Gap.None
                && (opening.StretchStart.MarkBefore != Gap.None || opening.StretchStart.Previous?.Form == "(")
                && opening.Index - opening.StretchStart.Index <= 3
        )
        {
            return null;
        }

        var candidates = Antecedents(opening);
        if (
            candidates.Count == 0
            || candidates.Exists(noun => !noun.IsKnown || noun.IsName && !noun.Is(Gram.Name | Gram.Geox))
        )
        {
            return null;
        }

        var owner = candidates.Find(noun => Matches(pronoun, noun, Gram.Case));
        bool isPair =
            pronoun.CanBe(Gram.Plur)
            && candidates.Exists(noun =>
                noun.Is(Relation.Conjunct) || noun.IsCounted || noun.IsLiving && noun.Preposition?.Plain == "с"
            );
        var antecedent = owner
            ?? candidates.Find(noun =>
                pronoun.IsUnder(noun)
                && noun.Index == candidates.Max(other => pronoun.IsUnder(other) ? other.Index : -1)
            )
            ?? candidates[0];
        var (cases, governor, missing) = Role(pronoun, preposition, antecedent);
        bool isOne =
            pronoun.CanBe(Gram.Sing)
            && opening.FindEarlier(word => word.Lemma == "один" && word.After?.Form == "из") is not null;
        if (
            isPair
            || isOne
            || opening.Previous!.Is(Gram.Adjf)
            || opening.Previous!.Form is "тем" or "и" or "»" or ")"
            || missing == ""
                && candidates.Exists(noun => Matches(pronoun, noun, cases == Gram.None ? Gram.Case : cases))
        )
        {
            return null;
        }

        var one = Pick(cases, pronoun);
        var grams =
            antecedent.Grams & (Gram.Number | Gram.Animacy | (antecedent.Is(Gram.Common) ? Gram.None : Gram.Gender));
        var changes = All(missing == "" ? [] : [Insert(missing, pronoun)], Put(pronoun, grams | one));
        var shown = antecedent.Is(Gram.Plur) ? Gram.Plur : grams & Gram.Gender;
        return owner is null || governor is null
            ? Fix("kotoryj-agrees", antecedent, changes, ("form", shown))
                ?.About(Topic.Kotoryj, Topic.AdjectiveAgreement)
            : Fix(
                missing != "" ? "kotoryj-preposition"
                    : one == Gram.Nomn ? "kotoryj-subject"
                    : "kotoryj-case",
                governor,
                changes,
                ("case", one)
            )
                ?.Under(RuleId.Case);
    }

    private static Gram Pick(Gram cases, Word pronoun)
    {
        Gram[] likeliestFirst = [Gram.Nomn, Gram.Loct, Gram.Ablt, Gram.Accs, Gram.Gent, Gram.Datv];
        var options = Array.FindAll(likeliestFirst, one => cases == Gram.None || cases.Has(one));
        return options.OrderBy(one => !pronoun.CanBe(one)).ThenBy(one => !pronoun.Intended.Has(one)).First();
    }

    // The noun before the comma, and those that it hangs on.
    private static List<Word> Antecedents(Word opening)
    {
        List<Word> nouns = [];
        for (
            var word = opening.Previous;
            word is not null && !(word.IsPredicative && nouns.Count > 0);
            word = word.Previous
        )
        {
            if (
                NounPhrase.IsHead(word) && !(word.IsPersonal && nouns.Count > 0) && word.Form != "это"
                || !word.IsRussian && !word.IsMark && !word.IsNumber
            )
            {
                nouns.Add(word);
            }
        }

        nouns.AddRange(opening.Ancestors.Where(word => word.Is(Gram.Noun) && word.Index < opening.Index).Take(1));
        return nouns;
    }

    private static bool Matches(Word pronoun, Word noun, Gram cases)
    {
        var own = noun.Grams & (Gram.Gender | Gram.Animacy | Gram.Common);
        var numbers =
            noun.Is(Gram.Fixd) || noun.CanBe(noun.Intended & Gram.Number) == false
                ? Gram.Number
                : noun.Grams & Gram.Number;
        return pronoun.Readings.Any(form => form.Has(cases) && Agreement.Holds(form.Grams, own | numbers));
    }

    // The cases that its own clause allows it, the word that says so, and a preposition that is missing.
    private (Gram Cases, Word? Governor, string Missing) Role(Word pronoun, Word? preposition, Word antecedent)
    {
        var finite = pronoun.FindRight(word => word.IsPredicative);
        var verb = finite?.FindRight(word => word.Is(Gram.Infn)) ?? finite;
        if (preposition is not null)
        {
            return (WithPreposition(preposition, verb, antecedent), preposition, "");
        }

        if (
            finite is not null
            && (finite.In(Needs) || finite.Lemma == "исполниться")
            && pronoun.CanBe(Gram.Nomn)
            && antecedent.IsLiving
            && !finite.Near(word => word != pronoun && word.IsLiving && word.IsBareIn(Gram.Datv))
            && (verb == finite || verb!.Is(Gram.Intr))
        )
        {
            return (Gram.Datv, finite, "");
        }

        if (
            finite?.Form is "есть" or "нет"
            && antecedent.IsLiving
            && pronoun.Right == finite
            && NounPhrase.From(finite!.Right) is { IsBare: true, Noun.Form: not "дома" }
        )
        {
            return (Gram.Gent, finite, "у");
        }

        if (
            finite is null
            || verb is null
            || verb.IsBe && finite.Near(word => word.Is(Gram.Adjs | Gram.Prts | Gram.Pred))
            || !finite.IsFinite && !finite.Is(Gram.Prts)
        )
        {
            return (Gram.None, null, "");
        }

        if (verb.Lemma == "звать")
        {
            return (Gram.Accs, verb, "");
        }

        var subject = finite.Find(word =>
            word != pronoun && word.Index > pronoun.Index && word.IsNominative && Clauses.Agree(finite, word)
        );
        bool hasSubject =
            subject is { IsLiving: true }
            || finite.Is(Gram.Per1 | Gram.Per2)
            || subject is not null && finite.In(DativeVerbs);
        if (!hasSubject)
        {
            bool mayBeOther =
                verb.Is(Gram.Tran)
                    && pronoun.CanBe(Gram.Accs)
                    && verb.FindRight(word => word.IsBareIn(Gram.Accs) && !word.IsSpan) is null
                    && (!antecedent.IsLiving || finite.Is(Gram.Plur))
                || subject is not null && subject.Is(Relation.Subject)
                || finite.Is(Gram.Neut) && !antecedent.Is(Gram.Neut)
                || finite.Is(Gram.Plur) && verb.Is(Gram.Tran) && verb.Object is null
                || finite.In(DativeVerbs) && !finite.Near(word => word != pronoun && word.IsBareIn(Gram.Datv))
                || finite.HasNe && pronoun.CanBe(Gram.Gent)
                || finite.Lemma is "хватать" or "стоить" or "следовать";
            bool agrees = Agreement.HoldsWithSubject(finite.Grams, antecedent.Grams & ~Gram.Case);
            return agrees && !mayBeOther ? (Gram.Nomn, finite, "") : (Gram.None, null, "");
        }

        return Governed(pronoun, verb, antecedent);
    }

    private (Gram Cases, Word? Governor, string Missing) Governed(Word pronoun, Word verb, Word antecedent)
    {
        var denied = verb.Near(word => word.Form == "не") ? Gram.Gent : Gram.None;
        if (verb.In(DativeVerbs))
        {
            return (
                verb.Near(word => word != pronoun && word.IsBareIn(Gram.Datv) && word.IsLiving) ? Gram.None : Gram.Datv,
                verb,
                ""
            );
        }

        if (Frames.Of(verb) is { Taught.Length: > 0 } frames)
        {
            bool isFine = Array.Exists(frames.Right, slot =>
                slot.Preposition == ""
                && slot.Suits(antecedent)
                && pronoun.CanBe(slot.Case)
                && Matches(pronoun, antecedent, slot.Case)
            );
            var vacant = Array.Find(frames.Taught, slot =>
                slot.Suits(antecedent)
                && !verb.Near(word =>
                    word != pronoun
                    && word.Index > pronoun.Index
                    && !word.Is(Relation.Subject)
                    && NounPhrase.Of(word) is { } phrase
                    && slot.Holds(phrase)
                )
            );
            return isFine || vacant is null || pronoun.CanBe(denied)
                ? (Gram.None, null, "")
                : (vacant.Case, verb, vacant.Preposition);
        }

        if (verb.Is(Gram.Tran))
        {
            bool hasObject = verb.Near(word =>
                word != pronoun && word.Index > pronoun.Index && word.Is(Relation.Object)
            );
            return hasObject || !pronoun.CanBe(Gram.Nomn | Gram.Accs)
                ? (Gram.None, null, "")
                : (Gram.Accs | (pronoun.CanBe(denied) ? denied : Gram.None), verb, "");
        }

        return
            (Places.Stays(verb) || Places.Moves(verb))
            && !verb.IsBe
            && Places.IsPlace(antecedent)
            && !pronoun.CanBe(Gram.Ablt)
            ? (Places.Moves(verb) ? Gram.Accs : Gram.Loct, verb, Places.PrepositionOf(Resources, antecedent) ?? "в")
            : (Gram.None, null, "");
    }

    private Gram WithPreposition(Word preposition, Word? verb, Word antecedent)
    {
        var cases = preposition.Plain switch
        {
            "о" => Gram.Loct,
            "по" => Gram.Datv,
            _ => Prepositions.Cases(preposition.Form),
        };
        var governed = (Frames.Of(verb)?.Cases(preposition.Plain) ?? Gram.None) & cases;
        return verb is null ? cases
            : governed != Gram.None && !Places.Moves(verb) ? governed
            : preposition.Plain is "в" or "на"
            && Places.Stays(verb)
            && Places.SenseOf(Resources, verb) == Sense.Where
            && !antecedent.IsTime
                ? Gram.Loct
            : preposition.Plain is "в" or "на"
            && Places.Moves(verb)
            && Places.IsPlace(antecedent)
            && !antecedent.In(Vehicles)
            && !verb.Near(word => word.Index > preposition.Index + 1 && Places.IsGoal(word))
                ? Gram.Accs
            : cases;
    }

    private Proposal? InPlaceOfKotoryj(Word who)
    {
        if (
            who.MarkBefore != Gap.Comma
            || who.Previous is not { IsLiving: true } noun
            || !noun.Is(Gram.Noun)
            || who.Tree.IsQuestion
            || who.NextContent is not { IsFinite: true } verb
            || !Agreement.HoldsWithSubject(verb.Grams, noun.Grams & ~Gram.Case)
            || MayAskWho(noun)
        )
        {
            return null;
        }

        var grams = Gram.Nomn | (noun.Grams & (Gram.Number | Gram.Gender));
        var form = Forms.OfAdjective(Resources, "который", grams);
        return Fix("kotoryj-kto", noun, Forms.Change(who, form))
            ?.Under(RuleId.Pronoun)
            .About(Topic.Kotoryj, Topic.Pronouns);
    }

    // Спросил друга, кто пришёл; все люди, кто был там.
    private static bool MayAskWho(Word noun) =>
        noun.FindEarlier(word =>
            word.Lemma
                is "тот"
                    or "весь"
                    or "спросить"
                    or "спрашивать"
                    or "сказать"
                    or "узнать"
                    or "рассказать"
                    or "объяснить"
        )
            is not null;
}
