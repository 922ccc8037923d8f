namespace Morphchecker.Formats.Documents;

/// <summary>Where a cell lies in its source, quotes included.</summary>
internal sealed record Cell(int Start, int End, bool Quoted, long Row = 0, int Column = 0);

/// <summary>A row of CSV or TSV. CSV libraries do not say where a cell lies, which corrections need.</summary>
internal sealed record TableRow(string Source, Cell[] Cells)
{
    /// <summary>As a spreadsheet counts rows, from 1.</summary>
    public long Number { get; init; }

    public long Line { get; init; }

    /// <summary>The number of cells, without the empty ones at the end.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !string.IsNullOrWhiteSpace(Value(cell))) + 1;

    public string this[int column] => column < Cells.Length ? Value(Cells[column]) : "";

    public string[] Values() => Array.ConvertAll(Cells, Value);

    /// <summary>The row that the text starts with; null if more text is needed, or a quote is never closed.</summary>
    public static TableRow? Parse(ReadOnlySpan<char> text, char separator, bool complete)
    {
        var cells = new List<Cell>();
        for (int start = 0; ; )
        {
            int first = start + Math.Max(0, text[start..].IndexOfAnyExcept(' '));
            int open = text[first..] is ['"', ..] ? first : -1;
            int close = open < 0 ? -1 : ClosingQuote(text, open);
            if (open >= 0 && close < 0 && (!complete || separator != '\t'))
            {
                return null;
            }

            // A cell such as "Война и мир" — роман only starts with a quote.
            bool quoted =
                close >= 0
                && text[(close + 1)..].TrimStart(' ') is var rest
                && (rest.IsEmpty || rest[0] == separator || rest[0] is '\n' or '\r');
            int from = quoted ? close + 1 : start,
                end = text[from..].IndexOfAny(separator, '\n', '\r') is >= 0 and var length
                    ? from + length
                    : text.Length;
            if (!complete && end >= text.Length - 1)
            {
                return null;
            }

            cells.Add(quoted ? new Cell(open, close + 1, true) : new Cell(start, end, false));
            if (end == text.Length || text[end] != separator)
            {
                return new TableRow(
                    text[..(text[end..] is ['\r', '\n', ..] ? end + 2 : Math.Min(end + 1, text.Length))].ToString(),
                    [.. cells]
                );
            }

            start = end + 1;
        }
    }

    private static int ClosingQuote(ReadOnlySpan<char> text, int open)
    {
        for (int at = open + 1; text[at..].IndexOf('"') is >= 0 and var next; at += 2)
        {
            if (text[(at += next)..] is not ['"', '"', ..])
            {
                return at;
            }
        }

        return -1;
    }

    private string Value(Cell cell) =>
        cell.Quoted
            ? Source[(cell.Start + 1)..(cell.End - 1)].Replace("\"\"", "\"", StringComparison.Ordinal)
            : Source[cell.Start..cell.End];
}
