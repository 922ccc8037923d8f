using System.Text;
using Morphchecker.Edits.Scoring;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Reports;

/// <summary>The tables of errant_compare, and the same as JSON.</summary>
/// <param name="writer">The output.</param>
/// <param name="options">What was scored.</param>
/// <param name="level">Of the table by category; 0 for none.</param>
/// <param name="samples">For the bootstrap; 0 for none.</param>
internal sealed class ComparisonReport(TextWriter writer, ComparisonOptions options, int level, int samples)
{
    private const int CategoriesWidth = 66;
    private const int TotalWidth = 46;
    private const int NameWidth = 14;
    private const int CellWidth = 8;

    private readonly Figures figures = new(options.Beta);

    private string Title =>
        options.Matching switch
        {
            Matching.Token => "Token-Based Detection",
            Matching.Span => "Span-Based Detection",
            Matching.CorrectionAndType => "Span-Based Correction + Classification",
            _ => "Span-Based Correction",
        };

    public Language Language { get; init; }

    public void WriteText(Comparison comparison, Comparison? rival)
    {
        if (level > 0)
        {
            writer.WriteLine($"\n{Centred(CategoriesWidth)}");
            WriteRow("Category", ["TP", "FP", "FN", "P", "R", figures.F]);
            foreach (var (category, counts) in comparison.Categories(level))
            {
                WriteRow(category, Cells(counts));
            }
        }

        writer.WriteLine($"\n{Centred(TotalWidth)}\nTP\tFP\tFN\tPrec\tRec\t{figures.F}");
        writer.WriteLine($"{string.Join('\t', Cells(comparison.Total))}\n{new string('=', TotalWidth)}\n");
        if (samples > 0)
        {
            var (low, high) = Bootstrap.Interval(comparison.Sentences, options.Beta, samples);
            Say("edits.interval", ("low", low), ("high", high));
        }

        if (rival is not null)
        {
            var (low, high, p) = Bootstrap.Test(comparison.Sentences, rival.Sentences, options.Beta, samples);
            Say("edits.rival", ("score", rival.Total.F(options.Beta)));
            Say("edits.lead", ("lead", Lead(comparison, rival)), ("low", low), ("high", high), ("p", p));
        }
    }

    public void WriteJson(Comparison comparison, Comparison? rival)
    {
        var json = Scores(
                new JsonLine(new StringBuilder())
                    .Add("measure", Title)
                    .Add("beta", options.Beta)
                    .Add("sentences", comparison.Sentences.Count),
                comparison.Total
            )
            .Add("categories", comparison.Categories(level == 0 ? 3 : level), (item, row) =>
                Scores(item.Add("category", row.Key), row.Value)
            );
        if (samples > 0)
        {
            var (low, high) = Bootstrap.Interval(comparison.Sentences, options.Beta, samples);
            json.Add("interval", item => item.Add("low", low).Add("high", high).Add("samples", samples));
        }

        if (rival is not null)
        {
            var (low, high, p) = Bootstrap.Test(comparison.Sentences, rival.Sentences, options.Beta, samples);
            json.Add("against", item =>
                Scores(item, rival.Total)
                    .Add("lead", Lead(comparison, rival))
                    .Add("low", low)
                    .Add("high", high)
                    .Add("p", p)
            );
        }

        writer.Write(json.End());
    }

    private void WriteRow(string name, string[] cells)
    {
        var padded = cells[..^1].Select(cell => cell.PadRight(CellWidth));
        writer.WriteLine(string.Join(' ', [name.PadRight(NameWidth), .. padded, cells[^1]]));
    }

    private void Say(string key, params (string Name, double Value)[] scores)
    {
        var values = scores.Select(score => (score.Name, (object?)Figures.Of(score.Value)));
        writer.WriteLine(new Message(key, [("f", figures.F), ("samples", samples), .. values]).In(Language));
    }

    private double Lead(Comparison first, Comparison second) =>
        first.Total.F(options.Beta) - second.Total.F(options.Beta);

    private string Centred(int width) => $" {Title} ".PadLeft((width + Title.Length + 2) / 2, '=').PadRight(width, '=');

    private string[] Cells(Counts counts) => [.. Figures.Of(counts), .. figures.Scores(counts)];

    private JsonLine Scores(JsonLine json, Counts counts) =>
        json.Add("tp", counts.TruePositives)
            .Add("fp", counts.FalsePositives)
            .Add("fn", counts.FalseNegatives)
            .Add("precision", Counts.Round(counts.Precision))
            .Add("recall", Counts.Round(counts.Recall))
            .Add("f", Counts.Round(counts.F(options.Beta)));
}
