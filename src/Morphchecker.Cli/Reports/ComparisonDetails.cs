using System.Globalization;
using System.Text;
using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;

namespace Morphchecker.Cli.Reports;

/// <summary>What errant_compare prints for each sentence under -v.</summary>
internal sealed class ComparisonDetails(TextWriter writer, Figures figures)
{
    private const int RuleWidth = 40;
    private const int ColumnGap = 3;

    private static readonly string Rule = new('-', RuleWidth);

    public void Write(int number, M2Sentence sentence, List<Pairing> tried, Pairing best, Counts before)
    {
        writer.WriteLine(Rule);
        writer.WriteLine($"Original sentence {number}: {string.Join(' ', sentence.Tokens)}");
        foreach (var pairing in tried)
        {
            var total = before + pairing.Counts;
            writer.WriteLine(Rule);
            writer.WriteLine($"SENTENCE {number} - HYP {pairing.Hypothesis} - REF {pairing.Reference}");
            writer.WriteLine($"HYPOTHESIS EDITS : {PythonList(pairing.Proposed)}");
            writer.WriteLine($"REFERENCE EDITS  : {PythonList(pairing.Wanted)}");
            writer.WriteLine($"Local TP/FP/FN   : {string.Join(' ', Figures.Of(pairing.Counts))}");
            writer.WriteLine($"Local P/R/{figures.F}  : {string.Join(' ', figures.Scores(pairing.Counts))}");
            writer.WriteLine($"Global TP/FP/FN  : {string.Join(' ', Figures.Of(total))}");
            writer.WriteLine($"Global P/R/{figures.F}  : {string.Join(' ', figures.Scores(total))}");
        }

        writer.WriteLine(Rule);
        writer.WriteLine($"^^ HYP {best.Hypothesis}, REF {best.Reference} chosen for sentence {number}");
        writer.WriteLine("Local results:");
        var rows = best.ByType.Select(row => (string[])[row.Key, .. Figures.Of(row.Value)]);
        WriteTable([
            ["Category", "TP", "FP", "FN"],
            .. rows,
        ]);
    }

    // A noop sorts first, and then stands for the whole list.
    private static string PythonList(ILookup<EditKey, string> edits)
    {
        var sorted = edits
            .OrderBy(edit => (edit.Key.Start, edit.Key.End))
            .ThenBy(edit => edit.Key.Type, StringComparer.Ordinal)
            .ThenBy(edit => edit.Key.Correction, StringComparer.Ordinal)
            .ToList();
        return sorted is [{ Key.Start: < 0 }, ..] ? "[]" : $"[{string.Join(", ", sorted.Select(PythonTuple))}]";
    }

    private static string PythonTuple(IGrouping<EditKey, string> edit)
    {
        string?[] texts = [edit.Key.Type, edit.Key.Correction, edit.First()];
        return $"({edit.Key.Start}, {edit.Key.End}, {string.Join(", ", texts.OfType<string>().Select(PythonString))})";
    }

    private static string PythonString(string text)
    {
        char quote = text.Contains('\'') && !text.Contains('"') ? '"' : '\'';
        return quote + string.Concat(text.EnumerateRunes().Select(rune => Escaped(rune, quote))) + quote;
    }

    private static string Escaped(Rune rune, char quote) =>
        rune.Value switch
        {
            '\t' => @"\t",
            var code when code == '\\' || code == quote => $@"\{rune}",
            _ when IsPrintable(rune) => rune.ToString(),
            <= byte.MaxValue => $@"\x{rune.Value:x2}",
            <= char.MaxValue => $@"\u{rune.Value:x4}",
            _ => $@"\U{rune.Value:x8}",
        };

    private static bool IsPrintable(Rune rune) =>
        rune.Value == ' '
        || Rune.GetUnicodeCategory(rune)
            is not (
                (>= UnicodeCategory.SpaceSeparator and <= UnicodeCategory.PrivateUse)
                or UnicodeCategory.OtherNotAssigned
            );

    private void WriteTable(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length) + ColumnGap)];
        foreach (string[] row in rows)
        {
            writer.WriteLine(string.Concat(row.Zip(widths, (cell, width) => cell.PadLeft(width))));
        }
    }
}

/// <summary>Counts and scores as Python prints them.</summary>
internal sealed record Figures(double Beta)
{
    public string F => "F" + Beta.ToString("0.0###############", CultureInfo.InvariantCulture);

    public static string Of(double score) => Counts.Round(score).ToString("0.0###", CultureInfo.InvariantCulture);

    public static string[] Of(Counts counts) =>
        [$"{counts.TruePositives}", $"{counts.FalsePositives}", $"{counts.FalseNegatives}"];

    public string[] Scores(Counts counts) => [Of(counts.Precision), Of(counts.Recall), Of(counts.F(Beta))];
}
