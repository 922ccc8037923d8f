using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar.Checks;

/// <summary>The corrections of a non-word, and the other forms that the sentence asks of the best one.</summary>
internal sealed class NonWordCheck(Resources resources) : ICheck
{
    private const float LeastOdds = -2;
    private const int MostOtherForms = 2;
    private const int MostLexemes = 2;

    /// <summary>
    /// Adds another form of a correction, or of the word that was guessed, unless it is there already.
    /// </summary>
    public static Evidence AddForm(Sentence sentence, int at, Parse form, Correction? of = null)
    {
        string key = Letters.Fold(form.Word);
        if (sentence.Evidence.Find(other => other.Rewrites(at) && Letters.Key(other.Main.Text) == key) is { } known)
        {
            return known;
        }

        string guess = sentence.Items[at].Word.Key;
        var guessed = of
            ?? Array.Find(sentence.NonWords[at]!.Corrections, correction => Letters.Key(correction.Word) == guess);
        var evidence = new Evidence(sentence, ProposalOf(at, form.Word, form, guessed), Repair.Form)
        {
            SpellerProbability = guessed?.Probability ?? 0,
        };
        sentence.Evidence.Add(evidence);
        return evidence;
    }

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        if (sentence.NonWords[word.Index] is not { Corrections: [_, ..] corrections } nonWord)
        {
            return;
        }

        foreach (var correction in corrections.Take(NonWordBeam.Candidates))
        {
            var proposal = ProposalOf(word.Index, correction.Word, correction.Fault.Reading, correction);
            sentence.Evidence.Add(
                new Evidence(sentence, proposal, Repair.NonWord)
                {
                    Correction = correction,
                    SpellerProbability = correction.Probability,
                }
            );
        }

        var forms = nonWord.IsOnlyLetters ? [] : FormCheck.Forms(resources, word.Profile, odds, LeastOdds);
        foreach (var likely in forms.Take(MostOtherForms))
        {
            AddForm(sentence, word.Index, likely.Form);
        }

        foreach (var correction in corrections.Take(nonWord.IsOnlyLetters ? 0 : MostLexemes))
        {
            foreach (var form in SignalledForms(nonWord.Typed.Key, correction))
            {
                AddForm(sentence, word.Index, form, correction);
            }
        }
    }

    private IEnumerable<Parse> SignalledForms(string typed, Correction correction) =>
        from form in correction.Fault.Reading?.Lexeme.Forms ?? []
        where !form.Has(Gram.Substandard | Gram.Variant) && EndingSignals.Signals(resources.Endings, typed, form)
        where Letters.Fold(form.Word) != typed
        select form;

    // The correction carries the analysis, from which the finding is worded once the sentence has picked a form.
    private static Proposal ProposalOf(int at, string text, Parse? form, Correction? correction)
    {
        var change = new Change(ChangeKind.Replace, at, Letters.Normalize(text)) { Form = form };
        return new Proposal(WordFindings.IdOf(correction), [], new Message("sentence.non-word"), [change]);
    }
}
