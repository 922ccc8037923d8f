using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>Right constructions that are rare enough for the error model to doubt them.</summary>
internal static class Allowances
{
    /// <summary>Whether the form as written can stand, although the model prefers another.</summary>
    public static bool Excuse(Item[] items, int at, Gram written, Gram preferred) =>
        (preferred.Has(Gram.Sing) && ModifiesSeveral(items, at))
        || (preferred.Has(Gram.Nomn) && preferred.Has(Gram.Nominal) && StandsBeforeOmittedVerb(items, at))
        || (
            written.Has(Gram.Verb | Gram.Adjs | Gram.Prts)
            && written.Has(Gram.Masc | Gram.Femn)
            && preferred.Has(Gram.Masc | Gram.Femn)
            && FollowsNameOfEitherSex(items, at)
        );

    // A plural modifier may belong to a list of singular nouns: новые стол и стул.
    private static bool ModifiesSeveral(Item[] items, int at)
    {
        if (at + 3 > items.Length || !items[at].Word.Mostly(Gram.Modifier) || !items[at + 1].Word.Has(Gram.Noun))
        {
            return false;
        }

        var second = items[at + 2].Word.Key is "и" or "или" or "/" && at + 3 < items.Length ? items[at + 3].Word : null;
        var cases =
            items[at]
                .Word.Parses.Where(parse => parse.Has(Gram.Plur))
                .Aggregate(Gram.None, (all, parse) => all | parse.Grams) & Gram.Case;
        return second?.Mostly(Gram.Noun) == true && second.Has(cases & items[at + 1].Word.Grams);
    }

    // A dash stands for the verb of the clause before, which still governs: Папу зовут Иван, а маму — Ольга.
    private static bool StandsBeforeOmittedVerb(Item[] items, int at) =>
        at + 1 < items.Length
        && items[at + 1].Gap == Gap.Dash
        && Array.FindLastIndex(items, at, item => item.Gap == Gap.Comma) is > 0 and var start
        && start > at - 4
        && items[..start].Any(item => item.Word.Mostly(Gram.Verb));

    // Женя, Смит and most foreign names may be a man's or a woman's. A first name before a surname settles it.
    private static bool FollowsNameOfEitherSex(Item[] items, int at)
    {
        static bool IsName(Item item) =>
            item.Casing == Casing.Title && (!item.Word.IsKnown || item.Word.Mostly(Gram.Name | Gram.Surn));
        static bool FitsBoth(WordProfile name) =>
            !name.IsKnown
            || name.Has(Gram.Common)
            || name.Key is [.., 'и' or 'у']
            || Array.FindAll(name.Parses, parse => parse.Has(Gram.Nomn) && parse.Has(Gram.Sing)) is var own
                && own.Any(parse => parse.Has(Gram.Masc))
                && own.Any(parse => parse.Has(Gram.Femn));
        var before = items[Math.Max(0, at - 5)..at]
            .Reverse()
            .SkipWhile(item => item.Word.Mostly(Gram.Advb | Gram.Prcl))
            .ToList();
        int names = before.TakeWhile(IsName).Count();
        return names > 0
            && items[at].Gap == Gap.None
            && before.Take(names).All(name => FitsBoth(name.Word))
            && before
                .Skip(names)
                .Take(1)
                .All(item =>
                    !item.Word.Mostly(Gram.Prep)
                    && !(item.Word.Mostly(Gram.Noun) && (item.Word.Mostly(Gram.Femn) || !item.Word.Mostly(Gram.Anim)))
                );
    }
}
