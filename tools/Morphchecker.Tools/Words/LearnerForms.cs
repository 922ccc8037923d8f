using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Words.Forms;

namespace Morphchecker.Tools.Words;

/// <summary>A form, and its share of the words that learners try to write.</summary>
internal sealed record LearnerForm(Parse Form, double Share);

/// <summary>The forms that learners aim at: those of their own corrected writing, and of texts made for them.</summary>
internal static class LearnerForms
{
    private const int TextbookLines = 30_000;
    private const int ShortestWord = 3;

    /// <summary>A word that is met twice as often is not got wrong twice as often. One twice as long is.</summary>
    private const double Damping = 0.6;

    /// <summary>The forms behind real errors, with as much again of the others to cover what those lack.</summary>
    public static List<LearnerForm> BehindErrors(Resources resources, List<WordError> errors, List<LearnerForm> others)
    {
        var meant = Normalised([
            .. errors.SelectMany(error => Readings(resources, error.Right, error.Weight, withNames: true)),
        ]);
        return Normalised([.. meant, .. others]);
    }

    public static List<LearnerForm> Of(Resources resources, DataFolder data)
    {
        var written = ParallelData
            .Fragments(data)
            .Concat(ParallelData.Sentences(data).Where(pair => pair.Set == "rlc"))
            .SelectMany(pair => pair.Target);
        var textbook = new NativeCorpus(data).Training(NativeCorpus.Sources.First(source => source.Name == "tatoeba"));
        var read = textbook
            .Take(TextbookLines)
            .Concat(data.Lines("native/graded-readers.txt.xz"))
            .SelectMany(Tokenizer.Words);
        List<LearnerForm> forms =
        [
            .. written
                .Concat(read)
                .Where(word => word.Length >= ShortestWord && char.IsLower(word[0]) && word.All(Letters.IsRussian))
                .CountBy(word => Letters.Key(word))
                .SelectMany(word => Readings(resources, word.Key, word.Key.Length * Math.Pow(word.Value, Damping))),
        ];
        return Normalised(forms);
    }

    /// <summary>
    /// The forms, and each lexeme again in the cell of another word of its class. Whoever builds a form by rule does
    /// not know which forms natives seldom use.
    /// </summary>
    public static List<LearnerForm> Recombined(List<LearnerForm> forms, Random random)
    {
        List<LearnerForm> all = [.. forms];
        foreach (var kind in forms.GroupBy(aim => aim.Form.Grams.WordClass()).Select(group => group.ToList()))
        {
            foreach (var aim in kind)
            {
                if (
                    aim.Form.Lexeme.InCell(kind[random.Next(kind.Count)].Form.Cell) is { } other
                    && Target.IsUsual(other.Grams)
                )
                {
                    all.Add(aim with { Form = other });
                }
            }
        }

        return Normalised(all);
    }

    private static List<LearnerForm> Normalised(List<LearnerForm> forms)
    {
        double total = forms.Sum(form => form.Share);
        return forms.ConvertAll(form => form with { Share = form.Share / total });
    }

    // The dictionary lists readings from the likeliest down: each gets half of what the one before it has.
    private static IEnumerable<LearnerForm> Readings(
        Resources resources,
        string word,
        double weight,
        bool withNames = false
    )
    {
        var readings = resources
            .Dictionary.Analyze(word)
            .Where(form => Target.IsUsual(form.Grams) && (withNames || !form.Has(Gram.Proper)))
            .ToList();
        double total = 2 - Math.Pow(0.5, readings.Count - 1);
        return readings.Select((form, place) => new LearnerForm(form, weight * Math.Pow(0.5, place) / total));
    }
}
