namespace Morphchecker.Server;

internal static class InternalError
{
    /// <summary>The kind and the place of a failure, without its message, which may quote the user's text.</summary>
    public static Message Of(Exception failure) =>
        new(
            "service.internal-at",
            ("kind", failure.GetType().Name),
            ("place", failure.StackTrace?.Split('\n')[0].Trim())
        );
}
