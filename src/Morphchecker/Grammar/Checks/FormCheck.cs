using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>Another spelling of a word, with the error model's log odds for it.</summary>
internal readonly record struct LikelyForm(Parse Form, string Key, float Odds);

/// <summary>Case, agreement and verb forms: the error model names a cell, and the lexicon fills it.</summary>
internal sealed class FormCheck(Resources resources) : ICheck
{
    private const float LeastDoubt = 0.02f;
    private const float LeastOdds = -4;
    private const float NegligibleOdds = -9;
    private const float HighestOdds = 30;
    private const int MostForms = 3;

    /// <summary>The probability that the word should have another form.</summary>
    public static float Doubt(WordProfile word, ItemOdds odds)
    {
        float sum = 0;
        foreach (byte cell in word.OtherCells)
        {
            sum += odds.Form(cell) is > NegligibleOdds and var own ? MathF.Exp(Math.Min(HighestOdds, own)) : 0;
        }

        return sum / (1 + sum);
    }

    /// <summary>The likeliest first.</summary>
    public static List<LikelyForm> Forms(Resources resources, WordProfile word, ItemOdds odds, float least)
    {
        var forms = new List<LikelyForm>();
        foreach (var (from, to) in resources.FormChoices.Of(word))
        {
            // Two cells with one spelling add up, so each may be a little below the bar.
            float own = odds.Form(to.Cell);
            if (own < least - 1 || from.Has(Gram.Patr) != to.Has(Gram.Patr))
            {
                continue;
            }

            string key = Letters.Fold(to.Word);
            int same = forms.FindIndex(form => form.Key == key);
            if (same < 0)
            {
                forms.Add(new LikelyForm(to, key, own));
            }
            else if (forms[same] is var other && other.Form.Cell != to.Cell)
            {
                forms[same] = new LikelyForm(
                    own > other.Odds ? to : other.Form,
                    key,
                    Opinions.AddOdds(own, other.Odds)
                );
            }
        }

        return [.. forms.Where(form => form.Odds >= least).OrderByDescending(form => form.Odds)];
    }

    /// <summary>Whether two keys are the same but for -тся and -ться, which sound alike.</summary>
    public static bool DiffersInSoftSign(string key, string other) =>
        key != other && WithoutSoftSign(key) == WithoutSoftSign(other);

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        if (
            sentence.Doubts[word.Index] < LeastDoubt
            || !sentence.IsRealWord(word.Index)
            || word.Profile.Mostly(Gram.Prep)
        )
        {
            return;
        }

        var forms = Forms(resources, word.Profile, odds, LeastOdds);
        foreach (var (rank, (form, key, _)) in forms.Index())
        {
            bool isSoftSign = DiffersInSoftSign(word.Form, key);
            if ((rank < MostForms || isSoftSign) && !Allowances.Excuse(word, form.Grams))
            {
                var changes = Reinflection.WithModifiers(word, form);
                sentence.Add(isSoftSign ? SoftSign(form, changes) : Unusual(word, form, changes), Repair.Form);
            }
        }
    }

    private static string WithoutSoftSign(string key) => key.Replace("ться", "тся", StringComparison.Ordinal);

    private static Proposal SoftSign(Parse form, Change[] changes)
    {
        var message = form.Has(Gram.Infn) ? new Message("sentence.infinitive") : new Message("sentence.third-person");
        return new Proposal(RuleId.Tsya, [Topic.Tsya], message, changes);
    }

    private static Proposal Unusual(Word word, Parse form, Change[] changes)
    {
        var (id, topic) = Classify(word, form);
        var message = new Message("sentence.unusual-form", ("typed", word.Form), ("form", FormNames.Of(form.Grams)));
        return new Proposal(id, [topic], message, changes);
    }

    // By what differs between the two forms, and for a case by what the word hangs on.
    private static (RuleId Id, string Topic) Classify(Word word, Parse form)
    {
        bool Had(Gram categories) =>
            Array.Exists(word.Readings, own =>
                own.Lexeme == form.Lexeme && ((own.Grams ^ form.Grams) & categories) == 0
            );
        if (form.Has(Gram.Verb | Gram.Adjs | Gram.Prts) && Had(Gram.PartOfSpeech | Gram.Tense | Gram.Impr))
        {
            bool isGender = form.Has(Gram.Past) && Had(Gram.Number);
            return (RuleId.SubjectAgreement, isGender ? Topic.PastGender : Topic.SubjectVerb);
        }

        if (!form.Has(Gram.Case) || !Had(Gram.PartOfSpeech))
        {
            return (RuleId.WordForm, form.Has(Gram.Verbal) ? Topic.VerbForm : Topic.ShortLongAdverb);
        }

        if (form.Has(Gram.Modifier))
        {
            return (RuleId.ModifierAgreement, word.Lemma == "который" ? Topic.Kotoryj : Topic.AdjectiveAgreement);
        }

        if (form.Has(Gram.Numr) || word.Has(Relation.Numeral))
        {
            return (RuleId.Case, Topic.Numerals);
        }

        return Had(Gram.Case | Gram.Number) ? (RuleId.Case, Topic.Pronouns)
            : Had(Gram.Case) ? (RuleId.Number, Topic.NounNumber)
            : (RuleId.Case, TopicOfCase(word.FirstConjunct, form));
    }

    private static string TopicOfCase(Word word, Parse form) =>
        word.Has(Relation.Preposition) ? Topic.PrepositionCase
        : form.Has(Gram.Nomn) ? Topic.SubjectVerb
        : form.Has(Gram.Accs) ? Topic.DirectObject
        : form.Has(Gram.Gent) && word.Is(Relation.NounModifier) ? Topic.GenitivePossession
        : Topic.VerbGovernment;
}
