using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Words;

namespace Morphchecker.Cli.Reports;

/// <summary>The findings of each file, counted by type.</summary>
internal sealed class FileCounts(Language language)
{
    private readonly Wording words = new("reports", language);
    private readonly List<Line> lines = [];
    private long[] counts = new long[TypeNames.All.Length];

    public int Files => lines.Count;

    public Line Total =>
        new(
            words["total"],
            lines.Sum(line => line.Words),
            [.. TypeNames.All.Select(type => lines.Sum(line => line.Counts[(int)type]))]
        );

    public void Add(CheckedBlock block) => block.Findings.ForEach(finding => counts[(int)finding.Type]++);

    public void End(Document document, LanguageNotice notice, bool failed)
    {
        string name = Labels.NameOf(document.Path, language);
        lines.Add(new Line(failed ? words["failed", ("file", name)] : name, notice.RussianWords, counts));
        counts = new long[TypeNames.All.Length];
    }

    /// <summary>With heads in the reader's language, and a total if there are several files.</summary>
    public List<string[]> ForPeople() =>
        [
            [words["file"], words["words"], .. TypeNames.All.Select(Named), words["findings"]],
            .. (Files > 1 ? lines.Append(Total) : lines).Select(line => Array.ConvertAll(line.Cells, TableOutput.Text)),
        ];

    /// <summary>With fixed heads, and one row for each file.</summary>
    public List<object?[]> ForPrograms() =>
        [
            ["file", "words", .. TypeNames.All.Select(TypeNames.Name), "findings"],
            .. lines.Select(line => line.Cells),
        ];

    private string Named(ErrorType type) => TypeNames.Of(type, language);

    public sealed record Line(string Name, long Words, long[] Counts)
    {
        public object?[] Cells => [Name, Words, .. Counts, Counts.Sum()];
    }
}
