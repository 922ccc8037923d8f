using System.Globalization;
using Morphchecker.Formats.Documents;
using Morphchecker.Teaching;

namespace Morphchecker.Formats.Teaching;

/// <summary>Where a class's files say who wrote them, and when.</summary>
/// <param name="From">For a file that is one essay.</param>
/// <param name="StudentColumn">For a table with an essay in each row; null to look for a usual heading.</param>
/// <param name="DateColumn">Of such a table; without one, its path gives the date.</param>
/// <param name="TextColumns">Of such a table; without any, all the others.</param>
internal sealed record Roster(StudentsFrom From, string? StudentColumn, string? DateColumn, string[] TextColumns);

/// <summary>An essay that is yet to be checked: a file, or a row of a table.</summary>
internal sealed record Submission(Document Document, Authorship Author)
{
    private const string ColumnFlags = "--student-column, --date-column, --column";

    /// <summary>Excel keeps a date as days since 1900. These are the years 2000 and 2100.</summary>
    private const double FirstDay = 36_526;
    private const double LastDay = 73_051;

    private static readonly string[] UsualHeadings =
    [
        "student",
        "student name",
        "name",
        "full name",
        "your name",
        "учащийся",
        "ученик",
        "студент",
        "ФИО",
        "фамилия и имя",
        "имя и фамилия",
        "фамилия",
        "имя",
        "ваше имя",
    ];

    public static List<Submission> In(Document document, Roster roster, Language language)
    {
        var author = Authorship.Of(document.Input.Below, roster.From);
        bool isTable = document.Kind is Kinds.Csv or Kinds.Xlsx;
        string? column = isTable ? roster.StudentColumn ?? UsualHeading(document) : null;
        return column is null
            ? [new Submission(document, author)]
            : [.. Rows(document, roster with { StudentColumn = column }, author.Period, new("class", language))];
    }

    // Standard input can be read only once.
    private static string? UsualHeading(Document document)
    {
        if (document.Path == Input.Standard)
        {
            return null;
        }

        var first = document.Sheets([], ColumnFlags).SelectMany(sheet => sheet.Rows).FirstOrDefault();
        return Array.Find(UsualHeadings, name => first?.Cells.Any(cell => Sheet.IsHeading(cell, name)) == true);
    }

    private static IEnumerable<Submission> Rows(Document table, Roster roster, string? period, Reports.Wording words)
    {
        string[] about = roster.DateColumn is { } date ? [roster.StudentColumn!, date] : [roster.StudentColumn!];
        foreach (var sheet in table.Sheets([.. about, .. roster.TextColumns], ColumnFlags))
        {
            foreach (var row in sheet.Rows)
            {
                var columns =
                    roster.TextColumns.Length > 0
                        ? sheet.Columns[about.Length..]
                        : Enumerable.Range(0, row.Cells.Length).Except(sheet.Columns);
                string text = string.Join(Prose.ParagraphEnd, columns.Select(column => row[column]));
                string student = row[sheet.Columns[0]].Trim() is [_, ..] named ? named : words["no-name"];
                string? written = roster.DateColumn is null ? period : PeriodIn(row[sheet.Columns[1]].Trim());
                string name = words["row", ("file", table.Input.Below), ("row", row.Number)];
                yield return new Submission(Document.FromText(name, text, Kinds.Text), new(student, written));
            }
        }
    }

    private static string? PeriodIn(string cell) =>
        double.TryParse(cell, CultureInfo.InvariantCulture, out double day) && day is >= FirstDay and < LastDay
            ? DateTime.FromOADate(day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)
            : Authorship.DateIn(cell.Replace('/', '-')) ?? (cell.Length > 0 ? cell : null);
}
