using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Teaching;
using Morphchecker.Teaching;
using Morphchecker.Words;
using static Morphchecker.Formats.Reports.Html;

namespace Morphchecker.Formats.Reports;

/// <summary>
/// A report to hand back: each paragraph with its errors numbered, their explanations beside it, and the lessons
/// that they link to at the end.
/// </summary>
internal sealed class HtmlReport(TextWriter writer, Language language, bool hints = false) : Report
{
    private const int LessonsPrinted = 3;

    private readonly Wording words = new("reports", language);
    private readonly int[] counts = new int[TypeNames.All.Length];
    private readonly Dictionary<string, int> topics = [];
    private Document? current;
    private int number;

    public override void Add(Document document, CheckedBlock block)
    {
        Begin(document);
        string text = block.Block.Text;
        int next = 0;
        int start = 0;
        while (start < text.Length)
        {
            // A finding over a line's end keeps the two lines together.
            int first = next;
            int end = LineEnd(text, start);
            for (; next < block.Findings.Count && block.Findings[next].Offset <= end; next++)
            {
                end = Math.Max(end, LineEnd(text, block.Findings[next].Offset + block.Findings[next].Length));
            }

            if (first < next || !text.AsSpan(start..end).IsWhiteSpace())
            {
                WritePassage(block, start, end, first..next);
            }

            start = end + 1;
        }
    }

    public override void End(Document document, LanguageNotice notice, MorphcheckerException? failure)
    {
        if (failure is null || current is not null)
        {
            Begin(document);
            var totals = TypeNames.All.Select(type =>
                $"<span>{Mark(type, TypeNames.Of(type, language))} {counts[(int)type]}</span>"
            );
            string note = failure?.Reason.In(language) ?? notice.Text(language) ?? "";
            writer.Write($"<p class=\"totals\"><span>{words.Counted("words", notice.RussianWords)}</span>");
            writer.Write($"{string.Concat(totals)}</p><p>{Escape(note)}</p></section>\n");
        }

        Array.Clear(counts);
        number = 0;
    }

    public override void Finish()
    {
        var commonest = topics.Keys.OrderByDescending(topic => topics[topic]);
        writer.Write(
            (current is null ? Title() : "") + LessonHtml.Appendix(commonest, LessonsPrinted, language) + Foot
        );
    }

    private static int LineEnd(string text, int from) =>
        text.AsSpan(from).IndexOfAny('\n', '\r', Prose.ParagraphEnd) is >= 0 and var length
            ? from + length
            : text.Length;

    private static string Mark(ErrorType type, string text) =>
        $"<mark class=\"error {type.Name().ToLowerInvariant()}\">{Escape(text)}</mark>";

    private static string Correction(Finding finding, WordDiagnosis? diagnosis) =>
        (finding.Suggestions, diagnosis) switch
        {
            (_, not null) => Morphs(diagnosis.Original, diagnosis.Faulty, "faulty")
                + $" → {Morphs(diagnosis.Correction, diagnosis.Mended, "mended")}",
            ([[_, ..] best, ..], _) => $"<del>{Escape(finding.Text)}</del> → <ins>{Escape(best)}</ins>",
            ([_, ..], _) => $"<del>{Escape(finding.Text)}</del>",
            _ => Escape(finding.Text),
        };

    private string Title() => Head(words[hints ? "to-correct" : "explained"], language);

    private void Begin(Document document)
    {
        if (current != document)
        {
            string heading = document.Path == Input.Standard ? "" : $"<h2>{Escape(document.Input.Below)}</h2>";
            writer.Write($"{(current is null ? Title() : "")}<section>{heading}\n");
            current = document;
        }
    }

    private void WritePassage(CheckedBlock block, int start, int end, Range findings)
    {
        var (paragraph, notes) = (new StringBuilder(), new StringBuilder());
        int done = start;
        for (int i = findings.Start.Value; i < findings.End.Value; i++)
        {
            var finding = block.Findings[i];
            paragraph
                .Append(Escape(block.Block.Shown(done, finding.Offset)))
                .Append(Mark(finding.Type, finding.Text))
                .Append("<sup>")
                .Append(++number)
                .Append("</sup>");
            notes.Append(Note(finding, block.Diagnoses.ElementAtOrDefault(i), block.Block.PlaceOf(finding)));
            done = finding.Offset + finding.Length;
        }

        paragraph.Append(Escape(block.Block.Shown(done, end)));
        writer.Write($"<div class=\"passage\"><p lang=\"ru\">{paragraph}</p><ol>{notes}</ol></div>\n");
    }

    private string Note(Finding finding, WordDiagnosis? diagnosis, Place? place)
    {
        string topic = Topics.Main(finding);
        topics[topic] = topics.GetValueOrDefault(topic) + 1;
        counts[(int)finding.Type]++;

        // A hint with no deciding word would only repeat the topic.
        string message = hints && finding.Cause is null ? "" : $"<br>{Escape(finding.Message)}";
        string where = place is null ? "" : $", {Escape(place.Describe().In(language))}";
        return $"<li value=\"{number}\"><span class=\"change\" lang=\"ru\">{Correction(finding, diagnosis)}</span> "
            + $"<span class=\"about\">{LessonHtml.Link(topic, language)}{where}</span>{message}</li>";
    }
}
