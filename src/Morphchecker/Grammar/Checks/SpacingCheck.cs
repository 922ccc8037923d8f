using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Words;
using Morphchecker.Words.Sources;

namespace Morphchecker.Grammar.Checks;

/// <summary>Words that are written apart but belong together (что то, не плохо), and the reverse (также for так же).</summary>
internal sealed class SpacingCheck(Resources resources) : ICheck
{
    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        if (!sentence.IsWord(item))
        {
            return;
        }

        string first = Typed(sentence, item);
        var forms = resources.Frequencies.Forms;
        int state = forms.Walk(forms.Root, first);

        // The two may also be parted by a dash that was meant as a hyphen.
        if (
            state != Automaton.None
            && sentence.IsWord(item + 1)
            && sentence.Items[item + 1].Gap != Gap.Comma
            && Typed(sentence, item + 1) is var second
        )
        {
            foreach (string joint in (ReadOnlySpan<string>)["", "-"])
            {
                if (
                    new Usage(forms.Find(forms.Walk(state, joint), second)) is { IsAttested: true } usage
                    && (joint == "-" || sentence.AreSpaced(item))
                    && (!usage.IsName || joint == "-")
                )
                {
                    bool particle =
                        joint == "-" && second is "то" or "нибудь" or "либо" or "таки" or "ка"
                        || first is "кое"
                        || (first, second) is ("из", "за" or "под");
                    sentence.Proposals.Add(
                        new ModelProposal(
                            Repair.Spacing,
                            item,
                            item + 2,
                            WordDetector.WithYo(resources, first + joint + second)
                        )
                        {
                            IsRuled = particle,
                            Support = joint.Length,
                        }
                    );
                }
            }
        }

        for (int cut = 2; cut < first.Length - 1 && sentence.NonWords[item] is null; cut++)
        {
            if (
                (
                    cut == 2 && first.StartsWith("не", StringComparison.Ordinal)
                    || SpacingSource.IsClitic(first.AsSpan(cut), first: false)
                    || (first.Length < 10 && SpacingSource.IsClitic(first.AsSpan(0, cut), first: true))
                )
                && resources.WordModel.Registers.Cost(Register.Pairs, first.Insert(cut, " "))
                    < sentence.Items[item].Word.Usage.Cost + 2
            )
            {
                sentence.Proposals.Add(
                    new ModelProposal(
                        Repair.Spacing,
                        item,
                        item + 1,
                        WordDetector.WithYo(resources, first[..cut]),
                        WordDetector.WithYo(resources, first[cut..])
                    )
                    {
                        Support = -1,
                    }
                );
            }
        }
    }

    private static string Typed(Sentence sentence, int item) =>
        (sentence.NonWords[item]?.Typed ?? sentence.Items[item].Word).Key;
}
