using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Writes changes into the text, with its capitals, its use of ё and its line breaks.</summary>
/// <param name="strictYo">Whether ё is always written.</param>
/// <param name="tokenized">Whether each line is a sentence, with a space before a comma too.</param>
internal sealed class Rewriter(bool strictYo, bool tokenized)
{
    /// <summary>The splices that make a proposal's changes, in the order of the text.</summary>
    public List<Splice> Splices(Sentence sentence, Change[] changes)
    {
        var draft = new Draft(sentence);
        foreach (var change in changes.OrderBy(change => change.Kind))
        {
            Make(sentence, change, draft);
        }

        MoveOpeningCapital(sentence, changes, draft);
        return draft.Splices();
    }

    private static bool HasBreak(string space) => space.Any(SentenceSplitter.IsLineBreak);

    // The white space right before a word, or all from the line break on.
    private static string Blank(string space)
    {
        string before = space.TrimEnd();
        return HasBreak(before) ? space[..^space.TrimStart().Length] : space[before.Length..];
    }

    private static void Delete(Draft draft, int at)
    {
        draft.Words[at] = "";
        if (at + 1 < draft.Words.Length && draft.Spaces[at + 1] is { Length: > 0 } after && IsPlain(after))
        {
            draft.Spaces[at + 1] = "";
        }
        else if (at > 0 && !HasBreak(draft.Spaces[at]))
        {
            draft.Spaces[at] = draft.Spaces[at].TrimEnd();
        }
    }

    private static bool IsPlain(string space) => string.IsNullOrWhiteSpace(space) && !HasBreak(space);

    // The typed letters stay, so that ё and capitals do.
    private static void Join(Draft draft, Change change)
    {
        int at = change.At;
        string halves = Letters.Key(draft.Words[at] + draft.Words[at + 1]);
        string joint = Letters.Key(change.Text).Length > halves.Length ? "-" : "";
        string joined = draft.Words[at] + joint + draft.Words[at + 1];
        if (HasBreak(draft.Spaces[at + 1]))
        {
            Delete(draft, at);
            (draft.Spaces[at + 1], draft.Words[at + 1]) = (Blank(draft.Spaces[at + 1]), joined);
        }
        else
        {
            (draft.Words[at], draft.Spaces[at + 1], draft.Words[at + 1]) = (joined, "", "");
        }
    }

    private static void MoveOpeningCapital(Sentence sentence, Change[] changes, Draft draft)
    {
        int first = sentence.FirstWord;
        bool moves = Array.Exists(changes, change => change.At == first && change.Kind == ChangeKind.Delete);
        int heir = Array.FindIndex(draft.Words, first, word => word.Length > 0);
        if (moves && sentence.Items[first].Casing == Casing.Title && sentence.IsWord(heir))
        {
            draft.Words[heir] = Capitals.Title(draft.Words[heir]);
        }
    }

    private static bool IsShouted(Sentence sentence, int at) =>
        sentence.Items[at].Casing == Casing.Upper
            ? !sentence.Items[at].Word.Has(Gram.Abbr) && sentence.Items[at].Word.IsKnown
            : sentence.Items[at].Casing == Casing.Title
                && sentence.Items[at].Word.Key.Length == 1
                && sentence.Items.All(item => item.Casing != Casing.Lower || !item.Word.IsRussian);

    private static string Inserted(Sentence sentence, Change change, string word)
    {
        var item = sentence.Items[change.At];
        if (IsShouted(sentence, change.At))
        {
            return $"{change.Text.ToUpperInvariant()} {word}";
        }

        if (change.At != sentence.FirstWord || item.Casing == Casing.Lower)
        {
            return $"{change.Text} {word}";
        }

        bool keepsCapital = item.Word.Usage.IsName || !item.Word.IsKnown || item.Word.Mostly(Gram.Proper | Gram.Abbr);
        string rest = keepsCapital || word.Length == 0 ? word : char.ToLowerInvariant(word[0]) + word[1..];
        return $"{Capitals.Title(change.Text)} {rest}";
    }

    private void Make(Sentence sentence, Change change, Draft draft)
    {
        int at = change.At;
        string word = draft.Words[at];
        switch (change.Kind)
        {
            case ChangeKind.Delete:
                Delete(draft, at);
                break;
            case ChangeKind.Join:
                Join(draft, change);
                break;
            case ChangeKind.Mark:
                draft.Spaces[at] = Mark(change.Mark) + (Blank(draft.Spaces[at]) is [_, ..] blank ? blank : " ");
                break;
            default:
                draft.Words[at] = Written(sentence, change, word);
                break;
        }
    }

    private string Written(Sentence sentence, Change change, string word) =>
        change.Kind switch
        {
            ChangeKind.Insert => Inserted(sentence, change, word),
            ChangeKind.Append when IsShouted(sentence, change.At) => $"{word} {change.Text.ToUpperInvariant()}",
            ChangeKind.Append => $"{word} {change.Text}",
            ChangeKind.Decapitalise => word.ToLowerInvariant(),
            ChangeKind.Capitalise when change.Text.Length > 0 => change.Text,
            ChangeKind.Capitalise => Capitals.Title(word),
            _ when NeedsCapital(sentence, change) => Capitals.Title(Replacement(sentence, change, word)),
            _ => Replacement(sentence, change, word),
        };

    // A word that is rewritten anyway gets the capital that it lacked, as a name or at the start of a sentence.
    private bool NeedsCapital(Sentence sentence, Change change) =>
        (tokenized && change.At == 0 && sentence.IsWhole)
        || (change.Form?.Has(Gram.Proper) == true && sentence.Items[change.At].Word.Usage.IsAlwaysCapitalised);

    private string Replacement(Sentence sentence, Change change, string typed)
    {
        // The speller has dressed its own corrections, and knows which are names.
        var corrections = sentence.NonWords[change.At]?.Corrections ?? [];
        if (Array.Find(corrections, correction => Letters.Normalize(correction.Word) == change.Text) is { } known)
        {
            return known.Word;
        }

        if (IsShouted(sentence, change.At))
        {
            return WordChecker.Dress(change.Text, typed, strictYo).ToUpperInvariant();
        }

        // A name's capital does not pass to another word that takes its place.
        bool isSameWord = change.Form is not null || Letters.Key(typed)[0] == Letters.Key(change.Text)[0];
        bool keepsCapitals = isSameWord || change.At == sentence.FirstWord;
        return WordChecker.Dress(change.Text, keepsCapitals ? typed : typed.ToLowerInvariant(), strictYo);
    }

    private string Mark(Gap mark) =>
        mark switch
        {
            Gap.Comma => tokenized ? " ," : ",",
            Gap.Dash => " —",
            _ => "",
        };

    /// <summary>A sentence as its words, and what stands before each: white space, a comma or a dash.</summary>
    private sealed class Draft(Sentence sentence)
    {
        public string[] Words { get; } = [.. Enumerable.Range(0, sentence.Items.Length).Select(sentence.Typed)];

        public string[] Spaces { get; } = [.. Enumerable.Range(0, sentence.Items.Length).Select(sentence.SpaceBefore)];

        public List<Splice> Splices()
        {
            var splices = new List<Splice>();
            for (int i = 0; i < Words.Length; i++)
            {
                var token = sentence.Token(i);
                if (sentence.SpaceBefore(i) is var space && space != Spaces[i])
                {
                    int kept = SharedEnd(space, Spaces[i]);
                    Add(splices, new Splice(token.Start - space.Length, token.Start - kept, Spaces[i][..^kept]));
                }

                if (!token.In(sentence.Text).SequenceEqual(Words[i]))
                {
                    Add(splices, new Splice(token.Start, token.End, Words[i]));
                }
            }

            return splices;
        }

        private static int SharedEnd(string a, string b)
        {
            int length = 0;
            while (length < Math.Min(a.Length, b.Length) && a[^(length + 1)] == b[^(length + 1)])
            {
                length++;
            }

            return length;
        }

        private static void Add(List<Splice> splices, Splice next)
        {
            if (splices is [.., var last] && last.End == next.Start)
            {
                splices[^1] = new Splice(last.Start, next.End, last.Text + next.Text);
            }
            else
            {
                splices.Add(next);
            }
        }
    }
}
