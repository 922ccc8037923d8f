using System.Globalization;
using System.Text.RegularExpressions;
using Morphchecker.Text;

namespace Morphchecker.Teaching;

/// <summary>Which part of a path names the student.</summary>
internal enum StudentsFrom
{
    /// <summary>The innermost folder that is not a date; without one, the file.</summary>
    Auto,
    Files,

    /// <summary>The outermost folder that is not a date; without one, the file.</summary>
    Folders,
}

/// <summary>Who wrote a file and when, as far as its path tells.</summary>
internal sealed partial record Authorship(string Student, string? Period)
{
    /// <summary>Numbers in names are compared as if they had this many digits.</summary>
    private const int NumberWidth = 12;

    private static readonly char[] Padding = [' ', '_', '-', '.', ','];

    /// <param name="path">Below the class's folder.</param>
    /// <param name="from">Where the student's name stands.</param>
    public static Authorship Of(string path, StudentsFrom from)
    {
        string[] parts = Letters.Compose(path).Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries);
        string file = Path.GetFileNameWithoutExtension(parts.LastOrDefault(""));
        string[] folders = [.. parts.SkipLast(1)];
        string? period = folders.Select(PeriodOf).FirstOrDefault(found => found is not null) ?? DateIn(file);
        var named = folders.Where(folder => PeriodOf(folder) is null);
        string? folder = from switch
        {
            StudentsFrom.Auto => named.LastOrDefault(),
            StudentsFrom.Folders => named.FirstOrDefault(),
            _ => null,
        };
        string student = Submission().Replace(folder ?? Date().Replace(file, ""), "").Trim(Padding);
        return new Authorship(student.Length > 0 ? student : file, period);
    }

    /// <summary>The first date in a text, as 2025-09-15 or 2025-09; null when it has none.</summary>
    public static string? DateIn(string text)
    {
        var date = Date().Match(text);
        string Part(string name) =>
            int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture)
                .ToString("00", CultureInfo.InvariantCulture);

        if (!date.Success)
        {
            return null;
        }

        return $"{Part("year")}-{Part("month")}" + (date.Groups["day"].Success ? $"-{Part("day")}" : "");
    }

    /// <summary>Orders names as people do: whatever their capitals, ё as е, and "week 2" before "week 10".</summary>
    public static string SortKey(string name) =>
        Number().Replace(Letters.Fold(name.ToLowerInvariant()), digits => digits.Value.PadLeft(NumberWidth, '0'));

    private static string? PeriodOf(string folder) => DateIn(folder) ?? (Numbered().IsMatch(folder) ? folder : null);

    [GeneratedRegex(
        """
            (?<![0-9]) (?:
                (?<year>20[0-9]{2}) [-_.] (?<month>0[1-9]|1[0-2]) (?: [-_.] (?<day>0[1-9]|[12][0-9]|3[01]) )?
              | (?<year>20[0-9]{2}) (?<month>0[1-9]|1[0-2]) (?<day>0[1-9]|[12][0-9]|3[01])
              | (?<day>0?[1-9]|[12][0-9]|3[01]) [-_.] (?<month>0?[1-9]|1[0-2]) [-_.] (?<year>20[0-9]{2})
            ) (?![0-9])
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Date();

    [GeneratedRegex(
        "^(?:(?:week|unit|lesson|term|essay|неделя|урок|занятие|семестр|сочинение)[ _-]*[0-9]+|20[0-9]{2}$)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Numbered();

    // What Moodle adds to a student's name when it hands over all submissions.
    [GeneratedRegex("_[0-9]+_assignsubmission_.*$")]
    private static partial Regex Submission();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
