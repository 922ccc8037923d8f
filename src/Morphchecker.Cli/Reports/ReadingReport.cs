using System.Text;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Reports;

/// <summary>A word's readings or forms.</summary>
internal static class ReadingReport
{
    public static string Of(string word, string field, IReadOnlyList<Reading> readings, bool json, Terminal terminal) =>
        json
            ? new JsonLine(new StringBuilder())
                .Add("word", word)
                .Add(field, readings, (item, reading) =>
                    item.Add("word", reading.Word)
                        .Add("lemma", reading.Lemma)
                        .Add("grammemes", reading.Grammemes)
                        .Add("known", reading.Known)
                        .Add("substandard", reading.Substandard)
                        .Add("name", reading.Name)
                )
                .End()
                .ToString()
        : word.Length == 0 ? ""
        : terminal.Paint(word, Colour.Bold)
            + (readings.Count == 0 ? $": no {field}\n" : "\n")
            + TextTable.Of(
                readings.Select(reading =>
                    new[]
                    {
                        reading.Word,
                        reading.Lemma,
                        string.Join(',', reading.Grammemes),
                        (reading.Known ? "known" : "guessed")
                            + (reading.Substandard ? ", substandard" : "")
                            + (reading.Name ? ", name" : ""),
                    }
                ),
                "  "
            );
}
