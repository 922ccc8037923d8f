using System.Globalization;
using System.Text;
using UglyToad.PdfPig.Content;

namespace Morphchecker.Formats.Office;

/// <summary>A line of a PDF page, or one cell's part of it. Lengths are in points.</summary>
internal sealed class PdfLine
{
    // In sizes of the type.
    private const double WordGap = 0.17;
    private const double CellGap = 1.5;
    private const double StretchedSpace = 3;
    private const double LineShift = 0.6;
    private const double Overprint = 0.1;
    private const double Superscript = 0.15;
    private const double SpaceWidth = 0.3;

    private readonly StringBuilder text = new();
    private Letter last;
    private double? firstWordEnd;

    private PdfLine(int page, Letter first)
    {
        (Page, last, Left) = (page, first, first.StartBaseLine.X);
        (Baseline, Size, Right) = (first.StartBaseLine.Y, SizeOf(first), first.EndBaseLine.X);
        text.Append(Plain(first.Value));
    }

    public int Page { get; }

    public double Left { get; }

    public double Baseline { get; private set; }

    public double Size { get; private set; }

    public double Right { get; private set; }

    public string Text => text.ToString().TrimEnd();

    /// <summary>Its letters alone, by which a running header is known on every page.</summary>
    public string Wording => string.Concat(Text.Where(char.IsLetter));

    /// <summary>The room that its first word would have needed on the line before.</summary>
    public double FirstWordWidth => (firstWordEnd ?? Right) - Left + (SpaceWidth * Size);

    /// <summary>In the order in which they are drawn, which for a word processor's file is that of reading.</summary>
    public static List<PdfLine> Of(Page page)
    {
        var lines = new List<PdfLine>();
        foreach (var letter in page.Letters)
        {
            if (!(lines is [.., var line] && line.TryAdd(letter)) && !string.IsNullOrWhiteSpace(Plain(letter.Value)))
            {
                lines.Add(new PdfLine(page.Number, letter));
            }
        }

        return lines;
    }

    private static double SizeOf(Letter letter) => Math.Max(1, Math.Abs(letter.PointSize));

    private static string Plain(string value) => string.Concat(value.Select(c => char.IsControl(c) ? ' ' : c));

    private bool TryAdd(Letter letter)
    {
        double size = Math.Max(Size, SizeOf(letter));
        double gap = letter.StartBaseLine.X - last.EndBaseLine.X;
        double rise = letter.StartBaseLine.Y - Baseline;
        double widest = string.IsNullOrWhiteSpace(last.Value) || gap < 0 ? StretchedSpace : CellGap;
        if (Math.Abs(rise) > LineShift * size || Math.Abs(gap) > widest * size)
        {
            return false;
        }

        // Some programs make bold type by drawing each letter twice.
        if (letter.Value == last.Value && Math.Abs(letter.StartBaseLine.X - last.StartBaseLine.X) < Overprint * size)
        {
            return true;
        }

        string value = Plain(letter.Value);
        bool isSpace = string.IsNullOrWhiteSpace(value);
        if ((isSpace || gap > WordGap * size) && text[^1] != ' ')
        {
            firstWordEnd ??= Right;
            text.Append(' ');
        }

        bool isNoteMark = rise > Superscript * size && SizeOf(letter) < Size && value.All(char.IsDigit);
        if (!isSpace && !isNoteMark)
        {
            text.Append(value);
            (Baseline, Size) = SizeOf(letter) > Size ? (letter.StartBaseLine.Y, SizeOf(letter)) : (Baseline, Size);
            Right = Math.Max(Right, letter.EndBaseLine.X);
        }

        // An accent is drawn back over its letter, and the next letter follows that one.
        last = value is [var only] && char.GetUnicodeCategory(only) == UnicodeCategory.NonSpacingMark ? last : letter;
        return true;
    }
}
