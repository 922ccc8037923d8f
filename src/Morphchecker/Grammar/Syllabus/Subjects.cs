using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>When a predicate may differ from its subject.</summary>
internal static class Subjects
{
    private static readonly WordList Kinsmen = WordList.Named("kinsman");
    private static readonly WordList Multitudes = WordList.Named("multitude");

    /// <summary>Whether a subject is a known nominative whose own form decides the predicate's.</summary>
    public static bool IsPlain(Word subject) =>
        NounPhrase.Of(subject) is { IsBare: true, IsPlain: true } phrase
        && phrase.CanBe(Gram.Nomn)
        && !subject.IsCounted
        && subject.Lemma is not ("который" or "что" or "это" or "то" or "тот" or "этот" or "один" or "сам")
        && !(subject.Form == "все" && (subject.Before?.Is(Gram.Nominal) == true || subject.Before?.Form is "и" or "но"))
        && !(
            subject.IsName
            && (subject.Is(Gram.Fixd) || subject.Is(Gram.Surn) && !subject.Is(Gram.Masc) || !subject.Is(Gram.Proper))
        )
        && !(subject.Form.Contains('-') && subject.Is(Gram.Noun) && !subject.IsName)
        && !subject.IsHalf;

    /// <summary>Whether a subject stands beside its predicate, or is the only nominative of its stretch.</summary>
    public static bool IsOnly(Word subject, Word predicate) =>
        predicate.PreviousContent == subject
        || predicate.Near(word => word == subject) && !subject.Near(word => word.IsNominative);

    /// <summary>Whether usage allows a predicate that does not agree with the subject's own form.</summary>
    public static bool Excuses(Word predicate, Word subject)
    {
        if (
            predicate.CanBe(Gram.Plur)
            && IsMany(subject)
            && (
                !predicate.Is(Gram.Per1 | Gram.Per2)
                || subject.Has(Relation.Conjunct)
                || subject.FindRight(word => word.Right is null && word.After?.Form == "и") is { } last
                    && last.Is(Gram.Nominal)
                    && !subject.Near(word => word.IsPredicative)
            )
        )
        {
            return true;
        }

        bool isWoman =
            predicate.Is(Gram.Femn)
            && subject.Is(Gram.Noun)
            && subject.Is(Gram.Anim)
            && subject.Is(Gram.Sing)
            && !subject.In(Kinsmen)
            && !subject.Is(Gram.Name | Gram.Neut);
        bool isNamed =
            subject.Dependent(Relation.Apposition | Relation.Flat) is { } name
            && (
                !name.IsKnown
                || name.Is(Gram.Fixd) && name.Is(Gram.Anim)
                || subject.Is(Gram.Anim) && Clauses.Agree(predicate, name)
            );
        bool isThose = subject.Form == "кто" && predicate.Is(Gram.Plur | Gram.Femn) && !subject.StartsSentence;
        return isWoman || isNamed && !predicate.Is(Gram.Per1 | Gram.Per2 | Gram.Plur) || isThose;
    }

    private static bool IsMany(Word subject) =>
        subject.Has(Relation.Conjunct)
        || subject.In(Multitudes) && subject.Has(Relation.NounModifier)
        || subject.Lemma is "большинство"
        || subject.IsLiving && subject.FindRight(word => word.Plain == "с" || word.IsPredicative) is { Plain: "с" }
        || subject.After is { Form: "и" or "или", After.IsPredicative: false }
        || NounPhrase.Of(subject)?.Start.Before is { Form: "и", Before: { } other }
            && other.IsNominative
            && !other.Is(Relation.Governed);
}
