using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>Tells the nouns that a verb or an adjective governs from its subject and its circumstances.</summary>
internal static class Complements
{
    // Away from its governor, a noun is judged only if the parser is this sure of it.
    private const float SureHead = 0.9f;

    private static readonly WordList Relational = WordList.Named("relational");

    /// <summary>The word that governs a bare phrase, if the phrase is neither a subject nor a circumstance.</summary>
    public static Word? GovernorOf(NounPhrase phrase)
    {
        var noun = phrase.Noun;
        if (!phrase.IsBare || IsSettled(noun) || phrase.Numeral is not null || !phrase.IsPlain || IsFree(phrase))
        {
            return null;
        }

        var first = noun.FirstConjunct;
        var before = phrase.Start.PreviousContent;
        var governor =
            before is not null
            && before.Is(Gram.Verbal)
            && !before.IsBe
            && !IsObjectOfNext(phrase)
            && (
                noun.Head is not { } head
                || head.Index < noun.Index
                || !head.Is(Gram.Verbal | Gram.Adjectival)
                || head.StretchStart != noun.StretchStart
                || noun.Right?.Is(Gram.Infn) == true
            )
                ? before
            : noun != first ? Shared(phrase)
            : phrase.Start.PastCircumstances is { } far
            && far != before
            && far.Is(Gram.Verb | Gram.Infn)
            && !far.IsBe
            && (noun.Right is null || noun.Right!.Is(Gram.Prep) || noun.HasGenitive)
            && !noun.IsTime
            && !(before is not null && before.In(Relational) && noun.Head == before)
                ? far
            : Asks(noun) ? noun.Head
            : noun.Is(Relation.Governed | Relation.Subject | Relation.OpenComplement | Relation.Vocative)
            && noun.HeadConfidence > SureHead
            && noun.Near(word => word == noun.Head)
                ? noun.Head
            : null;
        return
            governor is not null
            && governor.Is(Gram.Verbal | Gram.Adjectival)
            && phrase.Start.Before?.IsBe != true
            && !MayBeSubject(phrase, governor)
            ? governor
            : null;
    }

    // Most nouns are plainly a subject before its verb, or a genitive after its noun.
    private static bool IsSettled(Word noun) =>
        noun.Head is { } head
        && noun.Confidence > SureHead
        && (
            noun.Is(Relation.Subject)
                && noun.Is(Gram.Nomn)
                && noun.Index < head.Index
                && noun.Intended.Has(Gram.Nomn)
                && noun.Lemma != "кто"
            || noun.Is(Relation.NounModifier) && noun.Is(Gram.Gent) && head.Is(Gram.Noun)
        );

    private static bool IsObjectOfNext(NounPhrase phrase) =>
        phrase.Noun.Right is { } next
        && next.Is(Gram.Infn)
        && next.Is(Gram.Tran)
        && next.FindRight(word => word.IsBareIn(Gram.Accs)) is null;

    // Я люблю маму и папу: the second noun is governed like the first, unless it starts a clause.
    private static Word? Shared(NounPhrase phrase) =>
        phrase.Noun.FirstConjunct is var first
        && phrase.Start.Previous is { } previous
        && (previous.Form is "и" or "или" || previous.Head == first || previous == first)
        && phrase.Noun.FindRight(word => word.IsPredicative || word.Is(Gram.Prep)) is null
        && NounPhrase.Of(first) is { IsBare: true } firstPhrase
        && !phrase.Noun.IsName
        && !first.Is(Relation.Subject)
        && GovernorOf(firstPhrase) is { } governor
        && governor.Index < first.Index
            ? governor
            : null;

    // Кого ты ждёшь? Чем вы занимаетесь?
    private static bool Asks(Word word) =>
        word.Previous is null
        && word.Lemma is "кто" or "что"
        && word.After is { IsPersonal: true, IsNominative: true }
        && word.Tree.IsQuestion
        && (
            word.Lemma == "кто"
            || word.Head is { IsReflexive: true } verb && Frames.Of(verb)?.Taught is [{ Preposition: "" }]
        );

    private static bool IsFree(NounPhrase phrase) =>
        phrase.Noun is var noun
        && (
            noun.IsSpan
                && (
                    phrase.IsModified
                    || noun.Is(Gram.Ablt | Gram.Gent) && noun.After?.Lemma != "рождение"
                    || noun.After?.Form == "назад"
                    || noun.Lemma == "раз"
                )
            || noun.IsCounted
            || noun.MightBe(Gram.Advb | Gram.Conj | Gram.Prcl)
                && noun.After?.Lemma != "рождение"
                && !phrase.IsModified
                && !Asks(noun)
            || noun.Lemma is "который" or "сам" or "весь" or "один" or "такой" or "какой" or "образ"
            || noun.Lemma == "кто" && !Asks(noun)
            || noun.Form is "себе" or "это" or "ничего" or "чего"
            || noun.Form == "друг" && noun.FindRight(word => word.Lemma == "друг") is not null
            || noun.Lemma == "друг" && noun.Before?.Form == "друг"
            || phrase.Start.Before?.Form is "как" or "чем" or "словно" or "будто"
            || noun.FollowsNoun
            || noun.IsAddressed
            || noun.Item.IsDoubtful && !phrase.IsModified && noun.Before?.Is(Gram.Verbal) != true
            || noun.IsName && noun.Index == 0
            || noun.Has(Relation.Copula)
            || noun.IsName && !noun.Is(Gram.Name | Gram.Geox)
            || noun.Is(Relation.Flat | Relation.Apposition)
                && noun.Before is { } named
                && !named.Is(Gram.Verbal)
                && (noun.IsName ? named.IsLiving || !noun.IsLiving : !named.Has(Relation.Preposition))
            || (noun.Is(Gram.Adjf) && !noun.Is(Gram.Apro))
        );

    private static bool MayBeSubject(NounPhrase phrase, Word governor)
    {
        var noun = phrase.Noun;
        if (!phrase.CanBe(Gram.Nomn))
        {
            return false;
        }

        var finite = governor.IsPredicative ? governor : governor.Find(word => word.IsPredicative);
        if (noun.Index < governor.Index)
        {
            // Before its verb, a noun is an object only if the verb plainly has another subject.
            return finite is null
                || noun.IsPersonal
                || finite.Doer is not { IsPersonal: true } && !finite.Is(Gram.Impr);
        }

        if (finite is null || governor != finite || finite.Is(Gram.Per1 | Gram.Per2) && !noun.IsPersonal)
        {
            return finite is not null
                && (
                    finite.Is(Gram.Impr)
                        ? (noun.IsName || noun.IsPersonal) && noun.Right is not null
                        : governor != finite
                            && !finite.Is(Gram.Pred | Gram.Per1 | Gram.Per2)
                            && finite.Doer is { } only
                            && only.Index > finite.Index
                );
        }

        bool hasOther =
            finite.Doer is { } doer && doer.Index < finite.Index && (doer.IsLiving || !Clauses.Agree(finite, noun))
            || finite.Is(Relation.Conjunct)
                && finite.Head!.Subject is { } shared
                && shared.IsLiving
                && Clauses.Agree(finite, shared)
                && !(noun.IsLiving && Clauses.Agree(finite, noun));
        return !hasOther;
    }
}
