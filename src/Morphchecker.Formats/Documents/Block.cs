using System.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>A stretch of a file, and the prose in it. The blocks of a file concatenate to the file.</summary>
/// <param name="Source">As it stands in the decoded file.</param>
/// <param name="Text">What is checked: the source without markup, escapes and other columns.</param>
internal sealed record Block(string Source, string Text)
{
    /// <summary>Where each character of the text starts in the source; null when the two are the same.</summary>
    public int[]? Starts { get; init; }

    public int[]? Ends { get; init; }

    /// <summary>For a table, the cells that the text comes from.</summary>
    public Cell[] Cells { get; init; } = [];

    public char Separator { get; init; }

    public (int Start, int End) SourceOf(Finding finding) =>
        (StartOf(finding.Offset), EndOf(finding.Offset + finding.Length - 1));

    public Cell? CellAt(int place) => Cells.Length == 0 ? null : Array.FindLast(Cells, cell => cell.Start <= place);

    /// <summary>The least changes to the source that apply the confident findings. Markup inside a changed word stays.</summary>
    public List<Change> Changes(List<Finding> findings)
    {
        var changes = new List<Change>();
        foreach (var finding in findings.Where(finding => finding.IsConfident))
        {
            string right = finding.Suggestions[0],
                wrong = finding.Text;
            int same = wrong.AsSpan().CommonPrefixLength(right),
                tail = 0;
            while (tail < Math.Min(wrong.Length, right.Length) - same && wrong[^(tail + 1)] == right[^(tail + 1)])
            {
                tail++;
            }

            int first = finding.Offset + same,
                end = finding.Offset + wrong.Length - tail,
                at = first == end && same > 0 ? EndOf(first - 1) : StartOf(first);
            changes.Add(new Change(at, first == end ? at : EndOf(first), right[same..^tail]));
            changes.AddRange(
                Enumerable.Range(first, end - first).Skip(1).Select(i => new Change(StartOf(i), EndOf(i), ""))
            );
        }

        // A comma put into a bare cell would split it.
        var bare = changes
            .Where(change => change.Text.Contains(Separator))
            .Select(change => CellAt(change.Start))
            .OfType<Cell>()
            .Where(cell => !cell.Quoted)
            .Distinct()
            .ToList();
        return bare.Count == 0
            ? changes
            :
            [
                .. bare.Select(cell => new Change(cell.Start, cell.Start, "\""))
                    .Concat(changes)
                    .Concat(bare.SelectMany(Quotes))
                    .OrderBy(change => change.Start),
            ];
    }

    public string Apply(List<Change> changes)
    {
        var result = new StringBuilder(Source.Length);
        int done = 0;
        foreach (var (start, end, text) in changes)
        {
            result.Append(Source, done, Math.Max(0, start - done)).Append(text);
            done = Math.Max(done, end);
        }

        return result.Append(Source, done, Source.Length - done).ToString();
    }

    private IEnumerable<Change> Quotes(Cell cell) =>
        Enumerable
            .Range(cell.Start, cell.End - cell.Start)
            .Where(i => Source[i] == '"')
            .Append(cell.End)
            .Select(i => new Change(i, i, "\""));

    private int StartOf(int index) => Starts?[index] ?? index;

    private int EndOf(int index) => Ends?[index] ?? index + 1;
}

/// <summary>A stretch of a block's source, and what replaces it.</summary>
internal sealed record Change(int Start, int End, string Text);
