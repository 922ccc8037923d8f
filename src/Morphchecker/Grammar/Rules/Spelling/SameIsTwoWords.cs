using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>In the sense of "the same", то же and так же are two words.</summary>
internal sealed class SameIsTwoWords : Rule
{
    public override RuleId Id => RuleId.Spacing;

    public override string[] Topics => [Topic.SpacingHyphen];

    public override IEnumerable<string> Triggers => ["тоже", "также"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он сказал [тоже>то же] самое.",
                "В [тоже>то же] время она много работает.",
                "Мы каждый день делаем одно и [тоже>то же].",
                "Я думаю точно [также>так же].",
            ],
            Allows: ["Я тоже люблю музыку.", "Он также знает английский."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from word in tree.Words
        where word.Form is "тоже" or "также" && MeansSame(word)
        let apart = word.Form.Insert(word.Form.Length - 2, " ")
        select Propose(new Message("sentence.same-apart", ("right", apart)), because: null, Replace(word, apart));

    private static bool MeansSame(Word word) =>
        word.Form == "также"
            ? word.Previous?.Form == "точно" || word.Next?.Form == "как"
            : word.Next is { Form: "самое", Next: null or { IsMark: true } or { MarkBefore: not Gap.None } }
                || word.Previous?.Is(Gram.Prep) == true
                || word.Previous is { Form: "и", Previous.Form: "одно" };
}
