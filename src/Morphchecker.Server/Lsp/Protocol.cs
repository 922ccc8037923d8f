using System.Text.Json;
using System.Text.Json.Serialization;

namespace Morphchecker.Server.Lsp;

// The part of the Language Server Protocol 3.17 that is used, under its own names.

internal enum MessageType
{
    Error = 1,
}

internal enum Severity
{
    Warning = 2,
    Information,
}

internal sealed record Position(int Line, int Character);

internal sealed record TextRange(Position Start, Position End);

internal sealed record DocumentId(string Uri, int? Version = null);

internal sealed record DocumentItem(string Uri, string Text, string? LanguageId = null, int Version = 0);

internal sealed record ContentChange(string Text, TextRange? Range = null);

internal sealed record InitializeParams(
    int? ProcessId = null,
    string? RootUri = null,
    string? Locale = null,
    JsonElement? Capabilities = null
);

internal sealed record OpenParams(DocumentItem TextDocument);

internal sealed record ChangeParams(DocumentId TextDocument, ContentChange[] ContentChanges);

internal sealed record DocumentParams(DocumentId TextDocument);

internal sealed record HoverParams(DocumentId TextDocument, Position Position);

internal sealed record ActionParams(DocumentId TextDocument, TextRange Range, ActionContext? Context = null);

internal sealed record ActionContext(string[]? Only = null);

internal sealed record CommandParams(string Command, string[]? Arguments = null);

internal sealed record InitializeResult(Capabilities Capabilities, ServerInfo ServerInfo);

internal sealed record ServerInfo(string Name, string Version);

internal sealed record Capabilities(
    CodeActionOptions CodeActionProvider,
    CommandOptions ExecuteCommandProvider,
    SyncOptions TextDocumentSync,
    bool HoverProvider = true
);

internal sealed record SyncOptions(bool OpenClose = true, bool Save = true, int Change = SyncOptions.Incremental)
{
    private const int Incremental = 2;
}

internal sealed record CodeActionOptions(string[] CodeActionKinds);

internal sealed record CommandOptions(string[] Commands);

internal sealed record Diagnostic(TextRange Range, Severity Severity, string Code, string Source, string Message);

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal sealed record MarkupContent(string Kind, string Value);

internal sealed record CodeAction(
    string Title,
    string Kind,
    Diagnostic[]? Diagnostics = null,
    bool? IsPreferred = null,
    WorkspaceEdit? Edit = null,
    ServerCommand? Command = null
);

internal sealed record ServerCommand(string Title, string Command, string[] Arguments);

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]>? Changes, DocumentEdit[]? DocumentChanges);

internal sealed record DocumentEdit(DocumentId TextDocument, TextEdit[] Edits);

internal sealed record TextEdit(TextRange Range, string NewText);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    GenerationMode = JsonSourceGenerationMode.Metadata
)]
[JsonSerializable(typeof(InitializeParams))]
[JsonSerializable(typeof(OpenParams))]
[JsonSerializable(typeof(ChangeParams))]
[JsonSerializable(typeof(DocumentParams))]
[JsonSerializable(typeof(HoverParams))]
[JsonSerializable(typeof(ActionParams))]
[JsonSerializable(typeof(CommandParams))]
[JsonSerializable(typeof(InitializeResult))]
[JsonSerializable(typeof(Diagnostic[]))]
[JsonSerializable(typeof(Hover))]
[JsonSerializable(typeof(CodeAction[]))]
[JsonSerializable(typeof(JsonElement))]
[JsonSerializable(typeof(object))]
[JsonSerializable(typeof(StreamJsonRpc.RequestId))]
internal sealed partial class LspJson : JsonSerializerContext;
