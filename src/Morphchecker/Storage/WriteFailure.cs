namespace Morphchecker.Storage;

/// <summary>The one translation of a failure to write, for files and for standard output alike.</summary>
internal static class WriteFailure
{
    /// <summary>Whether the system refused a write, as opposed to a fault of the program.</summary>
    public static bool Is(Exception e) => e is IOException or UnauthorizedAccessException || IsTooLarge(e);

    /// <param name="place">A path, or a message that names a stream.</param>
    /// <param name="e">What <see cref="Is"/> accepted.</param>
    public static MorphcheckerException At(object place, Exception e)
    {
        object cause = e switch
        {
            DirectoryNotFoundException => new Message("storage.no-parent"),
            ArgumentOutOfRangeException => new Message("storage.too-large"),
            _ when place is string path && Directory.Exists(path) => new Message("storage.is-folder"),
            UnauthorizedAccessException => new Message("storage.denied"),
            _ when IsDiskFull(e) => new Message("storage.disk-full"),

            // .NET appends the path, which may be the temporary one.
            _ => e.Message.Split(" : '")[0],
        };
        return new MorphcheckerException(new Message("storage.unwritable", ("place", place), ("cause", cause)), e);
    }

    // .NET reports EFBIG as a bad argument, which only its text tells from a real one.
    private static bool IsTooLarge(Exception e) =>
        e is ArgumentOutOfRangeException && e.Message.Contains("for the file system", StringComparison.Ordinal);

    private static bool IsDiskFull(Exception e)
    {
        const int NoSpace = 28;
        const int WindowsDiskFull = unchecked((int)0x80070070);
        return e.HResult is NoSpace or WindowsDiskFull;
    }
}
