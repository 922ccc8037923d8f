using System.Text;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Cli.Corpora;

/// <summary>The same line of several files, and the first one's name and line number.</summary>
internal sealed record ParallelLine(string[] Texts, string Place);

internal static class ParallelFiles
{
    /// <summary>Reads files side by side, and refuses those of unequal length, but for empty last lines.</summary>
    public static IEnumerable<ParallelLine> Read(Terminal terminal, string[] paths, Encoding? encoding)
    {
        var files = Array.ConvertAll(paths, path => terminal.Lines(path, encoding).GetEnumerator());
        string?[] Next() => Array.ConvertAll(files, file => file.MoveNext() ? file.Current : null);
        int[] lengths = new int[paths.Length];
        try
        {
            for (int number = 1; Next() is var texts && Array.Exists(texts, text => text is not null); number++)
            {
                int ended = Array.IndexOf(texts, null);
                int going = Array.FindIndex(texts, text => !string.IsNullOrWhiteSpace(text));
                if (ended >= 0 && going >= 0)
                {
                    throw new MorphcheckerException(
                        new Message(
                            "corpus.unequal",
                            ("place", $"{Terminal.NameOf(paths[going])}:{number}"),
                            ("file", Terminal.NameOf(paths[ended])),
                            ("lines", lengths[ended])
                        )
                    );
                }

                lengths = [.. lengths.Select((length, i) => texts[i] is null ? length : number)];
                string place = $"{Terminal.NameOf(paths[0])}:{number}";
                yield return new ParallelLine(Array.ConvertAll(texts, text => text ?? ""), place);
            }
        }
        finally
        {
            Array.ForEach(files, file => file.Dispose());
        }
    }

    /// <summary>The lines as a table, with a row for each annotator's version.</summary>
    public static Sheet ToSheet(IEnumerable<ParallelLine> lines)
    {
        var versions =
            from line in lines.Index()
            from version in line.Item.Texts.Skip(1).Index()
            select (Line: line.Index + 1, Cells: new[] { $"{version.Index}", line.Item.Texts[0], version.Item });
        var rows = versions.Select((version, i) => new SheetRow(i + 1, version.Line, version.Cells));
        return new Sheet(null, ["annotator", PairTable.Original, PairTable.Corrected], [1, 2], rows);
    }
}
