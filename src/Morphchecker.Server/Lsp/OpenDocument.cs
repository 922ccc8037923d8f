using Morphchecker.Formats.Documents;

namespace Morphchecker.Server.Lsp;

/// <summary>A document that the editor holds. Each change cancels the check of the version before it.</summary>
internal sealed class OpenDocument(DocumentItem item, Workspace workspace, Connection client) : IDisposable
{
    private readonly string? path = Workspace.PathOf(item.Uri);
    private readonly Paragraphs paragraphs = new();

    /// <summary>Keeps the diagnostics of a stale version from following those of a newer one.</summary>
    private readonly Lock publishing = new();

    private SourceText source = new(item.Text);
    private DocumentId id = new(item.Uri, item.Version);
    private CancellationTokenSource stale = new();

    /// <summary>The check of the latest version; null if that was cancelled or failed.</summary>
    public Task<Review?> Latest { get; private set; } = Task.FromResult<Review?>(null);

    public string? Folder => Path.GetDirectoryName(path);

    public void Change(ChangeParams change)
    {
        source = change.ContentChanges.Aggregate(source, (text, edit) => text.With(edit));
        id = id with { Version = change.TextDocument.Version };
        Check();
    }

    public void Check()
    {
        lock (publishing)
        {
            stale.Cancel();
            stale = new CancellationTokenSource();
            var (version, text, cancellation) = (id, source, stale.Token);
            Latest = Latest.ContinueWith(_ => Publish(version, text, cancellation), TaskScheduler.Default);
        }
    }

    public void Dispose()
    {
        lock (publishing)
        {
            stale.Cancel();
        }
    }

    // Editors do not agree on ids, so the name of the file is asked next.
    private string Kind() =>
        item.LanguageId switch
        {
            "markdown" or "md" or "gfm" or "quarto" or "rmd" => Kinds.Markdown,
            "html" or "xhtml" or "mhtml" => Kinds.Html,
            "latex" or "tex" or "plaintex" or "LaTeX" => Kinds.Latex,
            "gitcommit" or "git-commit" or "git commit" => Kinds.Commit,
            _ => Kinds.Of(path ?? item.Uri) is { } named and not (Kinds.Csv or Kinds.JsonLines) ? named : Kinds.Text,
        };

    private Review? Publish(DocumentId version, SourceText text, CancellationToken cancellation)
    {
        Review? review = null;
        try
        {
            review = Read(version, text, cancellation);
        }
        catch (Exception e) when (e is not OperationCanceledException)
        {
            workspace.Complain(e is MorphcheckerException expected ? expected.Reason : InternalError.Of(e));
        }
        catch (OperationCanceledException)
        {
            return null;
        }

        Diagnostic[] diagnostics = review is null ? [] : Array.ConvertAll(review.Remarks, review.DiagnosticOf);
        lock (publishing)
        {
            if (!cancellation.IsCancellationRequested)
            {
                client.Publish(version.Uri, version.Version, diagnostics);
            }
        }

        return review;
    }

    private Review Read(DocumentId version, SourceText text, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var checker = workspace.CheckerFor(Folder);
        var passages = new List<Passage>();
        int start = 0;
        foreach (var block in Document.FromText(path ?? item.Uri, text.Text, Kind()).Read())
        {
            passages.Add(new Passage(block, start));
            start += block.Source.Length;
        }

        var findings = paragraphs.Check([.. passages.Select(passage => passage.Block.Text)], checker, cancellation);
        var remarks = passages.SelectMany((passage, i) => findings[i].Select(finding => new Remark(finding, passage)));
        return new Review(version, text, checker, [.. passages], [.. remarks]);
    }
}
