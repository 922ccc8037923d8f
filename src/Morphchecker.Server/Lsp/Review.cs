using Morphchecker.Formats.Documents;

namespace Morphchecker.Server.Lsp;

/// <summary>A block of prose, and where its source starts in the document.</summary>
internal sealed record Passage(Block Block, int Start);

/// <summary>A finding at its place in the document.</summary>
internal sealed record Remark(Finding Finding, Passage Passage)
{
    public int Start => Passage.Start + Passage.Block.SourceOf(Finding).Start;

    public int End => Passage.Start + Passage.Block.SourceOf(Finding).End;
}

/// <summary>One version of a document, checked.</summary>
internal sealed record Review(DocumentId Id, SourceText Source, Checker Checker, Passage[] Passages, Remark[] Remarks)
{
    public Language Language => Checker.Options.Language;

    public Diagnostic DiagnosticOf(Remark remark)
    {
        var finding = remark.Finding;
        bool sure = finding.IsConfident || Checker.IsNonWord(finding);
        return new Diagnostic(
            Source.RangeOf(remark.Start, remark.End),
            sure ? Severity.Warning : Severity.Information,
            finding.Rule,
            LanguageServer.Name,
            finding.Message
        );
    }

    /// <summary>The edits that apply a suggestion and keep the markup; none if that cannot be done.</summary>
    public TextEdit[] EditsFor(Remark remark, string suggestion)
    {
        var changes = remark.Passage.Block.ChangesFor(remark.Finding, suggestion) ?? [];
        return
        [
            .. changes
                .Select(change => change.Shifted(remark.Passage.Start))
                .Select(change => new TextEdit(Source.RangeOf(change.Start, change.End), change.Text)),
        ];
    }
}
