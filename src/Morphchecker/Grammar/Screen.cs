using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar;

/// <summary>
/// Spares the parser and the rules a long, bookish sentence in which nothing looks wrong. There the judge seldom
/// believes a rule that no model backs, and then is seldom right.
/// </summary>
internal sealed class Screen(Resources resources)
{
    private const int LongestShort = 12;

    /// <summary>The cost from which a word is beyond a learner's everyday stock.</summary>
    private const float BookishCost = 12;
    private const int FewestBookish = 2;

    /// <summary>Two words whose costs add up to less would have met many times in the native text by chance.</summary>
    private const float ExpectedPairCost = 13;

    // The error model's doubts of one word, from which a proposal has a chance.
    private const float FormUnease = 0.3f;
    private const float MarkUnease = 0.5f;
    private const float WordingUnease = 1;

    public bool IsWorthParsing(Sentence sentence, ErrorScores scores)
    {
        var items = sentence.Items;
        if (items.Length <= LongestShort || items.Count(IsBookish) < FewestBookish || items[0].Casing == Casing.Lower)
        {
            return true;
        }

        for (int i = 0; i < items.Length; i++)
        {
            bool isSuspect =
                sentence.NonWords[i] is not null
                || IsDoubted(Unease.Of(items[i], scores[i]))
                || LacksCapital(items[i])
                || (sentence.AreSpaced(i) && IsOddPair(items[i].Word, items[i + 1].Word));
            if (isSuspect)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsBookish(Item item) => item.Word.IsRussian && item.Word.Usage.Cost > BookishCost;

    private static bool IsDoubted(Unease unease) =>
        unease.Form > FormUnease || unease.Mark > MarkUnease || unease.Wording > WordingUnease;

    private static bool LacksCapital(Item item) =>
        item is { Casing: Casing.Lower, Word.Usage.IsAlwaysCapitalised: true };

    private static bool NeedsOtherShape(WordProfile word, WordProfile next) =>
        word.Mostly(Gram.Prep) && next.Key.Length > 1 && Prepositions.Before(word.Key, next.Key) != word.Key;

    // The error model was not taught these faults.
    private bool IsOddPair(WordProfile first, WordProfile second)
    {
        if (!first.IsRussian || !second.IsRussian)
        {
            return false;
        }

        bool isExpected = first.Usage.Cost + second.Usage.Cost < ExpectedPairCost || NeedsOtherShape(first, second);
        return (isExpected && !resources.LanguageModels.Words.Has(first.Symbol, second.Symbol))
            || IsCommonerAsOneWord(first, second);
    }

    private bool IsCommonerAsOneWord(WordProfile first, WordProfile second)
    {
        var forms = resources.Frequencies.Forms;
        int state = forms.Walk(forms.Root, first.Key);
        bool IsCommoner(int start) =>
            new Usage(forms.Find(start, second.Key)) is { IsAttested: true } joined
            && joined.Cost < first.Usage.Cost + resources.LanguageModels.WordCost(older: null, first, second);
        return state != Automaton.None && (IsCommoner(state) || IsCommoner(forms.Walk(state, "-")));
    }
}
