using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"From" mirrors "to": в школу and из школы, на работу and с работы, к врачу and от врача.</summary>
internal sealed class WhereFrom() : WordRule(RuleId.Preposition, Gram.Nominal, Topic.VNa, Topic.PlaceDirection)
{
    private static readonly WordList Sources = WordList.Named("source-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Папа пришёл [из>с] работы поздно.",
                "Дети вернулись [со>из] школы.",
                "Мой друг приехал [от>из] Германии.",
                "Мы идём [из>с] концерта.",
                "Она вернулась [из>от] врача.",
                "Я получил письмо [из>от] брата.",
                "Они приехали [с>из] Франции.",
                "Я вернулся [из>с] рынка.",
            ],
            Allows:
            [
                "Он пришёл с другом.",
                "Мы шли от школы до дома.",
                "Один из врачей ушёл.",
                "Она ушла от мужа.",
                "Я узнал это из лекции.",
            ]
        );

    public override IEnumerable<string> Triggers => ["из", "с", "со", "от"];

    protected override Proposal? Check(Word noun)
    {
        if (
            NounPhrase.WithPreposition(noun) is not { Plain: "из" or "с" or "от", Numeral: null } phrase
            || !phrase.CanBe(Gram.Gent)
        )
        {
            return null;
        }

        var before = phrase.Opening.PreviousContent;
        bool leaves =
            noun.Verb is { } verb
            && verb.In(Sources)
            && (before == verb || before is null || before.IsLiving || before.IsTime);
        if (noun.IsLiving)
        {
            bool isSent = before?.Lemma is "письмо" or "подарок" or "сообщение" or "получить" or "открытка";
            return
                phrase.Plain == "из"
                && noun.Is(Gram.Sing)
                && noun.Lemma is not ("семья" or "себя")
                && !noun.Is(Gram.Per3)
                && !(leaves && noun.Verb!.Lemma is "выйти" or "выходить")
                && (leaves || isSent)
                ? Fix("from-person", noun, phrase.With("от", Gram.Gent))
                : null;
        }

        bool isOrigin = Places.IsLand(noun) && before is { IsPersonal: true } && !noun.Near(word => word.IsPredicative);
        if (
            !(leaves || isOrigin)
            || Places.PrepositionOf(Resources, noun) is not { } to
            || noun.Lemma == "война"
            || noun.Near(word => word.Plain is "до" or "к")
        )
        {
            return null;
        }

        string from = to == "в" ? "из" : "с";
        return from == phrase.Plain
            ? null
            : Fix("from-place", noun, phrase.With(from, Gram.Gent), ("place", noun.Headword), ("to", to));
    }
}
