namespace Morphchecker.Teaching;

/// <summary>A short lesson on one topic, in one language.</summary>
/// <param name="Topic">The topic's id.</param>
/// <param name="Title">Its name for people.</param>
/// <param name="Rule">A few sentences.</param>
/// <param name="Table">Rows of cells, the heads first. In a cell, what stands between ** and ** is stressed.</param>
/// <param name="Examples">Sentences with one error each.</param>
/// <param name="Trap">What learners usually get wrong.</param>
internal sealed record Lesson(
    string Topic,
    string Title,
    string Rule,
    IReadOnlyList<string[]> Table,
    IReadOnlyList<LessonExample> Examples,
    string Trap
)
{
    /// <summary>Opens and closes the stressed part of a cell.</summary>
    public const string Emphasis = "**";

    /// <summary>Reads the few kinds of Markdown line that a lesson's file has.</summary>
    public static Lesson Parse(string topic, string text)
    {
        string[] lines = text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        IEnumerable<string> After(string mark) =>
            lines.Where(line => line.StartsWith(mark, StringComparison.Ordinal)).Select(line => line[mark.Length..]);

        return new Lesson(
            topic,
            After("# ").Single(),
            string.Join(' ', lines.Where(line => line[0] is not ('#' or '|' or '-' or '>'))),
            [.. After("| ").Select(row => row.TrimEnd('|').Split('|', StringSplitOptions.TrimEntries))],
            [.. After("- ").Select(LessonExample.Parse)],
            string.Join(' ', After("> "))
        );
    }

    /// <summary>A cell with each stressed part, and each other part, passed through its own function.</summary>
    public static string Render(string cell, Func<string, string> plain, Func<string, string> stressed) =>
        string.Concat(cell.Split(Emphasis).Select((part, i) => i % 2 == 0 ? plain(part) : stressed(part)));
}

/// <summary>A sentence with one error, cut round it.</summary>
internal sealed record LessonExample(string Before, string Wrong, string Right, string After)
{
    /// <summary>Reads "Мы идём к [врача>врачу]."</summary>
    public static LessonExample Parse(string line) =>
        line.Split('[', '>', ']') is [var before, var wrong, var right, var after]
            ? new LessonExample(before, wrong, right, after)
            : throw new FormatException($"not an example: {line}");
}
