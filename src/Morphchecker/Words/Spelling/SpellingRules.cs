using Morphchecker.Lexicon;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>Gives a misspelling its rule where one applies, and otherwise only says which letters differ.</summary>
internal static class SpellingRules
{
    /// <summary>With more wrong places, or longer ones, the letters are no guide to what the writer thought.</summary>
    private const int MostSlips = 3;
    private const int LongestSlip = 3;

    public static Explanation Explain(Fault fault, string word)
    {
        Explanation Rule(string key, string topic) =>
            new(new Message(key, ("word", word), ("typed", fault.Typed), ("right", fault.Right)), topic);

        return fault switch
        {
            { Kind: FaultKind.Spacing } => Rule(SpacingKey(Letters.Key(word), fault.Pair), Topic.SpacingHyphen),
            { Kind: FaultKind.LookAlike } => Rule("spelling.latin", Topic.LatinLetter),
            { Kind: FaultKind.Yo } => Rule(
                word.Contains('ё', StringComparison.OrdinalIgnoreCase) ? "spelling.yo" : "spelling.no-yo",
                Topic.Yo
            ),
            { Pair: { } pair } when OfSlips(pair, fault.Reading, word) is { } rules => rules,
            _ => Rule("spelling.whole", Topic.Spelling),
        };
    }

    private static Explanation? OfSlips(WordPair pair, Parse? reading, string word)
    {
        var places = LetterAlignment.Differences(pair.Typed, pair.Right);
        bool isSwap = places.Count > 1 && EditDistance.DamerauLevenshtein(pair.Typed, pair.Right) == 1;
        if (places.Count is 0 or > MostSlips || isSwap)
        {
            return null;
        }

        Explanation? first = null;
        foreach (var place in places)
        {
            var slip = new Slip(pair, reading, word, place);
            var rule = SignRules.Of(slip)
                ?? ConsonantRules.Of(slip)
                ?? VowelRules.Of(slip)
                ?? MorphRules.OfClipped(slip);
            if (places.Count == 1)
            {
                return rule ?? MorphRules.OfOther(slip) ?? ClusterRules.Of(slip) ?? Plain(slip);
            }

            if (first is not null && rule is not null && rule.Rule.Key != first.Rule.Key)
            {
                return first.Then(rule);
            }

            first ??= rule;
        }

        return first;
    }

    private static Explanation? Plain(Slip slip) =>
        (slip.Typed, slip.Right) switch
        {
            ({ Length: > LongestSlip }, _) or (_, { Length: > LongestSlip }) => null,
            ("", _) => slip.Rule("spelling.missing", Topic.Spelling),
            (_, "") => slip.Rule("spelling.needless", Topic.Spelling),
            _ => slip.Rule("spelling.other-letters", Topic.Spelling),
        };

    private static string SpacingKey(string word, WordPair? pair)
    {
        bool Is(string part, Gram kind) =>
            pair?.Resources.Dictionary.Analyze(part) is [var first, ..] && first.Has(kind);

        if (word.Split(' ') is [var left, var right])
        {
            return left == "не" && Is(right, Gram.Verb | Gram.Infn | Gram.Grnd) ? "spelling.apart-ne"
                : right is "же" or "бы" or "ли" ? "spelling.apart-particle"
                : Is(left, Gram.Prep) ? "spelling.apart-preposition"
                : "spelling.apart";
        }

        return word.Split('-') switch
        {
            [_] => word.Contains(' ') ? "spelling.apart" : "spelling.solid",
            [_, "то" or "либо" or "нибудь"] or ["кое", _] => "spelling.hyphen-particle",
            ["по", [.., 'к', 'и'] or [.., 'м', 'у']] => "spelling.hyphen-po",
            _ => "spelling.hyphen",
        };
    }
}
