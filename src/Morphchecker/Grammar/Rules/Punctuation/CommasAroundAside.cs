using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Commas set off a parenthetical expression: к сожалению, во-первых, по-моему.</summary>
internal sealed class CommasAroundAside : Rule
{
    private static readonly string[][] Asides = [.. Storage.Tables.Lines("asides").Select(line => line.Split(' '))];

    public override RuleId Id => RuleId.MissingComma;

    public override string[] Topics => [Topic.CommaPhrase];

    public override IEnumerable<string> Triggers =>
        Asides.Select(aside => aside.MaxBy(word => word.Length)!).Distinct();

    public override Samples Samples =>
        new(
            Fixes:
            [
                "К [сожалению>сожалению,] я не смогу прийти.",
                "[Во-первых>Во-первых,] это дорого.",
                "По моему [мнению>мнению,] фильм слишком длинный.",
                "[Он>Он,] [наверное>наверное,] уже спит.",
                "Дайте [мне>мне,] [пожалуйста>пожалуйста,] воды.",
                "[Конечно>Конечно,] я тебе помогу.",
            ],
            Allows: ["Во-первых, это дорого.", "Я люблю фрукты, например яблоки.", "Конечно же, он прав."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from first in tree.Words
        from aside in Asides
        where aside[0] == first.Form && Spells(first, aside)
        let last = tree.Words[first.Index + aside.Length - 1]
        let marks = Marks(first, last.Next?.Form == "же" ? last.Next : last).ToArray()
        where marks.Length > 0
        let written = string.Join(
            ' ',
            tree.Words[first.Index..(last.Index + 1)].Select(word => word.Text.ToLowerInvariant())
        )
        select Propose(new Message("sentence.comma-aside", ("word", written)), first, marks);

    private static bool Spells(Word first, string[] aside) =>
        first.Tree.Words.Skip(first.Index).Take(aside.Length).Select(word => word.Form).SequenceEqual(aside);

    private static IEnumerable<Change> Marks(Word first, Word last)
    {
        if (first is { MarkBefore: Gap.None, Previous: { IsMark: false } before } && !before.Is(Gram.Conj))
        {
            yield return Mark(Gap.Comma, first);
        }

        // An aside that opens an example is set off together with it.
        bool opensExample = first.Index > 0 && last.Form is "например" or "частности" && first.MarkBefore != Gap.None;
        if (last.Next is { MarkBefore: Gap.None, IsMark: false } next && !opensExample)
        {
            yield return Mark(Gap.Comma, next);
        }
    }
}
