using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Ranking;

/// <summary>
/// A learner who misspells a word often has it in the wrong form too, which no letter shows. The ranker says what the
/// learner tried to write, and a share of that goes to the other common forms of the same word.
/// </summary>
internal sealed class OtherForms(Resources resources) : IResource<OtherForms>
{
    // These were chosen by cross-validation on the training words.
    private const float Share = 0.1f;
    private const float Likely = 0.1f;
    private const int Most = 5;

    // So were these parts of a form's cost.
    private const float PerRarity = 0.6f;
    private const float PerLetter = 0.7f;
    private const float PerCellRarity = 0.4f;
    private const float OtherNumber = 0.8f;
    private const float OtherClass = 1;
    private const float OtherTense = 1.2f;

    private const Gram Skipped = Gram.Substandard | Gram.Variant | Gram.Supr | Gram.Voct | Gram.Abbr;

    public static OtherForms Load(Resources resources) => new(resources);

    /// <summary>Moves that share of each likely candidate, adding the forms that no source proposed.</summary>
    public void Spread(string typed, List<Candidate> candidates)
    {
        List<(Candidate From, Parse Form, float Probability)> spread = [];
        foreach (var candidate in candidates)
        {
            if (
                candidate is { Fault.Reading: { } own }
                && candidate.Probability > Likely
                && !own.Has(Gram.Fixd | Gram.Comp)
            )
            {
                Collect(candidate, own, spread);
            }

            candidate.Probability *= candidate.Parses.Length > 0 ? 1 - Share : 1;
        }

        foreach (var (from, form, probability) in spread)
        {
            string key = Letters.Fold(form.Word);
            if (candidates.Find(known => known.Key == key) is { } known)
            {
                known.Probability += probability;
            }
            else if (key != typed && !Decency.IsObscene(key))
            {
                candidates.Add(
                    new Candidate(key)
                    {
                        Origins = Origin.OtherForm,
                        Usage = resources.Frequencies.Of(key),
                        Parses = [form],
                        Fault = Diagnoser.InOtherForm(from.Fault, form),
                        Probability = probability,
                    }
                );
            }
        }
    }

    private void Collect(Candidate candidate, Parse own, List<(Candidate, Parse, float)> spread)
    {
        Span<float> weights = stackalloc float[own.Lexeme.FormCount];
        float total = Weigh(own, weights);
        for (int taken = 0; taken < Most; taken++)
        {
            int best = 0;
            for (int form = 1; form < weights.Length; form++)
            {
                best = weights[form] > weights[best] ? form : best;
            }

            if (weights[best] == 0)
            {
                return;
            }

            spread.Add((candidate, own.Lexeme[best], candidate.Probability * Share * weights[best] / total));
            weights[best] = 0;
        }
    }

    // Common forms, and those that look like the candidate, get the most. Each spelling is weighed once.
    private float Weigh(Parse own, Span<float> weights)
    {
        var (tables, known) = (resources.Paradigms, resources.Frequencies.Forms);
        var patterns = tables.Forms[own.Lexeme.Paradigm];
        int stem = known.Walk(known.Root, own.Lexeme.Stem);
        var skipped = own.Has(Gram.Prtf | Gram.Prts) ? Skipped : Skipped | Gram.Prtf;
        float total = 0;
        for (int form = 0; form < patterns.Length; form++)
        {
            var (grams, number) = (tables.TagGrams[patterns[form].Tag], patterns[form].Suffix);
            bool isNew = number != patterns[own.Form].Suffix && patterns[form].Prefix == 0 && !grams.Has(skipped);
            for (int earlier = 0; earlier < form && isNew; earlier++)
            {
                isNew = weights[earlier] == 0 || patterns[earlier].Suffix != number;
            }

            if (isNew && new Usage(known.Find(stem, tables.Suffixes[number])) is { Packed: not 0 } usage)
            {
                var suffix = tables.Suffixes[number];
                var (start, end) = EditDistance.Shared(suffix, own.Suffix);
                float cost =
                    (PerRarity * usage.Cost)
                    + (PerLetter * (Math.Max(suffix.Length, own.Suffix.Length) - start - end))
                    + (PerCellRarity * resources.MisruleRates.CostOf(grams))
                    + (grams.Clashes(own.Grams, Gram.Number) ? OtherNumber : 0)
                    + (grams.Clashes(own.Grams, Gram.PartOfSpeech) ? OtherClass : 0)
                    + (grams.Clashes(own.Grams, Gram.Tense) ? OtherTense : 0);
                weights[form] = MathF.Exp(-cost);
                total += weights[form];
            }
        }

        return total;
    }
}

internal static class OtherFormsResource
{
    extension(Resources resources)
    {
        public OtherForms OtherForms => resources.Get<OtherForms>();
    }
}
