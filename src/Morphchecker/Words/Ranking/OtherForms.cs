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
    private const float Share = 0.1f;
    private const float Likely = 0.2f;
    private const int Most = 4;

    public static OtherForms Load(Resources resources) => new(resources);

    /// <summary>Moves that share of each likely candidate, adding the forms that no source proposed.</summary>
    public void Spread(string typed, List<Candidate> candidates)
    {
        var spread = new List<Candidate>();
        foreach (var candidate in candidates)
        {
            spread.AddRange(candidate.Probability > Likely ? Of(candidate) : []);
            candidate.Probability *= candidate.Parses.Length > 0 ? 1 - Share : 1;
        }

        foreach (var form in spread)
        {
            if (candidates.Find(known => known.Key == form.Key) is { } known)
            {
                known.Probability += form.Probability;
            }
            else if (form.Key != typed && !Decency.IsObscene(form.Key))
            {
                candidates.Add(form);
            }
        }
    }

    // Common forms, and those that look like the candidate, get the most.
    private List<Candidate> Of(Candidate candidate)
    {
        var forms = new List<Candidate>();
        if (candidate.Fault.Reading is not { } own || own.Has(Gram.Fixd | Gram.Comp))
        {
            return forms;
        }

        var (tables, known) = (resources.Paradigms, resources.Frequencies.Forms);
        var patterns = tables.Forms[own.Lexeme.Paradigm];
        int stem = known.Walk(known.Root, own.Lexeme.Stem);
        Span<float> weights = stackalloc float[patterns.Length];
        float total = 0;
        for (int form = 0; form < patterns.Length; form++)
        {
            var (grams, suffix) = (tables.TagGrams[patterns[form].Tag], patterns[form].Suffix);
            bool skipped =
                suffix == patterns[own.Form].Suffix
                || patterns[form].Prefix != 0
                || grams.Has(Gram.Substandard | Gram.Variant | Gram.Supr | Gram.Voct | Gram.Abbr)
                || (grams.Has(Gram.Prtf) && !own.Has(Gram.Prtf | Gram.Prts));
            for (int earlier = 0; earlier < form && !skipped; earlier++)
            {
                skipped = weights[earlier] > 0 && patterns[earlier].Suffix == suffix;
            }

            if (!skipped && new Usage(known.Find(stem, tables.Suffixes[suffix])) is { Packed: not 0 } usage)
            {
                var (start, end) = EditDistance.Shared(tables.Suffixes[suffix], own.Suffix);
                int apart = Math.Max(tables.Suffixes[suffix].Length, own.Suffix.Length) - start - end;
                total += weights[form] = MathF.Exp(
                    (0.6f * (12 - usage.Cost)) - (0.4f * apart) - (grams.Clashes(own.Grams, Gram.Number) ? 0.4f : 0)
                );
            }
        }

        while (forms.Count < Most && total > 0)
        {
            int best = 0;
            for (int form = 1; form < weights.Length; form++)
            {
                best = weights[form] > weights[best] ? form : best;
            }

            if (weights[best] == 0)
            {
                break;
            }

            string key = Letters.Fold(own.Lexeme[best].Word);
            forms.Add(
                new Candidate(key)
                {
                    Origins = Origin.OtherForm,
                    Usage = resources.Frequencies.Of(key),
                    Parses = [own.Lexeme[best]],
                    Fault = Diagnoser.InOtherForm(candidate.Fault, own.Lexeme[best]),
                    Probability = candidate.Probability * Share * weights[best] / total,
                }
            );
            weights[best] = 0;
        }

        return forms;
    }
}

internal static class OtherFormsResource
{
    extension(Resources resources)
    {
        public OtherForms OtherForms => resources.Get<OtherForms>();
    }
}
