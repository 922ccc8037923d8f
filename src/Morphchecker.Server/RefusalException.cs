namespace Morphchecker.Server;

/// <summary>A request that is refused with an HTTP status other than 400.</summary>
internal sealed class RefusalException(int status, Message reason) : Exception(reason.Key)
{
    public int Status => status;

    public Message Reason => reason;
}
