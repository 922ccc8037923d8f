using Microsoft.Extensions.FileSystemGlobbing;

namespace Morphchecker.Formats.Documents;

/// <summary>A file, and its path below the folder or pattern that named it.</summary>
internal sealed record Input(string Path, string Below)
{
    /// <summary>The path that stands for a standard stream.</summary>
    public const string Standard = "-";

    public static string NameOf(string path) => path == Standard ? "standard input" : path;
}

/// <summary>Turns the files, folders and patterns of a call into files, in the same order everywhere.</summary>
internal static class Inputs
{
    /// <summary>Any other file in a folder is tried, so that no essay is passed over in silence.</summary>
    private static readonly string[] SystemFiles = ["thumbs.db", "desktop.ini"];

    public static List<Input> Expand(string[] arguments)
    {
        var files = new List<Input>();
        foreach (string argument in arguments.Length == 0 ? [Input.Standard] : arguments)
        {
            if (
                argument != Input.Standard
                && !File.Exists(argument)
                && (Directory.Exists(argument) || argument.Contains('*'))
            )
            {
                files.AddRange(Search(argument));
            }
            else
            {
                files.Add(new Input(argument, Path.GetFileName(argument)));
            }
        }

        return files.Count > 1
            ? [.. files.DistinctBy(file => file.Path == "" ? "" : Path.GetFullPath(file.Path))]
            : files;
    }

    /// <summary>Refuses to write a report over the text that it is about.</summary>
    public static void Protect(List<Input> inputs, string? output)
    {
        if (
            output is not (null or "" or Input.Standard)
            && inputs.Exists(input => input.Path != "" && Path.GetFullPath(input.Path) == Path.GetFullPath(output))
        )
        {
            throw new MorphcheckerException(new Message("files.is-input", ("file", output)));
        }
    }

    private static List<Input> Search(string argument)
    {
        bool whole = Directory.Exists(argument);
        int cut = whole
            ? argument.Length
            : argument.LastIndexOfAny(['/', Path.DirectorySeparatorChar], argument.IndexOf('*')) + 1;
        string folder = argument[..cut],
            pattern = whole ? "**/*" : argument[cut..];
        var matcher = new Matcher().AddInclude(pattern);
        var found = Walk(
                new DirectoryInfo(folder == "" ? "." : folder),
                "",
                pattern.Contains("**", StringComparison.Ordinal) ? int.MaxValue : pattern.Count(c => c is '/' or '\\')
            )
            .Where(below => whole || matcher.Match(below).HasMatches)
            .Order(StringComparer.Ordinal)
            .Select(below => new Input(Path.Join(folder, below), below))
            .ToList();
        return found.Count > 0
            ? found
            : throw new MorphcheckerException(
                new Message(whole ? "files.empty-folder" : "files.no-match", ("file", argument))
            );
    }

    // Hidden files and Word's lock files are not essays, and a linked folder may lead round in a circle.
    private static IEnumerable<string> Walk(DirectoryInfo folder, string below, int depth)
    {
        FileSystemInfo[] entries;
        try
        {
            entries = folder.Exists ? folder.GetFileSystemInfos() : [];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // It is reported when its turn comes to be read.
            return [below];
        }

        return entries
            .Where(entry =>
                entry.Name is not (['.', ..] or ['~', '$', ..]) && !SystemFiles.Contains(entry.Name.ToLowerInvariant())
            )
            .SelectMany(entry =>
                entry is not DirectoryInfo inner ? [Path.Join(below, entry.Name)]
                : depth > 0 && inner.LinkTarget is null ? Walk(inner, Path.Join(below, entry.Name), depth - 1)
                : []
            );
    }
}
