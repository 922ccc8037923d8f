using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats;

/// <summary>Lets a <see cref="Checker"/> check files of every kind that morphcheck reads.</summary>
public static class FileChecks
{
    /// <summary>Checks a file, whose kind goes by its content and its extension.</summary>
    /// <param name="checker">Its options say what is checked, and in which language it is explained.</param>
    /// <param name="path">The file.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="MorphcheckerException">The file cannot be read; the message says what to do.</exception>
    public static CheckedFile CheckFile(this Checker checker, string path, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(checker);
        ArgumentNullException.ThrowIfNull(path);
        return new CheckedFile(Document.FromPath(path), checker, cancellation);
    }

    /// <summary>Checks a file that is in memory, such as an upload.</summary>
    /// <param name="checker">Its options say what is checked, and in which language it is explained.</param>
    /// <param name="name">For messages and for the kind of file; nothing is opened by it.</param>
    /// <param name="content">The file's bytes.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="MorphcheckerException">The file cannot be read; the message says what to do.</exception>
    public static CheckedFile CheckBytes(
        this Checker checker,
        string name,
        byte[] content,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(checker);
        ArgumentNullException.ThrowIfNull(name);
        ArgumentNullException.ThrowIfNull(content);
        return new CheckedFile(Document.FromBytes(name, content), checker, cancellation);
    }
}
