using System.Buffers;
using System.Text;
using System.Text.Json;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace Morphchecker.Server.Lsp;

/// <summary>
/// Carries messages to and from the client. The package's own handler closes the connection at the first broken
/// message, and takes one of any size; this one answers with an error and reads on.
/// </summary>
internal sealed class Transport(
    Stream input,
    Stream output,
    IJsonRpcMessageFormatter formatter,
    Func<Message, string> say
) : MessageHandlerBase(formatter)
{
    private static readonly TimeSpan LastAnswersTime = TimeSpan.FromSeconds(10);

    private readonly Frames frames = new(new BufferedStream(input));
    private int unanswered;

    public override bool CanRead => true;

    public override bool CanWrite => true;

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        // Standard input can only be read by blocking, and the pool's few threads are needed for checking.
        while (await OnOwnThread(frames.Read) is { } frame)
        {
            var (message, refusal) = Decode(frame);
            if (message is JsonRpcRequest { Method: "exit" })
            {
                break;
            }

            if (refusal is not null || message is JsonRpcRequest { IsResponseExpected: true })
            {
                Interlocked.Increment(ref unanswered);
            }

            if (refusal is null)
            {
                return message;
            }

            await WriteAsync(refusal, cancellationToken);
        }

        await OnOwnThread(() => SpinWait.SpinUntil(() => Volatile.Read(ref unanswered) <= 0, LastAnswersTime));
        return null;
    }

    protected override ValueTask WriteCoreAsync(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        var body = new ArrayBufferWriter<byte>();
        Formatter.Serialize(body, content);
        output.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.WrittenCount}\r\n\r\n"), .. body.WrittenSpan]);
        output.Flush();
        if (content is not JsonRpcRequest)
        {
            Interlocked.Decrement(ref unanswered);
        }

        return ValueTask.CompletedTask;
    }

    protected override ValueTask FlushAsync(CancellationToken cancellationToken) => ValueTask.CompletedTask;

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static RequestId IdOf(JsonElement message) =>
        message.Field("id") switch
        {
            { ValueKind: JsonValueKind.String } name => new RequestId(name.GetString()),
            { ValueKind: JsonValueKind.Number } id when id.TryGetInt64(out long number) => new RequestId(number),
            _ => RequestId.Null,
        };

    private (JsonRpcMessage? Message, JsonRpcError? Refusal) Decode(Frame frame)
    {
        if (frame.Fault is not null)
        {
            return (null, Refusal(RequestId.Null, JsonRpcErrorCode.InvalidRequest, frame.Fault));
        }

        RequestId? id = null;
        try
        {
            using var json = JsonDocument.Parse(frame.Body);
            id = IdOf(json.RootElement);
            var message = Formatter.Deserialize(new ReadOnlySequence<byte>(frame.Body));
            if (message is JsonRpcRequest { Method.Length: > 0 })
            {
                return (message, null);
            }
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // The formatter does not say what it throws. Whatever it is, the message is refused below.
        }

        return id is { } known
            ? (null, Refusal(known, JsonRpcErrorCode.InvalidRequest, new Message("lsp.not-a-request")))
            : (null, Refusal(RequestId.Null, JsonRpcErrorCode.ParseError, new Message("lsp.not-json")));
    }

    private JsonRpcError Refusal(RequestId id, JsonRpcErrorCode code, Message reason) =>
        new()
        {
            RequestId = id,
            Error = new JsonRpcError.ErrorDetail { Code = code, Message = say(reason) },
        };
}
