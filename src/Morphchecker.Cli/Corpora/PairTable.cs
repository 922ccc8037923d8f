using Morphchecker.Formats.Documents;
using Morphchecker.Text;

namespace Morphchecker.Cli.Corpora;

/// <summary>A table whose first two chosen columns are an original and its correction; a third names a group.</summary>
internal sealed class PairTable(Sheet sheet, string name)
{
    public const string Original = "original";
    public const string Corrected = "corrected";

    private const string RowColumn = "edit_row";
    private const string LabelColumn = "edit_label";
    private const string NoEdit = "noop";
    private const int RowsAtOnce = 64;

    private static readonly string[] EditColumns =
    [
        RowColumn,
        "edit_start",
        "edit_end",
        "edit_original",
        "edit_correction",
        LabelColumn,
        "edit_subtype",
        "edit_reason",
    ];

    public Func<string, string[]> Tokenize { get; init; } = Tokenizer.Words;

    public char Separator => sheet.Separator;

    public bool IsLabelled => sheet.Header.Contains(RowColumn) && sheet.Header.Contains(LabelColumn);

    public IEnumerable<ParallelLine> Lines =>
        Unlabelled().Select(row => new ParallelLine([row[sheet.Columns[0]], row[sheet.Columns[1]]], PlaceOf(row)));

    /// <summary>Hands over a header, and then a row for each edit.</summary>
    public void WriteEdits(Action<object?[]> write, Annotator annotator, bool explain, bool keepCorrect)
    {
        var rows = Unlabelled();
        int added = EditColumns.Length - (explain ? 0 : 1);
        write([.. sheet.Header, .. EditColumns[..added]]);
        Annotate(rows, annotator, (row, _, edits) =>
        {
            object?[] none = [row.Number, null, null, "", "", NoEdit, "", ""];
            var own = edits.Select(edit => CellsOf(edit, row));
            foreach (object?[] cells in keepCorrect ? own.DefaultIfEmpty(none) : own)
            {
                write([.. sheet.Header.Select((_, i) => row[i]), .. cells[..added]]);
            }
        });
    }

    /// <summary>A table that annotate wrote is counted by its labels, which a linguist may have revised.</summary>
    public void Count(ErrorCounts counts, Annotator annotator, Terminal terminal)
    {
        string nameless = new Message("corpus.no-group").In(terminal.Language);
        string Group(SheetRow row) =>
            sheet.Columns is not [_, _, var column] ? ErrorCounts.All
            : string.IsNullOrWhiteSpace(row[column]) ? nameless
            : row[column].Trim();
        if (!IsLabelled)
        {
            Annotate(sheet.Rows, annotator, (row, tokens, edits) =>
                counts.Add(Group(row), tokens, edits.Select(edit => edit.Label))
            );
            return;
        }

        int numbers = Array.IndexOf(sheet.Header, RowColumn);
        int labels = Array.IndexOf(sheet.Header, LabelColumn);
        var seen = new HashSet<string>();
        bool complete = false;
        foreach (var row in sheet.Rows)
        {
            complete |= row[labels] == NoEdit;
            string[] tokens = seen.Add(row[numbers]) ? Tokenize(row[sheet.Columns[0]]) : [];
            counts.Add(Group(row), tokens, row[labels] is NoEdit or "" ? [] : [row[labels]]);
        }

        if (!complete)
        {
            terminal.Warn(new Message("corpus.only-edits", ("file", name)));
        }
    }

    private static object?[] CellsOf(Edit edit, SheetRow row) =>
        [row.Number, edit.Start, edit.End, edit.Original, edit.Correction, edit.Label, edit.Subtype ?? "", edit.Reason];

    private IEnumerable<SheetRow> Unlabelled() =>
        IsLabelled ? throw new MorphcheckerException(new Message("corpus.labelled", ("file", name))) : sheet.Rows;

    private string PlaceOf(SheetRow row) => $"{row.File ?? name}:{row.Line}";

    private void Annotate(IEnumerable<SheetRow> all, Annotator annotator, Action<SheetRow, string[], Edit[]> onRow) =>
        Ordered.Run(
            all.Chunk(RowsAtOnce),
            rows =>
            {
                var pairs = Array.ConvertAll(rows, row =>
                    annotator.Extract(Tokenize(row[sheet.Columns[0]]), Tokenize(row[sheet.Columns[1]]), PlaceOf(row))
                );
                return rows.Zip(pairs, annotator.Label(pairs)).ToList();
            },
            done => done.ForEach(item => onRow(item.First, item.Second.Original, item.Third))
        );
}
