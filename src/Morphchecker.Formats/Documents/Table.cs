using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>A CSV or TSV file as people save it: any separator, a title above the header, empty rows. It streams.</summary>
internal sealed class Table
{
    private const int MostRowsAbove = 30;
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
    /// <param name="columns">Names that the header must have. With numbers from 1, or with none, the file is taken to have no header.</param>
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
        (Separator, this.separator, Header) = (
            best,
            best,
            [.. Enumerable.Range(1, first.Cells.Length).Select(i => $"{i}")]
        );
        Columns = [.. columns.Select(column => Array.IndexOf(Header, column))];
        if (Columns.Contains(-1))
        {
            string missing = columns.FirstOrDefault(column => IndexIn(first, column) < 0 && !Header.Contains(column))
                ?? columns[0];
            string known = string.Join(
                ", ",
                Enumerable
                    .Range(0, Math.Min(20, first.Width))
                    .Select(i => first[i].Length > 30 ? first[i][..30] + "…" : first[i])
            );
            throw new MorphcheckerException(
                $"{name}: there is no column \"{missing}\"; "
                    + (
                        known == ""
                            ? "the table is empty"
                            : $"the first row has: {known}; name the right one with {flags}"
                    )
            );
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
                (buffer, at) = (
                    ended || buffer.Length - at > TextDecoder.MaxLineLength
                        ? throw new MorphcheckerException(
                            $"{name}:{line}: a quote in this row is never closed"
                                + (
                                    ended
                                        ? ""
                                        : $", or the row is longer than {TextDecoder.MaxLineLength:N0} characters"
                                )
                        )
                        : buffer[at..],
                    0
                );
                ReadMore();
                continue;
            }

            var row = parsed with { Number = ++number, Line = line };
            if (headerRow > 0 && number > headerRow && row.Cells.Length > headerCells && row.Width > headerCells)
            {
                throw new MorphcheckerException(
                    $"{name}:{line}: this row has {row.Width} cells and the header has {headerCells}; put quotes round a cell that holds the separator"
                );
            }

            (at, line) = (at + row.Source.Length, line + Position.LineEnds(row.Source));
            yield return row;
        }
    }

    /// <summary>The prose of the chosen columns, or of all if none was chosen.</summary>
    public IEnumerable<Block> ToBlocks()
    {
        var (source, prose, cells) = (new StringBuilder(), new Prose(), new List<Cell>());
        foreach (var row in Rows().Append(null))
        {
            foreach (
                var cell in row is null || !IsData(row)
                    ? []
                    : row.Cells.Where((_, i) => Columns.Length == 0 || Columns.Contains(i))
            )
            {
                for (int quote = cell.Quoted ? 1 : 0, i = cell.Start + quote, length; i < cell.End - quote; i += length)
                {
                    length = cell.Quoted && row!.Source[i] == '"' ? 2 : 1;
                    prose.Add(row!.Source.AsSpan(i, 1), source.Length + i, source.Length + i + length);
                }

                prose.Break();
                cells.Add(new Cell(source.Length + cell.Start, source.Length + cell.End, cell.Quoted, row!.Number));
            }

            if (source.Append(row?.Source).Length > Blocks.Size / 2 || row is null)
            {
                yield return prose.ToBlock(source.ToString()) with
                {
                    Cells = [.. cells],
                    Separator = Separator,
                };
                (source, prose, cells) = (source.Clear(), new Prose(), []);
            }
        }
    }

    private static int IndexIn(TableRow row, string column) =>
        Enumerable
            .Range(0, row.Cells.Length)
            .FirstOrDefault(
                i => Letters.Key(row[i].Trim()) == Letters.Key(column.Trim()) && !column.All(char.IsAsciiDigit),
                -1
            );

    private List<TableRow> Sample(char candidate)
    {
        var rows = new List<TableRow>();
        for (
            int at = 0;
            at < buffer.Length
                && rows.Count < MostRowsAbove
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
}
