using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using Morphchecker.Server.Settings;

namespace Morphchecker.Server.Lsp;

/// <param name="Flags">What the call asks for, over any settings file.</param>
/// <param name="Settings">Where those files are looked for.</param>
internal sealed record LanguageServerOptions(Preferences Flags, SettingsSearch Settings, bool WordsOnly = false);

/// <summary>The language server: which message does what.</summary>
internal sealed class LanguageServer
{
    public const string Name = "morphcheck";

    private static readonly TimeSpan ClientCheckInterval = TimeSpan.FromSeconds(3);

    private readonly Connection client;
    private readonly Workspace workspace;
    private readonly ConcurrentDictionary<string, OpenDocument> documents = new();
    private readonly TaskCompletionSource<bool> clientDied = new();
    private JsonElement capabilities;

    private LanguageServer(LanguageServerOptions options, Connection client)
    {
        this.client = client;
        workspace = new Workspace(options, client);
        client.OnInitialize<InitializeParams>(Initialize);
        client.OnNotification<OpenParams>("textDocument/didOpen", open => Open(open.TextDocument));
        client.OnNotification<ChangeParams>("textDocument/didChange", change =>
            Find(change.TextDocument)?.Change(change)
        );
        client.OnNotification<DocumentParams>("textDocument/didClose", close => Close(close.TextDocument.Uri));

        // What was saved may be the settings or a word list.
        client.OnNotification<DocumentParams>("textDocument/didSave", _ => CheckAll());
        client.OnRequest<HoverParams>("textDocument/hover", Hover);
        client.OnRequest<ActionParams>("textDocument/codeAction", Offer);
        client.OnRequest<CommandParams>("workspace/executeCommand", (command, _) => Execute(command));
    }

    /// <summary>Serves one client, and says whether it shut the server down before it left.</summary>
    public static async Task<bool> Run(Stream input, Stream output, LanguageServerOptions options)
    {
        using var client = new Connection(input, output) { Language = options.Flags.Language ?? default };
        var server = new LanguageServer(options, client);
        bool shutDown = await await Task.WhenAny(client.Run(), server.clientDied.Task);
        foreach (var document in server.documents.Values)
        {
            document.Dispose();
        }

        return shutDown;
    }

    private static bool IsRunning(int processId)
    {
        try
        {
            using var process = Process.GetProcessById(processId);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private InitializeResult Initialize(InitializeParams start)
    {
        capabilities = start.Capabilities ?? default;
        workspace.Root = Workspace.PathOf(start.RootUri);
        workspace.Editor = new Preferences { Language = start.Locale is ['r', 'u', ..] ? Language.Russian : null };

        // From inside a container, the editor's process cannot be seen at all.
        if (start.ProcessId is > 0 and int editor && IsRunning(editor))
        {
            _ = Watch(editor);
        }

        var offered = new Capabilities(
            new CodeActionOptions([Actions.QuickFix, Actions.FixAll]),
            new CommandOptions([Actions.AddWord, Actions.DisableRule]),
            new SyncOptions()
        );
        return new InitializeResult(offered, new ServerInfo(Name, Service.Version));
    }

    private async Task Watch(int processId)
    {
        while (IsRunning(processId))
        {
            await Task.Delay(ClientCheckInterval);
        }

        clientDied.SetResult(false);
    }

    private JsonElement Capability(params string[] path) => path.Aggregate(capabilities, JsonFields.Field);

    private OpenDocument? Find(DocumentId id) => documents.GetValueOrDefault(id.Uri);

    private void Open(DocumentItem item)
    {
        documents.GetValueOrDefault(item.Uri)?.Dispose();
        (documents[item.Uri] = new OpenDocument(item, workspace, client)).Check();
    }

    private void Close(string uri)
    {
        if (documents.TryRemove(uri, out var document))
        {
            document.Dispose();
            client.Publish(uri, version: null, []);
        }
    }

    private void CheckAll()
    {
        foreach (var document in documents.Values)
        {
            document.Check();
        }
    }

    private async Task<Review?> ReviewOf(DocumentId id, CancellationToken cancellation) =>
        Find(id) is { } document ? await document.Latest.WaitAsync(cancellation) : null;

    private async Task<object?> Hover(HoverParams hover, CancellationToken cancellation)
    {
        var formats = Capability("textDocument", "hover", "contentFormat");
        bool markdown =
            formats.ValueKind == JsonValueKind.Array && formats.EnumerateArray().Any(kind => $"{kind}" == "markdown");
        return await ReviewOf(hover.TextDocument, cancellation) is { } review
            ? new Hovers(review, markdown).At(hover.Position)
            : null;
    }

    private async Task<object?> Offer(ActionParams request, CancellationToken cancellation)
    {
        bool versioned = Capability("workspace", "workspaceEdit", "documentChanges").ValueKind == JsonValueKind.True;
        return await ReviewOf(request.TextDocument, cancellation) is { } review
            ? new Actions(review, versioned).For(request.Range, request.Context?.Only)
            : [];
    }

    private Task<object?> Execute(CommandParams command)
    {
        if (command.Arguments is not [{ } uri, [_, ..] value] || value.Any(char.IsWhiteSpace))
        {
            throw new JsonException(null, "$.arguments", null, null);
        }

        string? folder = Path.GetDirectoryName(Workspace.PathOf(uri));
        Action<string?, string> keep = command.Command switch
        {
            Actions.AddWord => workspace.AddWord,
            Actions.DisableRule => workspace.Disable,
            _ => throw new JsonException(null, "$.command", null, null),
        };
        keep(folder, value);
        CheckAll();
        return Task.FromResult<object?>(null);
    }
}
