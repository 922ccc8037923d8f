using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Grammar;

/// <summary>Confusion matrices of the learner data: which form, and which preposition, is written for which.</summary>
internal sealed class Confusions
{
    private const Gram Categories =
        Gram.PartOfSpeech | Gram.Number | Gram.Case | Gram.Gender | Gram.Person | Gram.Tense | Gram.Impr;

    private readonly Resources resources;

    private readonly float[,] cells = new float[256, 256];
    private readonly float[] proneness = new float[256];
    private readonly float[,] prepositions = new float[16, 16];

    public Confusions(Resources resources, DataFolder data)
    {
        this.resources = resources;
        foreach (var pair in ParallelData.Sentences(data).Concat(ParallelData.Fragments(data)))
        {
            foreach (var change in TokenDiff.Of(pair.Source, pair.Target).Where(c => c.End - c.Start < 2))
            {
                string wrong = change.End > change.Start ? Letters.Key(pair.Source[change.Start]) : "",
                    right = Letters.Key(change.Text);
                if (
                    (wrong == "" || Prepositions.Number(wrong) >= 0) && (right == "" || Prepositions.Number(right) >= 0)
                )
                {
                    prepositions[Prepositions.Number(right) + 1, Prepositions.Number(wrong) + 1]++;
                }

                var readings = resources
                    .Dictionary.Analyze(right)
                    .SelectMany(r =>
                        resources
                            .Dictionary.Analyze(wrong)
                            .Where(w => w.Lexeme == r.Lexeme)
                            .Select(w => (Right: r.Cell, Wrong: w.Cell))
                    )
                    .ToList();
                readings.ForEach(cell => cells[cell.Right, cell.Wrong] += 1f / readings.Count);
            }
        }

        FindProneness(data);
        Smooth();
    }

    /// <summary>How much likelier than the average form learners are to get this one wrong.</summary>
    public float Proneness(int cell) => proneness[cell];

    public float Form(int right, int wrong) => cells[right, wrong];

    /// <summary>Prepositions are numbered from 0; -1 is none.</summary>
    public float Preposition(int right, int wrong) => right == wrong ? 0 : prepositions[right + 1, wrong + 1] + 0.7f;

    // The square root halves the evidence: gap exercises make some forms far more prone than free writing does.
    private void FindProneness(DataFolder data)
    {
        const float PriorUses = 200;
        float[] uses = new float[proneness.Length];
        var words = ParallelData.Sentences(data).SelectMany(pair => pair.Target).CountBy(word => Letters.Key(word));
        foreach (var (word, count) in words)
        {
            var readings = Array.FindAll(resources.Dictionary.Analyze(word), reading => reading.Lexeme.FormCount > 1);
            Array.ForEach(readings, reading => uses[reading.Cell] += (float)count / readings.Length);
        }

        float[] errors = [.. uses.Select((_, right) => uses.Select((_, wrong) => cells[right, wrong]).Sum())];
        float average = errors.Sum() / uses.Sum();
        for (int cell = 0; cell < uses.Length; cell++)
        {
            float rate = (errors[cell] + (average * PriorUses)) / (uses[cell] + PriorUses);
            proneness[cell] = MathF.Sqrt(rate / average);
        }
    }

    // Half of each row is what learners did, and half is spread over the forms that differ in one category.
    private void Smooth()
    {
        var all = resources.Paradigms.Cells;
        for (int right = 0; right < all.Length; right++)
        {
            float[] prior = [.. Enumerable.Range(0, all.Length).Select(wrong => Nearness(all[right], all[wrong]))];
            float seen = Enumerable.Range(0, all.Length).Sum(wrong => cells[right, wrong]) + 5,
                near = prior.Sum();
            for (int wrong = 0; wrong < all.Length; wrong++)
            {
                cells[right, wrong] = (cells[right, wrong] / seen) + (prior[wrong] / near);
            }
        }
    }

    private static float Nearness(Gram a, Gram b)
    {
        if (
            a.WordClass() != b.WordClass()
            || ((a ^ b) & (Gram.Pssv | Gram.Supr)) != 0
            || a.Has(Gram.Prtf | Gram.Prts) != b.Has(Gram.Prtf | Gram.Prts)
        )
        {
            return 1e-5f;
        }

        float nearness = ((a ^ b) & Categories & (Gram.PartOfSpeech | Gram.Impr | Gram.Tense)) != 0 ? 0.06f : 1;
        foreach (var category in (Gram[])[Gram.Number, Gram.Case, Gram.Gender, Gram.Person])
        {
            nearness *=
                !a.Clashes(b, category) ? 1
                : category == Gram.Case ? 0.08f
                : 0.2f;
        }

        return a == b ? 0.05f : Math.Min(nearness, 0.2f);
    }
}
