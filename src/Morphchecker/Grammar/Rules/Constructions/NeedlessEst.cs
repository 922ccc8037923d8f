using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Есть says that a thing exists. It is no link, and does not tell what a thing is like.</summary>
internal sealed class NeedlessEst() : WordRule(RuleId.Construction, AnyWord, Topic.HaveConstruction, Topic.VerbForm)
{
    private static readonly WordList Owned = WordList.Named("relative", "belonging");
    private static readonly WordList Ailments = WordList.Named("ailment");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я [есть студент>студент].",
                "У неё [есть голубые>голубые] глаза.",
                "Москва [есть очень>очень] большая.",
                "У меня [есть грипп>грипп].",
                "Он [есть дома>дома].",
            ],
            Allows:
            [
                "У меня есть брат.",
                "Закон есть закон.",
                "Он и есть директор.",
                "Здесь есть большая комната.",
                "Хлеб есть.",
            ]
        );

    public override IEnumerable<string> Triggers => ["есть"];

    protected override Proposal? Check(Word verb)
    {
        if (
            verb.Form != "есть"
            || NounPhrase.Of(verb.Left) is not { } before
            || verb.Right is not { } next
            || verb.Near(word => word.IsPredicative && word.Index < verb.Index)
        )
        {
            return null;
        }

        var after = NounPhrase.From(next);
        if (before.Plain == "у")
        {
            bool describes =
                after is { Numeral: null } thing
                && thing.Noun.After?.Form != "и"
                && (
                    thing.Noun.In(Ailments)
                    || thing.IsModified
                        && thing.Noun.Lemma
                            is "глаз"
                                or "волос"
                                or "волосы"
                                or "нос"
                                or "лицо"
                                or "характер"
                                or "настроение"
                                or "голос"
                );
            return describes ? Fix("est-describes", after!.Value.Noun, [Delete(verb)]) : null;
        }

        bool isSubject =
            before.IsBare
            && before.CanBe(Gram.Nomn)
            && (
                before.Noun.IsPersonal
                || before.Noun.IsName
                || before.IsModified
                || verb.StretchEnd.Is(Gram.Adjf) && !verb.Near(word => word.Is(Gram.Prep))
            )
            && verb.PhraseWith("у") is null;
        bool isRole =
            after is { IsBare: true, Numeral: null, Noun.IsLiving: true } role
            && role.CanBe(Gram.Nomn)
            && !role.Noun.In(Owned)
            && before.Noun.IsLiving;
        bool isQuality =
            after is null
            && verb.NextContent is { } quality
            && quality.Is(Gram.Adjf | Gram.Adjs)
            && !quality.Is(Gram.Apro);
        return isSubject && (isRole || isQuality || next.Form == "дома" && before.Noun.IsLiving)
            ? Fix("est-link", before.Noun, [Delete(verb)])
            : null;
    }
}
