using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace Morphchecker.Server.Lsp;

/// <summary>JSON-RPC with the protocol's life cycle. Handlers start in the order of their messages.</summary>
internal sealed class Connection : IDisposable
{
    private const int NotInitialized = -32002;
    private const int RequestFailed = -32803;

    private readonly Transport transport;
    private readonly JsonRpc rpc;
    private volatile Stage stage;

    public Connection(Stream input, Stream output)
    {
        transport = new Transport(input, output, Formatter(), reason => reason.In(Language));
        rpc = new JsonRpc(transport);
        Add("shutdown", (_, _) =>
        {
            stage = Stage.ShutDown;
            return Task.FromResult<object?>(null);
        });
    }

    private enum Stage
    {
        Starting,
        Running,
        ShutDown,
    }

    /// <summary>Of errors and notices.</summary>
    public Language Language { get; set; }

    public void OnInitialize<T>(Func<T, object> start) =>
        Add(
            "initialize",
            (parameters, _) =>
            {
                object result = start(Read<T>(parameters));
                stage = Stage.Running;
                return Task.FromResult<object?>(result);
            },
            Stage.Starting
        );

    public void OnRequest<T>(string method, Func<T, CancellationToken, Task<object?>> answer) =>
        Add(method, (parameters, cancellation) => answer(Read<T>(parameters), cancellation));

    public void OnNotification<T>(string method, Action<T> take) => Add(method, (parameters, _) =>
        {
            try
            {
                take(Read<T>(parameters));
            }
            catch (Exception e)
            {
                Log(MessageType.Error, $"{method}: {Failure(e).Message}");
            }

            return Task.FromResult<object?>(null);
        });

    /// <summary>Serves until the client leaves, and says whether it shut the server down first.</summary>
    public async Task<bool> Run()
    {
        rpc.StartListening();
        await rpc.Completion.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return stage == Stage.ShutDown;
    }

    public void Publish(string uri, int? version, Diagnostic[] diagnostics)
    {
        var parameters = new Dictionary<string, object?> { ["uri"] = uri, ["diagnostics"] = diagnostics };
        if (version is not null)
        {
            parameters["version"] = version;
        }

        Notify("textDocument/publishDiagnostics", parameters);
    }

    public void Show(MessageType type, string text) =>
        Notify("window/showMessage", new() { ["type"] = (int)type, ["message"] = text });

    public void Log(MessageType type, string text) =>
        Notify("window/logMessage", new() { ["type"] = (int)type, ["message"] = text });

    public void Dispose()
    {
        rpc.Dispose();
        ((IDisposable)transport).Dispose();
    }

    // As the package's guide to native compilation has it.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Every type is in the generated context.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Every type is in the generated context.")]
    private static SystemTextJsonFormatter Formatter() =>
        new() { JsonSerializerOptions = new JsonSerializerOptions(LspJson.Default.Options) };

    private static T Read<T>(JsonElement parameters) =>
        parameters.ValueKind == JsonValueKind.Object
            ? (T)parameters.Deserialize(typeof(T), LspJson.Default)!
            : throw new JsonException();

    private void Notify(string method, Dictionary<string, object?> parameters)
    {
        // It fails only when the client has gone, and then nobody is left to tell.
        var types = parameters.ToDictionary(parameter => parameter.Key, parameter => parameter.Value!.GetType());
        _ = rpc.NotifyWithParameterObjectAsync(method, parameters, types);
    }

    private void Add(string name, Func<JsonElement, CancellationToken, Task<object?>> run, Stage during = Stage.Running)
    {
        var invoke = new Method(this, run, during).Invoke;
        var naming = new JsonRpcMethodAttribute(name) { UseSingleObjectParameterDeserialization = true };
        rpc.AddLocalRpcMethod(invoke.Method, invoke.Target, naming);
    }

    private LocalRpcException Refusal(int code, Message reason) => new(reason.In(Language)) { ErrorCode = code };

    private LocalRpcException Failure(Exception failure) =>
        failure switch
        {
            JsonException json => Refusal(
                (int)JsonRpcErrorCode.InvalidParams,
                new Message("lsp.bad-parameters", ("path", json.Path ?? "$"))
            ),
            MorphcheckerException expected => Refusal(RequestFailed, expected.Reason),
            _ => Refusal((int)JsonRpcErrorCode.InternalError, InternalError.Of(failure)),
        };

    private sealed class Method(Connection owner, Func<JsonElement, CancellationToken, Task<object?>> run, Stage during)
    {
        public async Task<object?> Invoke(JsonElement parameters = default, CancellationToken cancellation = default)
        {
            if (owner.stage != during)
            {
                throw owner.stage == Stage.Starting
                    ? owner.Refusal(NotInitialized, new Message("lsp.not-initialized"))
                    : owner.Refusal((int)JsonRpcErrorCode.InvalidRequest, new Message("lsp.out-of-turn"));
            }

            try
            {
                return await run(parameters, cancellation);
            }
            catch (Exception e) when (e is not OperationCanceledException)
            {
                throw owner.Failure(e);
            }
        }
    }
}
