using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Exceptions;

namespace Morphchecker.Formats.Office;

/// <summary>The text layer of a PDF file, with its lines put back together into paragraphs.</summary>
internal sealed class PdfFile : RichFile
{
    /// <summary>Lines whose type differs by more are a heading and its text.</summary>
    private const double SameSize = 0.08;

    /// <summary>A step between lines that is this much longer than the usual one parts two paragraphs.</summary>
    private const double ParagraphStep = 1.25;

    private const int MostPagesNamed = 10;

    private double pageWidth = double.MaxValue;

    public PdfFile(RichSource source)
        : base(source)
    {
        var (pages, scanned) = ReadPages();
        if (pages.TrueForAll(page => page.Count == 0))
        {
            throw new MorphcheckerException(new Message("files.scan", ("file", source.Name)));
        }

        if (scanned.Count > 0)
        {
            string named =
                string.Join(", ", scanned.Take(MostPagesNamed)) + (scanned.Count > MostPagesNamed ? ", …" : "");
            Text.Notify(new Message("files.scanned-pages", ("pages", named)));
        }

        AddLines(pages);
    }

    public override void Write(Stream target, List<Mark> marks, Marking marking) =>
        throw new MorphcheckerException(new Message("files.pdf-unwritable", ("file", Source.Name)));

    // Page numbers, and what stands at the edge of most pages, would cut a sentence that runs over the page.
    private static HashSet<PdfLine> RunningLines(List<List<PdfLine>> pages)
    {
        var edges = pages.SelectMany(EdgesOf).Distinct();
        var alike = edges.GroupBy(line => (line.Wording, Math.Round(line.Baseline)));
        int most = Math.Max(1, pages.Count / 2);
        return [.. alike.Where(lines => lines.Key.Wording == "" || lines.Count() > most).SelectMany(lines => lines)];
    }

    // The top and bottom lines, if a gap parts them from the rest.
    private static IEnumerable<PdfLine> EdgesOf(List<PdfLine> page)
    {
        const double Gap = 1.8;
        static bool AreApart(PdfLine edge, PdfLine next) => Math.Abs(edge.Baseline - next.Baseline) > Gap * edge.Size;
        var lines = page.OrderBy(line => line.Baseline).ToList();
        (PdfLine Edge, PdfLine Next)[] ends = lines.Count < 2 ? [] : [(lines[0], lines[1]), (lines[^1], lines[^2])];
        return ends.Where(end => AreApart(end.Edge, end.Next)).Select(end => end.Edge);
    }

    private static double UsualStep(List<PdfLine> lines)
    {
        var steps = lines.Zip(lines.Skip(1), (upper, lower) => Math.Round(upper.Baseline - lower.Baseline));
        var counted = steps.Where(step => step > 0).CountBy(step => step);
        return counted.DefaultIfEmpty().MaxBy(step => (step.Value, -step.Key)).Key;
    }

    // In a text of short lines even the longest is not full: a right margin is at most twice the left one.
    private double RightMargin(List<PdfLine> lines) =>
        lines.Count == 0 ? 0 : Math.Max(lines.Max(line => line.Right), pageWidth - (2 * lines.Min(line => line.Left)));

    private (List<List<PdfLine>> Pages, List<int> Scanned) ReadPages()
    {
        var filters = new PdfFilters(Source);
        var (pages, scanned) = (new List<List<PdfLine>>(), new List<int>());
        try
        {
            using var pdf = PdfDocument.Open(
                Source.Stream,
                new ParsingOptions { FilterProvider = filters, SkipMissingFonts = true }
            );
            long length = 0;
            for (int number = 1; number <= pdf.NumberOfPages && length <= Document.MaxMarkupLength; number++)
            {
                filters.BeginPage();
                var page = pdf.GetPage(number);
                pages.Add(PdfLine.Of(page));
                pageWidth = Math.Min(pageWidth, page.Width);
                length += page.Letters.Count;
                if (pages[^1].Count == 0 && page.NumberOfImages > 0)
                {
                    scanned.Add(number);
                }
            }

            // The library passes over a stream that it cannot decode, whatever the reason.
            return filters.Refusal is null && length <= Document.MaxMarkupLength
                ? (pages, scanned)
                : throw filters.Refusal ?? Source.TooMuchText(Document.MaxMarkupLength);
        }
        catch (PdfDocumentEncryptedException)
        {
            throw Source.Encrypted();
        }
        catch (Exception e) when (e is not MorphcheckerException)
        {
            // A damaged file can make the library throw anything.
            throw filters.Refusal ?? Source.Damaged(e);
        }
    }

    private void AddLines(List<List<PdfLine>> pages)
    {
        var running = RunningLines(pages);
        var lines = pages.SelectMany(page => page).Where(line => !running.Contains(line)).ToList();
        double usualStep = UsualStep(lines);
        double margin = RightMargin(lines);
        foreach (var (index, line) in lines.Index())
        {
            Text.Enter(new Place { Page = line.Page });
            Text.Add(line.Text);
            if (lines.ElementAtOrDefault(index + 1) is { } next && Continues(line, next, usualStep))
            {
                Text.EndLine(isFull: line.Right + next.FirstWordWidth > margin);
            }
            else
            {
                Text.EndParagraph();
            }
        }

        var headers = pages.SelectMany(page => page).Where(line => running.Contains(line) && line.Wording != "");
        foreach (var line in headers.DistinctBy(line => line.Wording))
        {
            Text.Enter(new Place { Page = line.Page });
            Text.Add(line.Text);
            Text.EndParagraph();
        }
    }

    private static bool Continues(PdfLine line, PdfLine next, double usualStep)
    {
        double step = line.Baseline - next.Baseline;
        bool isNextCell = line.Page == next.Page && Math.Abs(step) < line.Size / 2;
        bool isFarBelow = line.Page == next.Page && step > ParagraphStep * usualStep;
        return Math.Abs(line.Size - next.Size) <= SameSize * line.Size && !isNextCell && !isFarBelow;
    }
}
