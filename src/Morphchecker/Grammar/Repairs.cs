using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar;

/// <summary>What every proposal goes through, whoever made it.</summary>
internal static class Repairs
{
    /// <summary>
    /// The proposal without the changes that change nothing, and with each preposition in the shape that the new words
    /// ask for. Null when nothing is left, or when it would rewrite what is no Russian word.
    /// </summary>
    public static Proposal? Complete(Sentence sentence, Proposal proposal)
    {
        var changes = new List<Change>(proposal.Changes.Length);
        foreach (var change in proposal.Changes)
        {
            if (IsIdle(sentence, change) || changes.Contains(change))
            {
                continue;
            }

            if (!IsPossible(sentence, change))
            {
                return null;
            }

            changes.Add(change);
        }

        if (proposal.Id != RuleId.PrepositionShape)
        {
            Reshape(sentence, changes);
        }

        return changes.Count == 0 ? null : proposal with { Changes = [.. changes] };
    }

    private static bool IsIdle(Sentence sentence, Change change) =>
        change.Kind switch
        {
            ChangeKind.Replace => Letters.Key(change.Text) == sentence.Items[change.At].Word.Key,
            ChangeKind.Mark => change.Mark == sentence.Items[change.At].Gap,
            _ => false,
        };

    private static bool IsPossible(Sentence sentence, Change change) =>
        change.Kind switch
        {
            ChangeKind.Mark => sentence.CanTakeMark(change.At),
            ChangeKind.Insert or ChangeKind.Append => !sentence.Tree.Words[change.At].IsMark,
            ChangeKind.Join => sentence.IsWord(change.At) && sentence.IsWord(change.At + 1),
            _ => sentence.IsWord(change.At),
        };

    private static void Reshape(Sentence sentence, List<Change> changes)
    {
        for (int i = 0, count = changes.Count; i < count; i++)
        {
            var change = changes[i];
            if (change.Kind is not (ChangeKind.Replace or ChangeKind.Insert))
            {
                continue;
            }

            int next = change.Kind == ChangeKind.Insert ? change.At : change.At + 1;
            if (Prepositions.Cases(change.Text) != Gram.None && sentence.IsWord(next))
            {
                changes[i] = change with { Text = Prepositions.Before(change.Text, WordAt(sentence, changes, next)) };
            }
            else if (change.Kind == ChangeKind.Replace && !changes.Exists(other => other.Rewrites(change.At - 1)))
            {
                ReshapeBefore(sentence, change, changes);
            }
        }
    }

    // Only a shape that the change itself makes wrong follows it: к тебе, but ко мне.
    private static void ReshapeBefore(Sentence sentence, Change change, List<Change> changes)
    {
        int at = change.At - 1;
        if (!sentence.IsWord(at) || !sentence.AreSpaced(at) || !sentence.Items[at].Word.Mostly(Gram.Prep))
        {
            return;
        }

        string typed = sentence.Items[at].Word.Key;
        string shape = Prepositions.Before(typed, WordAt(sentence, changes, change.At));
        if (shape != typed && shape != Prepositions.Before(typed, sentence.Items[change.At].Word.Key))
        {
            changes.Add(new Change(ChangeKind.Replace, at, shape));
        }
    }

    private static string WordAt(Sentence sentence, List<Change> changes, int at) =>
        changes.Find(change => change.Kind == ChangeKind.Replace && change.At == at).Text is { } text
            ? Letters.Key(text.Split(' ')[0])
            : sentence.Items[at].Word.Key;
}
