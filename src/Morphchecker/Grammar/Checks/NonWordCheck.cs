using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>The corrections of a non-word, and the other forms that the sentence asks of the best one.</summary>
internal sealed class NonWordCheck(Resources resources) : ICheck
{
    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        if (sentence.NonWords[item] is not { Corrections: [_, ..] corrections })
        {
            return;
        }

        var chosen = sentence.Items[item].Word;
        var forms = FormCheck.Forms(resources, chosen, scores[item], -9);
        var proposed = new List<string>();
        foreach (var correction in corrections.Take(NonWordBeam.Candidates))
        {
            proposed.Add(Letters.Key(correction.Word));
            int form = forms.FindIndex(f => Letters.Fold(f.To.Word) == proposed[^1]);
            sentence.Proposals.Add(
                new ModelProposal(Repair.NonWord, item, item + 1, Letters.Normalize(correction.Word).Split(' '))
                {
                    Correction = correction,
                    Support = MathF.Log(correction.Probability + 1e-5f),
                    To = correction.Fault.Reading,
                    From = chosen.Parses is [var first, ..] ? first : null,
                    Odds =
                        form >= 0 ? forms[form].Odds
                        : proposed[^1] != chosen.Key
                        && correction.Fault.Reading is { } reading
                        && chosen.Parses.Any(p => p.Lexeme == reading.Lexeme)
                            ? -9
                        : 0,
                }
            );
        }

        float support = MathF.Log(
            1e-5f + (Array.Find(corrections, c => Letters.Key(c.Word) == chosen.Key)?.Probability ?? 0)
        );
        foreach (
            var (from, to, odds) in forms
                .Take(2)
                .Where(form => form.Odds > -2 && !proposed.Contains(Letters.Fold(form.To.Word)))
        )
        {
            sentence.Proposals.Add(
                new ModelProposal(Repair.Form, item, item + 1, to.Word)
                {
                    From = from,
                    To = to,
                    Odds = odds,
                    Support = support,
                }
            );
        }
    }
}
