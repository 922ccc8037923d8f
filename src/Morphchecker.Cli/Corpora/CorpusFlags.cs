using System.CommandLine;
using System.Text;
using Morphchecker.Cli.Commands;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Corpora;

/// <summary>The options that say how annotate and stats read tables and marked essays.</summary>
internal sealed class CorpusFlags(Command command, Terminal terminal, params string[] otherKinds)
{
    private readonly Func<ParseResult, string?> original = command.Text("--original", "COLUMN");
    private readonly Func<ParseResult, string?> corrected = command.Text("--corrected", "COLUMN");
    private readonly Func<ParseResult, char?> separator = command.InputSeparatorOption();
    private readonly Func<ParseResult, string?> author = command.AuthorOption();

    public Func<ParseResult, string> Kind { get; } =
        command.Choice("--input", ["auto", .. otherKinds, "table", Kinds.JsonLines]);

    public Func<ParseResult, Encoding?> Encoding { get; } = command.EncodingOption();

    public static bool IsTable(Input input) => Kinds.Of(input.Path) is Kinds.Csv or Kinds.Xlsx or Kinds.JsonLines;

    public bool HasEssays(ParseResult call, List<Input> inputs) =>
        Kind(call) == "auto" && inputs.Exists(input => Kinds.TakesMarks(Kinds.Of(input.Path)));

    public string KindOf(ParseResult call, Input input) =>
        Kind(call) == Kinds.JsonLines ? Kinds.JsonLines
        : IsTable(input) && (Kind(call) == "auto" || Kinds.Of(input.Path) == Kinds.Xlsx) ? Kinds.Of(input.Path)!
        : Kinds.Csv;

    /// <summary>The file's table, or each sheet that has the columns. Each is read before the next.</summary>
    public IEnumerable<PairTable> Tables(ParseResult call, Input input, string? group = null)
    {
        var document = new Document(
            input,
            new ReadOptions(Encoding(call), KindOf(call, input), Separator: separator(call)),
            terminal.Open
        );
        string[] pair = [original(call) ?? PairTable.Original, corrected(call) ?? PairTable.Corrected];
        return document
            .Sheets(group is null ? pair : [.. pair, group], "--original, --corrected")
            .Select(sheet => new PairTable(sheet, document.Name));
    }

    public MarkedEssays Essays(ParseResult call, List<Input> inputs) => new(inputs, author(call), terminal);
}
