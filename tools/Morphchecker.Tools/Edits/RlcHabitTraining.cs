using Morphchecker.Edits;
using Morphchecker.Edits.Labels;
using Morphchecker.Storage;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Storage;

namespace Morphchecker.Tools.Edits;

/// <summary>Learns <see cref="RlcHabits"/> from the edits that the corpus's annotators tagged themselves.</summary>
internal static class RlcHabitTraining
{
    public const string Edits = "train/rlc-edits.tsv";

    private const int Epochs = 6;
    private const int LeastUses = 3;
    private const int Folds = 5;
    private const float Rate = 0.15f;
    private const float Decay = 0.01f;

    /// <summary>A stored weight counts in such parts of one.</summary>
    private const float Scale = 24;

    private static readonly Dictionary<string, string> OlderNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["deriv"] = "Morph",
        ["altern"] = "Infl",
        ["par"] = "Lex",
        ["nominative"] = "Gov",
    };

    public static void Run(Resources resources, DataFolder data)
    {
        var examples = Examples(resources, data);
        int byRules = examples.Count(example => example.Has(RlcTags.Of(example.Analysis, example.Span)[0]));
        int byHabits = Enumerable.Range(0, Folds).Sum(fold => HeldOutHits(examples, fold));
        Console.WriteLine($"first tag right, of {examples.Count} edits: {byRules} by the rules, {byHabits} held out");

        var (features, weights) = Train(examples);
        new ResourceWriter().Array(features).Array(weights).Save(resources, "labels");
    }

    private static int HeldOutHits(List<Example> examples, int fold)
    {
        // The file goes text by text, and a writer repeats errors, so a fold is one stretch of it.
        var parts = examples.Index().ToLookup(item => item.Index * Folds / examples.Count == fold, item => item.Item);
        var (features, weights) = Train([.. parts[false]]);
        var habits = new RlcHabits(features, weights);
        return parts[true].Count(example => example.Has(habits.Order(example.Pair, example.Span, example.Analysis)[0]));
    }

    private static List<Example> Examples(Resources resources, DataFolder data)
    {
        var rows = data.Rows(Edits).FindAll(row => row[3] == "manual" && TagsOf(row[2]).Contains(true));
        var pairs = ParsedPair.Of(resources, rows.ConvertAll(row => Annotator.Whole(row[0], row[1])));
        var examples = new List<Example>();
        foreach (var (pair, row) in pairs.Zip(rows))
        {
            var span = pair.Spans[0].Trimmed(pair.Original.Tokens, pair.Corrected.Tokens);
            var analysis = new Classifier(resources, pair).Analyze(span);
            if (analysis.Main.Category != Category.Unchanged)
            {
                ulong[] features = Array.ConvertAll(RlcFeatures.Of(pair, span, analysis), name => Hashing.Of(name));
                examples.Add(new Example(pair, span, analysis, features, TagsOf(row[2])));
            }
        }

        return examples;
    }

    private static bool[] TagsOf(string listed)
    {
        string[] names = Array.ConvertAll(listed.Split(',', '+', ' '), name =>
            OlderNames.GetValueOrDefault(name, name)
        );
        return Array.ConvertAll(RlcHabits.Tags, tag => names.Contains(tag, StringComparer.OrdinalIgnoreCase));
    }

    // AdaGrad, for each tag apart: an edit may have several.
    private static (ulong[] Features, sbyte[] Weights) Train(List<Example> examples)
    {
        var uses = examples.SelectMany(example => example.Features).CountBy(feature => feature);
        ulong[] features = [.. uses.Where(use => use.Value >= LeastUses).Select(use => use.Key).Order()];
        int[] RowsOf(Example example) =>
            [.. example.Features.Select(feature => Array.BinarySearch(features, feature)).Where(row => row >= 0)];
        var samples = examples.Select(example => (Rows: RowsOf(example), example.Tags)).ToArray();

        int width = RlcHabits.Tags.Length;
        float[] weights = new float[features.Length * width];
        float[] squares = new float[weights.Length];
        var random = new Random(1);
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(samples);
            foreach (var (rows, tags) in samples)
            {
                for (int tag = 0; tag < width; tag++)
                {
                    Learn(weights.AsSpan(tag), squares.AsSpan(tag), rows, tags[tag]);
                }
            }
        }

        return (features, Array.ConvertAll(weights, weight => sbyte.CreateSaturating(MathF.Round(weight * Scale))));
    }

    private static void Learn(Span<float> weights, Span<float> squares, int[] rows, bool given)
    {
        int width = RlcHabits.Tags.Length;
        float odds = 0;
        foreach (int row in rows)
        {
            odds += weights[row * width];
        }

        float error = (1 / (1 + MathF.Exp(-odds))) - (given ? 1 : 0);
        foreach (int row in rows)
        {
            float gradient = error + (Decay * weights[row * width]);
            squares[row * width] += gradient * gradient;
            weights[row * width] -= Rate * gradient / MathF.Sqrt(1 + squares[row * width]);
        }
    }

    private sealed record Example(ParsedPair Pair, EditSpan Span, Analysis Analysis, ulong[] Features, bool[] Tags)
    {
        public bool Has(string tag) => Array.IndexOf(RlcHabits.Tags, tag) is >= 0 and var place && Tags[place];
    }
}
