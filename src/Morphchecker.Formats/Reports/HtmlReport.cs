using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Words;

namespace Morphchecker.Formats.Reports;

/// <summary>A report to hand back: each paragraph with its errors numbered, and their explanations beside it.</summary>
internal sealed class HtmlReport(TextWriter writer, Language language) : Report
{
    private readonly int[] counts = new int[Enum.GetValues<ErrorType>().Length];
    private Document? current;
    private int number;

    private bool Russian => language == Language.Russian;

    public override void Add(Document document, CheckedBlock block)
    {
        Begin(document);
        string text = block.Block.Text;
        int next = 0;
        foreach (var range in text.AsSpan().SplitAny('\n', '\r', Prose.ParagraphEnd))
        {
            var (paragraph, notes) = (new StringBuilder(), new StringBuilder());
            int done = range.Start.Value;
            for (; next < block.Findings.Count && block.Findings[next].Offset < range.End.Value; next++)
            {
                var finding = block.Findings[next];
                counts[(int)finding.Type]++;
                paragraph
                    .Append(Html.Escape(text[done..finding.Offset]))
                    .Append(Mark(finding.Type, finding.Text))
                    .Append("<sup>")
                    .Append(++number)
                    .Append("</sup>");
                notes.Append(Note(finding, block.Diagnoses[next]));
                done = finding.Offset + finding.Length;
            }

            if (!string.IsNullOrWhiteSpace(text[range]))
            {
                writer.Write(
                    $"<div class=\"passage\"><p lang=\"ru\">{paragraph}{Html.Escape(text[done..Math.Max(done, range.End.Value)])}</p><ol>{notes}</ol></div>\n"
                );
            }
        }
    }

    public override void End(Document document, LanguageNotice notice, MorphcheckerException? failure)
    {
        if (failure is null || current is not null)
        {
            Begin(document);
            string totals = string.Concat(
                Enum.GetValues<ErrorType>()
                    .Select(type => $"<span>{Mark(type, TypeNames.Of(type, language))} {counts[(int)type]}</span>")
            );
            writer.Write(
                $"<p class=\"totals\"><span>{(Russian ? "Слов" : "Words")} {notice.RussianWords}</span>{totals}</p><p>{Html.Escape(failure?.Message ?? notice.Text(language) ?? "")}</p></section>\n"
            );
        }

        Array.Clear(counts);
        number = 0;
    }

    public override void Finish() => writer.Write((current is null ? Head() : "") + Html.Foot);

    private static string Mark(ErrorType type, string text) =>
        $"<mark class=\"error {type.Name().ToLowerInvariant()}\">{Html.Escape(text)}</mark>";

    private string Head() => Html.Head(Russian ? "Разбор ошибок" : "Errors explained", language);

    private void Begin(Document document)
    {
        if (current != document)
        {
            writer.Write(
                $"{(current is null ? Head() : "")}<section>{(document.Path == Input.Standard ? "" : $"<h2>{Html.Escape(document.Input.Below)}</h2>")}\n"
            );
            current = document;
        }
    }

    private string Note(Finding finding, WordDiagnosis? diagnosis)
    {
        string change = diagnosis is not null
            ? $"{Html.Morphs(diagnosis.Original, diagnosis.Faulty, "faulty")} → {Html.Morphs(diagnosis.Correction, diagnosis.Mended, "mended")}"
            : $"<del>{Html.Escape(finding.Text)}</del>"
                + (finding.Suggestions is [[_, ..] best, ..] ? $" → <ins>{Html.Escape(best)}</ins>" : "");
        return $"<li value=\"{number}\"><span class=\"change\" lang=\"ru\">{change}</span> {Mark(finding.Type, TypeNames.Of(finding.Type, language))}<br>{Html.Escape(finding.Message)}</li>";
    }
}
