using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A preposition goes inside никто, ничто and друг друга: ни с кем, друг о друге.</summary>
internal sealed class PrepositionSplitsPronoun()
    : WordRule(RuleId.Pronoun, Gram.Nominal | Gram.Advb, Topic.Pronouns, Topic.PrepositionCase)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я не говорил [с никем>ни с кем].",
                "Он не думает [о ничём>ни о чём].",
                "Мы часто говорим [с друг другом>друг с другом].",
                "Они помогают друг [друга>другу].",
                "Мы любим друг [другу>друга].",
                "Они любят друг [другу>друга].",
            ],
            Allows:
            [
                "Я не говорил ни с кем.",
                "Они помогают друг другу.",
                "Он сделал это из ничего.",
                "Это друг друга моего брата.",
            ]
        );

    public override IEnumerable<string> Triggers => ["никто", "ничто", "друг"];

    protected override Proposal? Check(Word word)
    {
        if (word.Lemma is "никто" or "ничто")
        {
            return
                word.Before is { } preposition
                && preposition.Is(Gram.Prep)
                && word.Near(other => other.Form is "не" or "нет")
                && word.Right?.Is(Gram.Prtf) != true
                && (word.Right?.Form != "не" || word.Right?.Right?.Is(Gram.Modifier) != true)
                ? Fix("split-negative", preposition, [Insert("ни", preposition), Replace(word, word.Cited[2..])])
                : null;
        }

        if (word.Lemma != "друг" || word.Before is not { Form: "друг" } first || word.Is(Gram.Plur))
        {
            return null;
        }

        if (
            word.Right?.Plain != "в"
            && first.Before
                is { Plain: "с" or "о" or "к" or "у" or "на" or "от" or "для" or "за" or "в" or "без" } outside
        )
        {
            return Fix("split-each-other", outside, [Delete(outside), Insert(outside.Plain, word)]);
        }

        var verb = first.Find(other => other.Is(Verbs));
        var slot = Frames.Of(verb)?.Taught.FirstOrDefault(one => one.Suits(word));
        bool fits = Frames.Of(verb)?.Cases("") is not { } cases || word.CanBe(cases);
        return slot is null || fits || first.Near(other => other != verb && other.Is(Verbs))
            ? null
            : Fix(
                "each-other",
                verb!,
                All(slot.Preposition == "" ? [] : [Insert(slot.Preposition, word)], Put(word, slot.Case)),
                ("case", slot.Case)
            );
    }
}
