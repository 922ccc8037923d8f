using Morphchecker.Edits;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Corpora;

/// <summary>Writes labelled edits as M2 or as a table.</summary>
internal sealed class EditOutput(StreamWriter writer, Annotator annotator, Terminal terminal)
{
    public const string M2Format = "m2";

    private const int LinesAtOnce = 128;

    public static string[] Formats => [M2Format, "csv", "xlsx", "jsonl", "html"];

    public bool Explain { get; init; }

    public bool KeepCorrect { get; init; }

    /// <summary>Null for that of the input.</summary>
    public char? Separator { get; init; }

    public void Write(PairTable table, string format)
    {
        if (format == M2Format)
        {
            WriteM2(table.Lines, table.Tokenize);
            return;
        }

        // Only CSV is streamed.
        var csv = new Lazy<CsvOutput>(() => new CsvOutput(writer, Separator ?? table.Separator));
        var rows = new List<object?[]>();
        Action<object?[]> add = format == "csv" ? row => csv.Value.Write(row.Select(TableOutput.Text)) : rows.Add;
        table.WriteEdits(add, annotator, Explain, KeepCorrect);
        if (format == "html")
        {
            writer.Write(Html.Head(new Message("corpus.title").In(terminal.Language), terminal.Language));
            writer.Write(Html.Table(rows.Select(row => row.Select(TableOutput.Text).Select(Html.Escape))) + Html.Foot);
        }
        else if (format != "csv")
        {
            TableOutput.Write(writer, format, new XlsxSheet("edits", rows), table.Separator);
        }
    }

    public void WriteM2(IEnumerable<ParallelLine> lines, Func<string, string[]> tokenize) =>
        Ordered.Run(lines.Where(HasOriginal).Chunk(LinesAtOnce), batch => ToM2(batch, tokenize), writer.Write);

    private string ToM2(ParallelLine[] batch, Func<string, string[]> tokenize)
    {
        List<EditedPair> pairs =
        [
            .. from line in batch
            let source = tokenize(line.Texts[0])
            from text in line.Texts.Skip(1)
            select annotator.Extract(source, tokenize(text), line.Place),
        ];
        var sentences =
            from versions in pairs.Zip(annotator.Label(pairs)).Chunk(batch[0].Texts.Length - 1)
            let edits = versions.SelectMany((version, id) => EditsOf(version.Second, id))
            select new M2Sentence(versions[0].First.Original, [.. edits]);
        return string.Concat(sentences.Select(M2.Format));
    }

    private IEnumerable<M2Edit> EditsOf(Edit[] edits, int id) =>
        edits.Select(edit => M2Edit.Of(edit, id, Explain)).DefaultIfEmpty(M2Edit.Noop(id));

    // ERRANT writes no block for an empty original, and files made by both must line up.
    private bool HasOriginal(ParallelLine line)
    {
        bool isEmpty = string.IsNullOrWhiteSpace(line.Texts[0]);
        if (isEmpty && !line.Texts.All(string.IsNullOrWhiteSpace))
        {
            terminal.Note(new Message("corpus.empty-original", ("place", line.Place)).In(terminal.Language));
        }

        return !isEmpty;
    }
}
