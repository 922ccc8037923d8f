using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Words;
using Morphchecker.Words.Sources;

namespace Morphchecker.Grammar.Checks;

/// <summary>Words written apart that belong together (не плохо), and the reverse (также for так же).</summary>
internal sealed class SpacingCheck(Resources resources) : ICheck
{
    private const int ShortestPart = 2;
    private const int LongestWithClitic = 9;

    /// <summary>The two words may be this much rarer than the one, in log odds.</summary>
    private const float Leeway = 2;

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        if (sentence.IsWord(word.Index))
        {
            ProposeJoins(sentence, word);
        }

        if (sentence.IsRealWord(word.Index))
        {
            ProposeCuts(sentence, word);
        }
    }

    private static string Typed(Sentence sentence, int item) =>
        (sentence.NonWords[item]?.Typed ?? sentence.Items[item].Word).Key;

    private static bool MayCut(string key, int cut) =>
        (cut == ShortestPart && key.StartsWith("не", StringComparison.Ordinal))
        || SpacingSource.IsClitic(key.AsSpan(cut), first: false)
        || (key.Length <= LongestWithClitic && SpacingSource.IsClitic(key.AsSpan(0, cut), first: true));

    private static void Add(Sentence sentence, Change change, string key)
    {
        var message = new Message(key, ("right", change.Text));
        sentence.Add(new Proposal(RuleId.Spacing, [Topic.SpacingHyphen], message, [change]), Repair.Spacing);
    }

    // The two may also be parted by a dash that was meant as a hyphen.
    private void ProposeJoins(Sentence sentence, Word word)
    {
        int at = word.Index;
        if (!sentence.IsWord(at + 1) || word.MarkAfter == Gap.Comma || Particles.IsDemonstrative(word.Next!))
        {
            return;
        }

        var forms = resources.Frequencies.Forms;
        var (first, second) = (Typed(sentence, at), Typed(sentence, at + 1));
        int state = forms.Walk(forms.Root, first);
        if (state == Automaton.None)
        {
            return;
        }

        if (new Usage(forms.Find(state, second)) is { IsAttested: true, IsName: false } && sentence.AreSpaced(at))
        {
            Add(sentence, Join(at, first + second), "sentence.solid");
        }

        if (new Usage(forms.Find(forms.Walk(state, "-"), second)).IsAttested)
        {
            Add(sentence, Join(at, $"{first}-{second}"), "sentence.hyphen");
        }
    }

    private void ProposeCuts(Sentence sentence, Word word)
    {
        string key = word.Form;
        for (int cut = ShortestPart; cut <= key.Length - ShortestPart; cut++)
        {
            if (
                MayCut(key, cut)
                && resources.WordModel.Registers.Cost(Register.Pairs, key.Insert(cut, " "))
                    < word.Profile.Usage.Cost + Leeway
            )
            {
                string apart =
                    $"{WordDetector.WithYo(resources, key[..cut])} {WordDetector.WithYo(resources, key[cut..])}";
                Add(sentence, new Change(ChangeKind.Replace, word.Index, apart), "sentence.apart");
            }
        }
    }

    private Change Join(int at, string key) => new(ChangeKind.Join, at, WordDetector.WithYo(resources, key));
}
