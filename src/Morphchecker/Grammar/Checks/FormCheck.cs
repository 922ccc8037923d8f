using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>Case, agreement and verb forms: the error model names a cell, and the lexicon rebuilds the word in it.</summary>
internal sealed class FormCheck(Resources resources) : ICheck
{
    private const float LeastOdds = -3.5f;
    private const int MostForms = 3;

    /// <summary>The probability that the word should have another form.</summary>
    public static float Doubt(WordProfile word, ReadOnlySpan<float> scores)
    {
        float odds = 0;
        foreach (byte cell in word.OtherCells)
        {
            odds += scores[cell] - scores[ErrorModel.KeepForm] is > -9 and var difference
                ? MathF.Exp(Math.Min(30, difference))
                : 0;
        }

        return odds / (1 + odds);
    }

    /// <summary>Each other spelling of the word with its log odds, the likeliest first.</summary>
    public static List<(Parse From, Parse To, float Odds)> Forms(
        Resources resources,
        WordProfile word,
        ReadOnlySpan<float> scores,
        float least
    )
    {
        var forms = new List<(Parse From, Parse To, float Odds)>();
        foreach (var (from, to) in resources.FormChoices.Of(word))
        {
            float odds = scores[to.Cell] - scores[ErrorModel.KeepForm];
            int same =
                odds < least - 1 ? -2 : forms.FindIndex(form => Letters.Fold(form.To.Word) == Letters.Fold(to.Word));
            if (same == -1)
            {
                forms.Add((from, to, odds));
            }
            else if (same >= 0 && forms[same].To.Cell != to.Cell)
            {
                float sum =
                    Math.Max(odds, forms[same].Odds) + MathF.Log(1 + MathF.Exp(-Math.Abs(odds - forms[same].Odds)));
                forms[same] = odds > forms[same].Odds ? (from, to, sum) : forms[same] with { Odds = sum };
            }
        }

        return [.. forms.Where(form => form.Odds >= least).OrderByDescending(form => form.Odds)];
    }

    /// <summary>Whether two words are the same but for -тся and -ться, which sound alike.</summary>
    public static bool DiffersInSoftSign(string key, string other) =>
        Letters.Fold(other) is var folded
        && key != folded
        && key.Replace("ться", "тся", StringComparison.Ordinal)
            == folded.Replace("ться", "тся", StringComparison.Ordinal);

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        if (
            sentence.Doubts[item] > 0.03f
            && sentence.NonWords[item] is null
            && sentence.IsWord(item)
            && !sentence.Items[item].Word.Mostly(Gram.Prep)
        )
        {
            string typed = sentence.Items[item].Word.Key;
            var forms = Forms(
                resources,
                sentence.Items[item].Word,
                scores[item],
                typed.Contains("тся", StringComparison.Ordinal) || typed.Contains("ться", StringComparison.Ordinal)
                    ? LeastOdds - 2
                    : LeastOdds
            );

            // -тся and -ться sound alike, so where the one that was typed does not fit, the other is what was meant.
            forms = forms.FindAll(form => form.Odds > 0 && DiffersInSoftSign(typed, form.To.Word)) is [var meant]
                ? [meant with { Odds = forms[0].Odds }]
                : forms;
            foreach (
                var (from, to, odds) in forms.Where(
                    (form, rank) => rank < MostForms || DiffersInSoftSign(typed, form.To.Word)
                )
            )
            {
                if (!Allowances.Excuse(sentence.Items, item, from.Grams, to.Grams))
                {
                    sentence.Proposals.Add(
                        new ModelProposal(Repair.Form, item, item + 1, to.Word)
                        {
                            From = from,
                            To = to,
                            Odds = odds,
                            IsRuled = DiffersInSoftSign(typed, to.Word),
                        }
                    );
                }
            }
        }
    }
}
