using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>A name, or the start of a sentence, without a capital.</summary>
/// <param name="linesAreSentences">Whether a line is known to start a sentence, and is no item of a list.</param>
internal sealed class CapitalCheck(bool linesAreSentences) : ICheck
{
    /// <summary>Rarer words have been seen too seldom to say that they always have a capital.</summary>
    private const float RarestName = 15.5f;

    /// <summary>A shorter word before a full stop may be an abbreviation.</summary>
    private const int Shortest = 4;

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        if (word.Casing != Casing.Lower || !sentence.IsRealWord(word.Index))
        {
            return;
        }

        var change = new Change(ChangeKind.Capitalise, word.Index);
        if (word.Index == 0 ? linesAreSentences && sentence.IsWhole : FollowsFullStop(sentence, word))
        {
            Add(sentence, change, new Message("sentence.opening-capital"));
        }
        else if (
            word.Profile.Usage is { IsAlwaysCapitalised: true, Cost: < RarestName }
            && word.Profile.Mostly(Gram.Proper)
        )
        {
            string capitals = word.Profile.Mostly(Gram.Abbr) ? word.Text.ToUpperInvariant() : "";
            Add(sentence, change with { Text = capitals }, new Message("sentence.name-capital"));
        }
    }

    private static void Add(Sentence sentence, Change change, Message message) =>
        sentence.Add(new Proposal(RuleId.Capital, [Topic.Capitals], message, [change]), Repair.Capital);

    private static bool FollowsFullStop(Sentence sentence, Word word) =>
        word.Previous is { Form: ".", Previous: { IsKnown: true, Form.Length: >= Shortest } last }
        && sentence.AreSpaced(word.Index - 1)
        && sentence.IsWord(last.Index)
        && !last.MightBe(Gram.Abbr)
        && !SentenceSplitter.IsAbbreviation(last.Form);
}
