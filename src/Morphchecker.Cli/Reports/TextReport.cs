using Morphchecker.Cli.Commands;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Words;

namespace Morphchecker.Cli.Reports;

/// <summary>Findings for a person, and then their counts by file and type.</summary>
/// <param name="writer">The output.</param>
/// <param name="terminal">For colours; null for none.</param>
/// <param name="summaryOnly">Whether to leave the findings out.</param>
internal sealed class TextReport(TextWriter writer, Terminal? terminal, bool summaryOnly) : Report
{
    private static readonly ErrorType[] Types =
    [
        ErrorType.Morphology,
        ErrorType.Spelling,
        ErrorType.Grammar,
        ErrorType.Punctuation,
    ];

    private readonly List<FileCounts> files = [];
    private long[] counts = new long[Types.Length];

    public override void Add(Document document, CheckedBlock block)
    {
        block.Findings.ForEach(finding => counts[(int)finding.Type]++);
        foreach (var (finding, at, _, _, diagnosis) in summaryOnly ? [] : Place(block))
        {
            string suggestions =
                finding.Suggestions.Count == 0
                    ? ""
                    : " → "
                        + Labels.Paint(
                            finding.Suggestions[0] is [_, ..] best ? best : "(delete)",
                            Colour.Green,
                            terminal
                        )
                        + (
                            finding.Suggestions.Count > 1
                                ? Labels.Paint(
                                    $" (or {string.Join(", ", finding.Suggestions.Skip(1).Take(2))})",
                                    Colour.Dim,
                                    terminal
                                )
                                : ""
                        );
            writer.Write(
                $"{Terminal.Printable(document.Path)}:{at.Line}:{at.Column}: {Labels.Paint(finding.Text, Colour.Red, terminal)}{suggestions}\n"
            );
            writer.Write(
                $"    {Labels.Paint(Labels.Of(finding.Type, finding.Subtype), Colour.Yellow, terminal)}  {(diagnosis is null ? Labels.Paint(finding.Rule, Colour.Dim, terminal) : Labels.Morphs(diagnosis, terminal))}\n"
            );
            writer.Write($"    {Terminal.Printable(finding.Message)}\n");
        }
    }

    public override void End(Document document, LanguageNotice notice, MorphcheckerException? failure)
    {
        base.End(document, notice, failure);
        files.Add(
            new FileCounts(failure is null ? document.Name : $"{document.Name} (failed)", notice.RussianWords, counts)
        );
        counts = new long[Types.Length];
    }

    public override void Finish()
    {
        var all = new FileCounts(
            "total",
            files.Sum(file => file.Words),
            [.. Types.Select(type => files.Sum(file => file.Counts[(int)type]))]
        );
        long total = all.Counts.Sum();
        writer.Write(total > 0 && !summaryOnly ? "\n" : "");
        if (files.Count > 1 || summaryOnly)
        {
            writer.Write(
                TextTable.Of(
                    [
                        ["file", "words", .. Types.Select(TypeNames.Name), "findings"],
                        .. (files.Count > 1 ? files.Append(all) : files).Select(file => file.Cells),
                    ],
                    numbersFrom: 1
                )
            );
        }
        else if (total > 0)
        {
            writer.Write(
                $"{Labels.Counted(total, "finding")} in {Labels.Counted(all.Words, "word")}: {string.Join(", ", Types.Where(type => all.Counts[(int)type] > 0).Select(type => $"{all.Counts[(int)type]:N0} {type.Name()}"))}\n"
            );
        }
        else if (terminal?.IsInteractive == true)
        {
            writer.Write($"No errors found in {Labels.Counted(all.Words, "word")}.\n");
        }
    }

    private sealed record FileCounts(string Name, long Words, long[] Counts)
    {
        public string[] Cells => [Name, $"{Words}", .. Counts.Select(count => $"{count}"), $"{Counts.Sum()}"];
    }
}
