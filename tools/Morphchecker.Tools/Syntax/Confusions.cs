using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Syntax;

/// <summary>Confusion matrices of the learner data: which form, and which preposition, is written for which.</summary>
internal sealed class Confusions
{
    /// <summary>The number of a preposition that is not there.</summary>
    public const int NoPreposition = -1;

    // What the counts are smoothed with.
    private const float PriorPreposition = 0.7f;
    private const float PriorErrors = 5;
    private const float PriorUses = 200;

    // How near one form is to another, by what differs.
    private const float OtherWord = 1e-5f;
    private const float OtherKindOfForm = 0.06f;
    private const float OtherCase = 0.08f;
    private const float OtherCategory = 0.2f;
    private const float SameCell = 0.05f;

    private readonly Resources resources;
    private readonly float[,] cells = new float[Remedy.Cells, Remedy.Cells];
    private readonly float[] proneness = new float[Remedy.Cells];
    private readonly Dictionary<(int Right, int Wrong), int> prepositions = [];

    public Confusions(Resources resources, DataFolder data)
    {
        this.resources = resources;
        var sentences = ParallelData.Sentences(data);
        foreach (var pair in sentences.Concat(ParallelData.Fragments(data)))
        {
            foreach (var change in TokenDiff.Of(pair.Source, pair.Target).Where(c => c.End - c.Start < 2))
            {
                Count(
                    Letters.Key(change.Text),
                    change.End > change.Start ? Letters.Key(pair.Source[change.Start]) : ""
                );
            }
        }

        FindProneness(sentences);
        Smooth();
    }

    /// <summary>How much likelier than the average form learners are to get this one wrong.</summary>
    public float Proneness(int cell) => proneness[cell];

    public float Form(int right, int wrong) => cells[right, wrong];

    public float Preposition(int right, int wrong) =>
        right == wrong ? 0 : prepositions.GetValueOrDefault((right, wrong)) + PriorPreposition;

    private static float Nearness(Gram a, Gram b)
    {
        const Gram Participle = Gram.Prtf | Gram.Prts;
        if (
            a.WordClass() != b.WordClass()
            || (a ^ b).Has(Gram.Pssv | Gram.Supr)
            || a.Has(Participle) != b.Has(Participle)
        )
        {
            return OtherWord;
        }

        float nearness = (a ^ b).Has(Gram.PartOfSpeech | Gram.Impr | Gram.Tense) ? OtherKindOfForm : 1;
        nearness *= a.Clashes(b, Gram.Case) ? OtherCase : 1;
        foreach (var category in (Gram[])[Gram.Number, Gram.Gender, Gram.Person])
        {
            nearness *= a.Clashes(b, category) ? OtherCategory : 1;
        }

        return a == b ? SameCell : Math.Min(nearness, OtherCategory);
    }

    private void Count(string right, string wrong)
    {
        static bool IsPrepositionOrNothing(string word) => word == "" || Prepositions.Number(word) != NoPreposition;
        if (IsPrepositionOrNothing(right) && IsPrepositionOrNothing(wrong))
        {
            var key = (Prepositions.Number(right), Prepositions.Number(wrong));
            prepositions[key] = prepositions.GetValueOrDefault(key) + 1;
        }

        var readings = (
            from meant in resources.Dictionary.Analyze(right)
            from typed in resources.Dictionary.Analyze(wrong)
            where typed.Lexeme == meant.Lexeme
            select (Right: meant.Cell, Wrong: typed.Cell)
        ).ToList();
        readings.ForEach(cell => cells[cell.Right, cell.Wrong] += 1f / readings.Count);
    }

    private float ErrorsIn(int right) => Enumerable.Range(0, Remedy.Cells).Sum(wrong => cells[right, wrong]);

    // The square root halves the evidence: gap exercises make some forms far more prone than free writing does.
    private void FindProneness(List<SentencePair> sentences)
    {
        float[] uses = new float[Remedy.Cells];
        foreach (var (word, count) in sentences.SelectMany(pair => pair.Target).CountBy(word => Letters.Key(word)))
        {
            var readings = Array.FindAll(resources.Dictionary.Analyze(word), reading => reading.Lexeme.FormCount > 1);
            Array.ForEach(readings, reading => uses[reading.Cell] += (float)count / readings.Length);
        }

        float average = Enumerable.Range(0, Remedy.Cells).Sum(ErrorsIn) / uses.Sum();
        for (int cell = 0; cell < Remedy.Cells; cell++)
        {
            float rate = (ErrorsIn(cell) + (average * PriorUses)) / (uses[cell] + PriorUses);
            proneness[cell] = MathF.Sqrt(rate / average);
        }
    }

    // Half of each row is what learners did, and half is spread over the forms that differ in one category.
    private void Smooth()
    {
        Gram[] all = [.. resources.Paradigms.Cells.Span];
        for (int right = 0; right < all.Length; right++)
        {
            float[] prior = Array.ConvertAll(all, wrong => Nearness(all[right], wrong));
            float seen = ErrorsIn(right) + PriorErrors;
            float near = prior.Sum();
            for (int wrong = 0; wrong < all.Length; wrong++)
            {
                cells[right, wrong] = (cells[right, wrong] / seen) + (prior[wrong] / near);
            }
        }
    }
}
