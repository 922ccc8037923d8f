namespace Morphchecker.Server.Lsp;

/// <summary>What an editor offers to do about findings.</summary>
/// <param name="review">The document.</param>
/// <param name="versioned">Whether the client takes edits that name the version that they fit.</param>
internal sealed class Actions(Review review, bool versioned)
{
    public const string QuickFix = "quickfix";
    public const string FixAll = "source.fixAll";
    public const string AddWord = "morphcheck.addWord";
    public const string DisableRule = "morphcheck.disableRule";

    /// <summary>For the remarks that touch a range; or for the whole text, if that kind is asked for by name.</summary>
    public CodeAction[] For(TextRange range, string[]? only)
    {
        int start = review.Source.OffsetOf(range.Start);
        int end = review.Source.OffsetOf(range.End);
        bool fixes = only is null or [] || only.Contains(QuickFix);
        var touched = review.Remarks.Where(remark => fixes && remark.Start <= end && start <= remark.End).ToList();
        var choices = touched.SelectMany(Choices).DistinctBy(choice => choice.Title);
        bool all = only?.Any(kind => kind is "source" or FixAll) == true;
        return [.. touched.SelectMany(Fixes), .. choices, .. all ? FixesOfAll() : []];
    }

    private IEnumerable<CodeAction> Fixes(Remark remark)
    {
        Diagnostic[] diagnostics = [review.DiagnosticOf(remark)];
        foreach (var (rank, suggestion) in remark.Finding.Suggestions.Index())
        {
            if (review.EditsFor(remark, suggestion) is [_, ..] edits)
            {
                string key = suggestion.Length == 0 ? "lsp.delete" : "lsp.replace";
                string title = Say(
                    new Message(key, ("old", OneLine(remark.Finding.Text)), ("new", OneLine(suggestion)))
                );
                yield return new CodeAction(title, QuickFix, diagnostics, IsPreferred: rank == 0, EditOf(edits));
            }
        }
    }

    private IEnumerable<CodeAction> Choices(Remark remark)
    {
        var finding = remark.Finding;
        if (review.Checker.IsNonWord(finding))
        {
            string word = Text.Letters.Normalize(finding.Text);
            yield return Run(new Message("lsp.add-word", ("word", word)), AddWord, word, remark);
        }

        yield return Run(new Message("lsp.disable", ("rule", finding.Rule)), DisableRule, finding.Rule, remark);
    }

    private CodeAction[] FixesOfAll()
    {
        TextEdit[] edits =
        [
            .. review
                .Remarks.Where(remark => remark.Finding.IsConfident)
                .SelectMany(remark => review.EditsFor(remark, remark.Finding.Suggestions[0])),
        ];
        return edits.Length == 0 ? [] : [new CodeAction(Say(new Message("lsp.fix-all")), FixAll, Edit: EditOf(edits))];
    }

    private static string OneLine(string text) => text.ReplaceLineEndings(" ");

    private CodeAction Run(Message title, string command, string argument, Remark remark) =>
        new(
            Say(title),
            QuickFix,
            [review.DiagnosticOf(remark)],
            Command: new ServerCommand(Say(title), command, [review.Id.Uri, argument])
        );

    private WorkspaceEdit EditOf(TextEdit[] edits) =>
        versioned && review.Id.Version is not null
            ? new WorkspaceEdit(Changes: null, [new DocumentEdit(review.Id, edits)])
            : new WorkspaceEdit(new() { [review.Id.Uri] = edits }, DocumentChanges: null);

    private string Say(Message message) => message.In(review.Language);
}
