using System.Globalization;
using System.Text;
using Morphchecker.Edits;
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
    private string Title =>
        options.Matching switch
        {
            Matching.Token => "Token-Based Detection",
            Matching.Span => "Span-Based Detection",
            Matching.CorrectionAndType => "Span-Based Correction + Classification",
            _ => "Span-Based Correction",
        };

    private string F => "F" + options.Beta.ToString("0.0###############", CultureInfo.InvariantCulture);

    public void WriteText(Comparison comparison, Comparison? rival)
    {
        if (level > 0)
        {
            static string Row(string[] cells) =>
                string.Join(
                    ' ',
                    cells.Select(
                        (cell, i) =>
                            cell.PadRight(
                                i == 0 ? 14
                                : i < 6 ? 8
                                : 0
                            )
                    )
                ) + "\n";
            writer.Write(
                $"\n{Centred(66)}\n{Row(["Category", "TP", "FP", "FN", "P", "R", F])}{string.Concat(comparison.Categories(level).Select(row => Row([row.Key, .. Cells(row.Value)])))}"
            );
        }

        writer.Write(
            $"\n{Centred(46)}\nTP\tFP\tFN\tPrec\tRec\t{F}\n{string.Join('\t', Cells(comparison.Total))}\n{new string('=', 46)}\n\n"
        );
        if (samples > 0)
        {
            var (low, high) = Bootstrap.Interval(comparison.Sentences, options.Beta, samples);
            writer.Write(
                $"95% interval of {F}: {Number(low)} to {Number(high)} ({samples} bootstrap samples of sentences)\n"
            );
        }

        if (rival is not null)
        {
            var (low, high, p) = Bootstrap.Test(comparison.Sentences, rival.Sentences, options.Beta, samples);
            writer.Write(
                $"{F} of the other system: {Number(rival.Total.F(options.Beta))}\nLead over it: {Number(Lead(comparison, rival))}, 95% interval {Number(low)} to {Number(high)}, p = {Number(p)}\n"
            );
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

    public void WriteSentence(int number, M2Sentence sentence, List<Pairing> tried, Pairing best, Counts before)
    {
        string rule = new('-', 40);
        writer.Write($"{rule}\nOriginal sentence {number}: {string.Join(' ', sentence.Tokens)}\n");
        foreach (var pairing in tried)
        {
            string[] local = Cells(pairing.Counts),
                global = Cells(before + pairing.Counts);
            writer.Write(
                $"{rule}\nSENTENCE {number} - HYP {pairing.Hypothesis} - REF {pairing.Reference}\nHYPOTHESIS EDITS : {Edits(pairing.Proposed)}\nREFERENCE EDITS  : {Edits(pairing.Wanted)}\n"
                    + $"Local TP/FP/FN   : {string.Join(' ', local[..3])}\nLocal P/R/{F}  : {string.Join(' ', local[3..])}\nGlobal TP/FP/FN  : {string.Join(' ', global[..3])}\nGlobal P/R/{F}  : {string.Join(' ', global[3..])}\n"
            );
        }

        writer.Write(
            $"{rule}\n^^ HYP {best.Hypothesis}, REF {best.Reference} chosen for sentence {number}\nLocal results:\n"
                + TextTable.Of([
                    ["Category", "TP", "FP", "FN"],
                    .. best.ByType.Select(row => (string[])[row.Key, .. Cells(row.Value)[..3]]),
                ])
        );
    }

    private static string Number(double value) => Counts.Round(value).ToString("0.0###", CultureInfo.InvariantCulture);

    private static string Edits(ILookup<EditKey, string> edits) =>
        "["
        + string.Join(
            ", ",
            edits
                .Where(edit => edit.Key.Start >= 0)
                .OrderBy(edit => (edit.Key.Start, edit.Key.End))
                .Select(edit =>
                    $"({edit.Key.Start}, {edit.Key.End}, {string.Join(", ", new[] { edit.Key.Type, edit.Key.Correction, edit.First() }.OfType<string>().Select(text => $"'{text}'"))})"
                )
        )
        + "]";

    private double Lead(Comparison first, Comparison second) =>
        first.Total.F(options.Beta) - second.Total.F(options.Beta);

    private string Centred(int width) => $" {Title} ".PadLeft((width + Title.Length + 2) / 2, '=').PadRight(width, '=');

    private string[] Cells(Counts counts) =>
        [
            $"{counts.TruePositives}",
            $"{counts.FalsePositives}",
            $"{counts.FalseNegatives}",
            Number(counts.Precision),
            Number(counts.Recall),
            Number(counts.F(options.Beta)),
        ];

    private JsonLine Scores(JsonLine json, Counts counts) =>
        json.Add("tp", counts.TruePositives)
            .Add("fp", counts.FalsePositives)
            .Add("fn", counts.FalseNegatives)
            .Add("precision", Counts.Round(counts.Precision))
            .Add("recall", Counts.Round(counts.Recall))
            .Add("f", Counts.Round(counts.F(options.Beta)));
}
