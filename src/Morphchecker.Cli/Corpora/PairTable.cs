using System.CommandLine;
using System.Text;
using Morphchecker.Cli.Commands;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Text;

namespace Morphchecker.Cli.Corpora;

/// <summary>A table with an original and a corrected column.</summary>
internal sealed class PairTable(TextDecoder reader, Table table, Terminal terminal) : IDisposable
{
    private const string RowColumn = "edit_row";
    private const string LabelColumn = "edit_label";
    private const string NoEdit = "noop";

    public bool IsLabelled => table.Header.Contains(RowColumn) && table.Header.Contains(LabelColumn);

    private IEnumerable<TableRow> Rows => table.Rows().Where(table.IsData);

    public void WriteEdits(TextWriter writer, Annotator annotator, char? separator, bool explain, bool keepCorrect)
    {
        if (IsLabelled)
        {
            throw new MorphcheckerException(
                $"{reader.Name}: this table already has the edits that annotate wrote; annotate the table that it was made from"
            );
        }

        var csv = new CsvOutput(writer, separator ?? table.Separator);
        int added = explain ? 8 : 7;
        csv.Write([
            .. table.Header,
            .. new[]
            {
                RowColumn,
                "edit_start",
                "edit_end",
                "edit_original",
                "edit_correction",
                LabelColumn,
                "edit_subtype",
                "edit_reason",
            }[..added],
        ]);
        Annotate(annotator, (row, _, edits) =>
        {
            var cells = edits.Select(edit =>
                new[]
                {
                    $"{row.Number}",
                    $"{edit.Start}",
                    $"{edit.End}",
                    edit.Original,
                    edit.Correction,
                    edit.Label,
                    edit.Subtype ?? "",
                    edit.Reason,
                }
            );
            foreach (
                string[] own in keepCorrect
                    ? cells.DefaultIfEmpty([$"{row.Number}", "", "", "", "", NoEdit, "", ""])
                    : cells
            )
            {
                csv.Write([.. table.Header.Select((_, i) => row[i]), .. own[..added]]);
            }
        });
    }

    /// <summary>A table that annotate wrote is counted by its labels, which a linguist may have revised.</summary>
    public void Count(ErrorCounts counts, Annotator annotator)
    {
        string Group(TableRow row) =>
            table.Columns is [_, _, var column]
                ? row[column].Trim() is [_, ..] name
                    ? name
                    : "(empty)"
                : ErrorCounts.All;
        int numbers = Array.IndexOf(table.Header, RowColumn),
            labels = Array.IndexOf(table.Header, LabelColumn);
        if (!IsLabelled)
        {
            Annotate(annotator, (row, tokens, edits) =>
                counts.Add(Group(row), tokens, edits.Select(edit => edit.Label))
            );
            return;
        }

        var seen = new HashSet<string>();
        bool complete = false;
        foreach (var row in Rows)
        {
            complete |= row[labels] == NoEdit;
            counts.Add(
                Group(row),
                seen.Add(row[numbers]) ? Tokenizer.Words(row[table.Columns[0]]) : [],
                row[labels] is NoEdit or "" ? [] : [row[labels]]
            );
        }

        if (!complete)
        {
            terminal.Warn(
                $"{reader.Name}: only rows with edits are here, so rates may be too high; annotate with --keep-correct to count all words"
            );
        }
    }

    public void Dispose() => reader.Dispose();

    private void Annotate(Annotator annotator, Action<TableRow, string[], Edit[]> onRow) =>
        Ordered.Run(
            Rows.Chunk(64),
            rows =>
            {
                var pairs = Array.ConvertAll(rows, row =>
                    annotator.Extract(
                        Tokenizer.Words(row[table.Columns[0]]),
                        Tokenizer.Words(row[table.Columns[1]]),
                        $"{reader.Name}:{row.Line}"
                    )
                );
                return rows.Zip(pairs, annotator.Label(pairs)).ToList();
            },
            done => done.ForEach(item => onRow(item.First, item.Second.Original, item.Third))
        );

    /// <summary>The options that say how to read one.</summary>
    public sealed class Options(Command command, Terminal terminal)
    {
        private readonly Func<ParseResult, string?> original = command.Text("--original", "COLUMN");
        private readonly Func<ParseResult, string?> corrected = command.Text("--corrected", "COLUMN");
        private readonly Func<ParseResult, char?> separator = command.InputSeparatorOption();

        public Func<ParseResult, Encoding?> Encoding { get; } = command.EncodingOption();

        public PairTable Open(ParseResult call, string path, string? group = null)
        {
            var reader = terminal.Read(path, Encoding(call));
            try
            {
                string[] columns =
                [
                    original(call) ?? "original",
                    corrected(call) ?? "corrected",
                    .. group is null ? [] : new[] { group },
                ];
                return new PairTable(
                    reader,
                    new Table(reader, reader.Name, columns, separator(call), "--original, --corrected"),
                    terminal
                );
            }
            catch (MorphcheckerException)
            {
                reader.Dispose();
                throw;
            }
        }
    }
}
