using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>Conjunctions, prepositions and adverbs that grew out of two words are written as one.</summary>
internal sealed class SolidFunctionWord : Rule
{
    public override RuleId Id => RuleId.Spacing;

    public override string[] Topics => [Topic.SpacingHyphen];

    public override IEnumerable<string> Triggers =>
        ["бы", "же", "этому", "смотря", "взирая", "туда", "сюда", "куда", "последствии", "последствие", "следствие"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я приехал в Россию, [что бы>чтобы] учить язык.",
                "Он встал [рано что бы>рано, чтобы] успеть на поезд.",
                "Мой брат [то же>тоже] живёт в Москве.",
                "[Так же>Также] в городе есть музей.",
                "Шёл дождь, [по этому>поэтому] мы остались дома.",
                "[Не смотря>Несмотря] на холод, мы пошли гулять.",
                "[От куда>Откуда] ты приехал?",
                "[В последствии>Впоследствии] он стал врачом.",
            ],
            Allows:
            [
                "Что бы ты сделал на моём месте?",
                "Что бы ни случилось, я буду рядом.",
                "Он сказал то же самое.",
                "Она поёт так же хорошо, как сестра.",
                "Мы шли по этому мосту.",
            ]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from first in tree.Words
        where first.Next is { MarkBefore: Gap.None, IsRussian: true } && IsOneWord(first, first.Next)
        let joined = Letters.Key(first.Text + first.Next!.Text)
        let message = new Message("sentence.solid-function-word", ("right", joined))
        select Propose(message, because: null, [Join(first, joined), .. CommaBefore(first, joined)]);

    private static bool IsOneWord(Word first, Word second) =>
        (first.Form, Letters.Key(second.Text)) switch
        {
            ("что", "бы") => !first.Tree.IsQuestion
                && !Following(second).Any(word => word.Form == "ни")
                && first.Previous?.Is(Gram.Prep) != true,
            ("то", "же") => second.Next is { IsMark: false } next
                && IsAlso(first, next)
                && !next.CanBe(Gram.Neut, Gram.Case),
            ("так", "же") => second.Next is { IsMark: false } next
                && IsAlso(first, next)
                && !next.Is(Gram.Advb | Gram.Adjs),
            ("по", "этому") => second.Next is not { MarkBefore: Gap.None } next
                || !(next.MightBe(Gram.Datv) && !next.Is(Gram.Npro) || next.Form == "же"),
            ("не", "смотря" or "взирая") => second.Next?.Form is "на" or "ни",
            ("от", "туда" or "сюда" or "куда") => true,
            ("в", "последствии") => second.Next?.CanBe(Gram.Gent) != true || second.Next.Is(Gram.Nomn),
            _ => false,
        };

    // In the sense of "the same" the two words look forward to как or что, or back to a preposition or «одно и».
    private static bool IsAlso(Word first, Word next) =>
        first.Previous?.Is(Gram.Prep) != true
        && first.Previous?.Form != "точно"
        && first.Previous?.Previous?.Form != "одно"
        && !Following(next.Previous!).Any(word => word.Form is "как" or "что" or "самое");

    private static IEnumerable<Word> Following(Word word) => word.Tree.Words.Skip(word.Index + 1).Take(4);

    private static Change[] CommaBefore(Word first, string joined) =>
        joined == "чтобы"
        && first is { MarkBefore: Gap.None, Previous: { IsRussian: true } before }
        && !before.Is(Gram.Conj | Gram.Prcl)
            ? [Mark(Gap.Comma, first)]
            : [];
}
