using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Morphchecker.Formats.Office;

/// <summary>The values of cells as text. A date is stored as a number, and only its style tells.</summary>
internal sealed partial class CellValues
{
    /// <summary>The days from the usual epoch to that of 1904.</summary>
    private const int MacEpoch = 1462;

    /// <summary>The last day of the year 9999.</summary>
    private const int LastDay = 2_958_465;

    private const int SecondsInDay = 24 * 60 * 60;

    private readonly bool[] dateStyles;
    private readonly int epoch;

    public CellValues(XElement book, XElement? styles)
    {
        var x = book.Name.Namespace;
        var own = styles?.Elements(x + "numFmts").Elements().Where(IsDateFormat).Select(IdOf).ToHashSet() ?? [];
        var used = styles?.Elements(x + "cellXfs").Elements().Select(IdOf) ?? [];
        dateStyles = [.. used.Select(id => IsBuiltInDate(id) || own.Contains(id))];
        epoch = (string?)book.Element(x + "workbookPr")?.Attribute("date1904") is "1" or "true" ? MacEpoch : 0;
    }

    // Excel writes a control character as _x000D_, and the underscore of such a text as _x005F_.
    public static string Encoded(string text) => Unwritable().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    public static string Decoded(string text) =>
        Written().Replace(text, match => $"{(char)Convert.ToInt32(match.Groups[1].Value, 16)}");

    /// <summary>For a cell that holds no string of its own or of the shared ones.</summary>
    public string Of(XElement cell)
    {
        string value = cell.Element(cell.Name.Namespace + "v")?.Value ?? "";
        bool isDate = int.TryParse((string?)cell.Attribute("s"), out int style) && dateStyles.ElementAtOrDefault(style);
        return (string?)cell.Attribute("t") switch
        {
            "b" => value == "1" ? "TRUE" : "FALSE",
            null or "n" when isDate && double.TryParse(value, CultureInfo.InvariantCulture, out double days) => DateOf(
                days
            ) ?? value,
            _ => Decoded(value),
        };
    }

    private static int IdOf(XElement format) =>
        int.TryParse((string?)format.Attribute("numFmtId"), out int id) ? id : 0;

    private static bool IsBuiltInDate(int id) => id is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58);

    private static bool IsDateFormat(XElement format) =>
        Literal().Replace((string?)format.Attribute("formatCode") ?? "", "").AsSpan().ContainsAny("dyDY");

    [GeneratedRegex(@"""[^""]*""|\[[^\]]*\]|\\.")]
    private static partial Regex Literal();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Written();

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex Unwritable();

    private string? DateOf(double days)
    {
        if (days + epoch is not (>= 0 and < LastDay))
        {
            return null;
        }

        var time = DateTime.FromOADate(Math.Round((days + epoch) * SecondsInDay) / SecondsInDay);
        string format =
            days < 1 ? "HH:mm:ss"
            : time == time.Date ? "yyyy-MM-dd"
            : "yyyy-MM-dd HH:mm:ss";
        return time.ToString(format, CultureInfo.InvariantCulture);
    }
}
