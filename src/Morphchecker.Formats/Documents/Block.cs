using System.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>A stretch of a file, and the prose in it. The blocks of a file concatenate to the file.</summary>
/// <param name="Source">As it stands in the decoded file; of a rich file, its text with a paragraph a line.</param>
/// <param name="Text">What is checked: the source without markup, escapes and other columns.</param>
internal sealed record Block(string Source, string Text)
{
    /// <summary>Where each character of the text starts in the source; null when the two are the same.</summary>
    public int[]? Starts { get; init; }

    public int[]? Ends { get; init; }

    /// <summary>Which characters of the text may not be changed; null for none.</summary>
    public bool[]? Locked { get; init; }

    public Markup Markup { get; init; } = Markup.None;

    public PlaceStart[] Places { get; init; } = [];

    /// <summary>For CSV, the cells that the text comes from.</summary>
    public Cell[] Cells { get; init; } = [];

    public char Separator { get; init; }

    public (int Start, int End) SourceOf(Finding finding) => SourceOf(finding.Offset, finding.Length);

    public (int Start, int End) SourceOf(int offset, int length) => (StartOf(offset), EndOf(offset + length - 1));

    public int StartOf(int index) => Starts?[index] ?? index;

    public int EndOf(int index) => Ends?[index] ?? index + 1;

    public Cell? CellAt(int place) => Cells.Length == 0 ? null : Array.FindLast(Cells, cell => cell.Start <= place);

    /// <summary>The page, cell, cue or part of a finding; null in the body of a file that has none of them.</summary>
    public Place? PlaceOf(Finding finding)
    {
        int start = StartOf(finding.Offset);
        return CellAt(start) is { } cell
            ? Place.OfCell(cell.Row, cell.Column)
            : Array.FindLast(Places, place => place.At <= start).Place;
    }

    /// <summary>A stretch of the text for a person: with line feeds, and code and formulas as written.</summary>
    public string Shown(int start, int end)
    {
        var shown = new StringBuilder(end - start);
        for (int i = start; i < end; i++)
        {
            _ = Text[i] switch
            {
                Prose.Opaque => shown.Append(Source[StartOf(i)..EndOf(i)].ReplaceLineEndings(" ")),
                Prose.ParagraphEnd => shown.Append('\n'),
                var other => shown.Append(other),
            };
        }

        return shown.ToString();
    }

    /// <summary>The least changes to the source that apply a suggestion; null if it would harm the markup.</summary>
    public List<Change>? ChangesFor(Finding finding, string suggestion) =>
        new Rewriter(this, finding, suggestion).Changes(wholeWords: false);

    /// <summary>The changes that apply the confident findings, as far as the markup allows.</summary>
    /// <param name="findings">In order.</param>
    /// <param name="fit">May respell the changes of one finding, or refuse them by giving null.</param>
    public List<Change> Changes(List<Finding> findings, Func<List<Change>, List<Change>?>? fit = null)
    {
        var changes = new List<Change>();
        foreach (var finding in Applicable(findings))
        {
            var own = ChangesFor(finding, finding.Suggestions[0]) ?? [];
            changes.AddRange(fit is null ? own : fit(own) ?? []);
        }

        return Cells.Length == 0 ? changes : WithQuotes(changes);
    }

    /// <summary>The confident findings, but for a deletion right after another: two can empty a line.</summary>
    public IEnumerable<Finding> Applicable(List<Finding> findings)
    {
        int? deletedTo = null;
        foreach (var finding in findings.Where(finding => finding.IsConfident))
        {
            bool deletes = Starts is not null && finding.Suggestions[0] == "";
            if (!deletes || deletedTo is not { } end || !Text.AsSpan(end..finding.Offset).IsWhiteSpace())
            {
                deletedTo = deletes ? finding.Offset + finding.Length : null;
                yield return finding;
            }
        }
    }

    public string Apply(List<Change> changes) => Apply(changes, 0, Source.Length);

    /// <summary>A stretch of the source with the changes, which lie within it.</summary>
    public string Apply(List<Change> changes, int from, int to)
    {
        var result = new StringBuilder(to - from);
        int done = from;
        foreach (var (start, end, text) in changes)
        {
            result.Append(Source, done, Math.Max(0, start - done)).Append(text);
            done = Math.Max(done, end);
        }

        return result.Append(Source, done, to - done).ToString();
    }

    // A comma put into a bare cell would split it.
    private List<Change> WithQuotes(List<Change> changes)
    {
        var bare = changes
            .Where(change => change.Text.Contains(Separator))
            .Select(change => CellAt(change.Start))
            .OfType<Cell>()
            .Where(cell => !cell.Quoted)
            .Distinct()
            .ToList();
        var opening = bare.Select(cell => new Change(cell.Start, cell.Start, "\""));
        return [.. opening.Concat(changes).Concat(bare.SelectMany(LaterQuotes)).OrderBy(change => change.Start)];
    }

    private IEnumerable<Change> LaterQuotes(Cell cell) =>
        Enumerable
            .Range(cell.Start, cell.End - cell.Start)
            .Where(i => Source[i] == '"')
            .Append(cell.End)
            .Select(i => new Change(i, i, "\""));
}

/// <summary>A stretch of a block's source, and what replaces it.</summary>
internal sealed record Change(int Start, int End, string Text)
{
    public Change Shifted(int by) => new(Start + by, End + by, Text);
}
