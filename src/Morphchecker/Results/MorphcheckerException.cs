namespace Morphchecker;

/// <summary>
/// Input or a resource that cannot be used. The message names the place and the cause, and is fit to show to a user.
/// </summary>
public sealed class MorphcheckerException : Exception
{
    /// <summary>Creates the exception from a message for the user.</summary>
    public MorphcheckerException(string message, Exception? innerException = null)
        : base(message, innerException) => Reason = new Message("storage.verbatim", ("text", message));

    internal MorphcheckerException(Message reason, Exception? innerException = null)
        : base(reason.In(Language.English), innerException) => Reason = reason;

    /// <summary>The message, for a user of any language.</summary>
    internal Message Reason { get; }
}
