using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Words;

namespace Morphchecker.Cli.Reports;

/// <summary>Only the counts by file and type, in any of check's formats.</summary>
internal sealed class SummaryReport(StreamWriter writer, string format, char separator, Language language) : Report
{
    private readonly FileCounts counts = new(language);

    public override void Add(Document document, CheckedBlock block) => counts.Add(block);

    public override void End(Document document, LanguageNotice notice, MorphcheckerException? failure) =>
        counts.End(document, notice, failure is not null);

    public override void Finish()
    {
        switch (format)
        {
            case "text":
                writer.Write(TextTable.Of(counts.ForPeople(), numbersFrom: 1));
                break;
            case "html":
                string table = Html.Table(counts.ForPeople().Select(row => row.Select(Html.Escape)));
                writer.Write(Html.Head(new Message("reports.by-file").In(language), language));
                writer.Write($"<section>{table}</section>\n{Html.Foot}");
                break;
            default:
                TableOutput.Write(writer, format, new XlsxSheet("summary", counts.ForPrograms()), separator);
                break;
        }
    }
}
