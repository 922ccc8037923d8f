using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>Streams CSV or TSV as people save it: any separator, a title above the header, empty rows.</summary>
internal sealed class Table
{
    private const char NoSeparator = '\uFFFF';

    private readonly TextReader reader;
    private readonly string name;
    private readonly long headerRow;
    private readonly int headerCells;
    private readonly char separator;
    private string buffer = "";
    private bool ended;

    /// <param name="reader">The text.</param>
    /// <param name="name">For messages.</param>
    /// <param name="columns">Names that the header must have. With numbers from 1, or none, it has no header.</param>
    /// <param name="separator">Null to detect it.</param>
    /// <param name="flags">The options that name columns, for the message about a missing one.</param>
    public Table(TextReader reader, string name, string[] columns, char? separator, string flags)
    {
        (this.reader, this.name) = (reader, name);
        ReadMore();
        char? declared =
            buffer.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && buffer.Length > 4 ? buffer[4] : null;
        var samples = ((separator ?? declared)?.ToString() ?? "\t;,|")
            .Select(candidate => (Separator: candidate, Rows: Sample(candidate)))
            .ToList();
        var headers = samples
            .SelectMany(sample => sample.Rows.Select((row, i) => (sample.Separator, Row: row, Number: i + 1)))
            .Where(header => columns.Length > 0 && columns.All(column => IndexIn(header.Row, column) >= 0))
            .ToList();
        if (headers.Count > 0)
        {
            var (found, row, number) = headers.MaxBy(header =>
                (header.Row.Cells.Length > 1, -header.Number, header.Row.Cells.Length)
            );
            (Separator, this.separator) =
                row.Cells.Length > 1 || separator is not null ? (found, found) : (',', NoSeparator);
            (Header, headerRow, headerCells) = (
                [.. Enumerable.Range(0, row.Width).Select(i => row[i].Trim())],
                number,
                row.Cells.Length
            );
            Columns = [.. columns.Select(column => IndexIn(row, column))];
            return;
        }

        // The right separator gives many rows of one width.
        var (best, rows) = samples
            .SelectMany(sample =>
                sample.Rows.GroupBy(row => row.Cells.Length).Select(same => (sample.Separator, Rows: same.ToList()))
            )
            .DefaultIfEmpty((Separator: ',', Rows: []))
            .MaxBy(group => group.Rows is [{ Cells.Length: > 1 }, ..] ? group.Rows.Count : 0);
        var first = rows.Find(row => row.Width > 1) ?? rows.FirstOrDefault() ?? new TableRow("", []);
        (Separator, this.separator, Header) = (best, best, Sheet.Numbered(first.Cells.Length));
        Columns = [.. columns.Select(column => Array.IndexOf(Header, column))];
        if (Columns.Contains(-1))
        {
            throw Sheet.NoColumn(name, columns, first.Values()[..first.Width], flags);
        }
    }

    public char Separator { get; }

    public string[] Header { get; }

    /// <summary>The places of the columns that were asked for.</summary>
    public int[] Columns { get; }

    public bool IsData(TableRow row) => row.Number > headerRow && row.Width > 0;

    /// <summary>Every row, from the title on. It can be read once.</summary>
    public IEnumerable<TableRow> Rows()
    {
        long number = 0,
            line = 1;
        for (int at = 0; at < buffer.Length || !ended; )
        {
            if (TableRow.Parse(buffer.AsSpan(at), separator, ended) is not { } parsed)
            {
                if (ended || buffer.Length - at > TextDecoder.MaxLineLength)
                {
                    string key = ended ? "files.open-quote" : "files.long-row";
                    throw new MorphcheckerException(
                        new Message(key, ("file", name), ("line", line), ("limit", TextDecoder.MaxLineLength))
                    );
                }

                (buffer, at) = (buffer[at..], 0);
                ReadMore();
                continue;
            }

            var row = parsed with { Number = ++number, Line = line };
            if (headerRow > 0 && number > headerRow && row.Cells.Length > headerCells && row.Width > headerCells)
            {
                throw new MorphcheckerException(
                    new Message(
                        "files.wide-row",
                        ("file", name),
                        ("line", line),
                        ("cells", row.Width),
                        ("header", headerCells)
                    )
                );
            }

            (at, line) = (at + row.Source.Length, line + Position.LineEnds(row.Source));
            yield return row;
        }
    }

    public Sheet ToSheet()
    {
        var rows = Rows().Where(IsData).Select(row => new SheetRow(row.Number, row.Line, row.Values()));
        return new Sheet(null, Header, Columns, rows) { Separator = Separator };
    }

    /// <summary>The prose of the chosen columns, or of all if none was chosen.</summary>
    public IEnumerable<Block> ToBlocks()
    {
        var markup = new CellMarkup();
        var (source, prose, cells) = (new StringBuilder(), new Prose(markup), new List<Cell>());
        Block Collected() => prose.ToBlock(source.ToString()) with { Cells = [.. cells], Separator = Separator };
        foreach (var row in Rows())
        {
            int shift = source.Length;
            foreach (var (column, cell) in IsData(row) ? row.Cells.Index() : [])
            {
                if (Columns.Length == 0 || Columns.Contains(column))
                {
                    AddCell(prose, row.Source, cell, shift);
                    cells.Add(new Cell(shift + cell.Start, shift + cell.End, cell.Quoted, row.Number, column));
                }
            }

            if (source.Append(row.Source).Length > Blocks.Size / 2)
            {
                yield return Collected();
                (source, prose, cells) = (source.Clear(), new Prose(markup), []);
            }
        }

        yield return Collected();
    }

    private static void AddCell(Prose prose, string row, Cell cell, int shift)
    {
        int quote = cell.Quoted ? 1 : 0;
        for (int i = cell.Start + quote, length; i < cell.End - quote; i += length)
        {
            length = cell.Quoted && row[i] == '"' ? 2 : 1;
            prose.Add(row.AsSpan(i, 1), shift + i, shift + i + length);
        }

        prose.Break();
    }

    private static int IndexIn(TableRow row, string column) =>
        Array.FindIndex(row.Values(), cell => Sheet.IsHeading(cell, column));

    private List<TableRow> Sample(char candidate)
    {
        var rows = new List<TableRow>();
        for (
            int at = 0;
            at < buffer.Length
                && rows.Count < Sheet.MostRowsAbove
                && TableRow.Parse(buffer.AsSpan(at), candidate, ended) is { } row;
            at += row.Source.Length
        )
        {
            rows.Add(row);
        }

        return rows;
    }

    private void ReadMore()
    {
        char[] more = new char[Math.Max(1 << 15, buffer.Length)];
        int count = reader.ReadBlock(more);
        (buffer, ended) = (string.Concat(buffer, more.AsSpan(0, count)), count < more.Length);
    }

    private sealed class CellMarkup : Markup
    {
        public override string? Escape(string text, Block block) => text.Contains('"') ? null : text;
    }
}
