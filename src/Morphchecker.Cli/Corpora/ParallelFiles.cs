using System.Text;

namespace Morphchecker.Cli.Corpora;

/// <summary>The same line of several files, and the first one's name and line number.</summary>
internal sealed record ParallelLine(string[] Texts, string Place);

internal static class ParallelFiles
{
    /// <summary>Reads files side by side, and refuses those of unequal length. Empty lines at the end of all the longer ones do not count.</summary>
    public static IEnumerable<ParallelLine> Read(Terminal terminal, string[] paths, Encoding? encoding)
    {
        var files = Array.ConvertAll(paths, path => terminal.Lines(path, encoding).GetEnumerator());
        int[] lengths = new int[paths.Length];
        try
        {
            for (
                int number = 1;
                Array.ConvertAll(files, file => file.MoveNext() ? file.Current : null) is var texts
                    && Array.Exists(texts, text => text is not null);
                number++
            )
            {
                int ended = Array.IndexOf(texts, null),
                    going = Array.FindIndex(texts, text => !string.IsNullOrWhiteSpace(text));
                if (ended >= 0 && going >= 0)
                {
                    throw new MorphcheckerException(
                        $"{Terminal.NameOf(paths[going])}:{number}: this line has no counterpart: {Terminal.NameOf(paths[ended])} ends after {lengths[ended]} lines"
                    );
                }

                lengths = [.. lengths.Select((length, i) => texts[i] is null ? length : number)];
                yield return new ParallelLine(
                    Array.ConvertAll(texts, text => text ?? ""),
                    $"{Terminal.NameOf(paths[0])}:{number}"
                );
            }
        }
        finally
        {
            Array.ForEach(files, file => file.Dispose());
        }
    }
}
