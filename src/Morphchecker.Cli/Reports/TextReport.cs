using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;
using Morphchecker.Words;

namespace Morphchecker.Cli.Reports;

/// <summary>Findings for a person, and then their counts by file and type.</summary>
/// <param name="writer">The output.</param>
/// <param name="terminal">For colours; null for none.</param>
/// <param name="language">The reader's.</param>
internal sealed class TextReport(TextWriter writer, Terminal? terminal, Language language) : Report
{
    private const int OtherSuggestions = 2;

    private readonly Wording words = new("reports", language);
    private readonly FileCounts counts = new(language);

    public override void Add(Document document, CheckedBlock block)
    {
        counts.Add(block);
        foreach (var (finding, at, _, place, diagnosis) in Place(block))
        {
            string where = $"{document.Path}:{at.Line}:{at.Column}: ";
            string within = place is null ? "" : Paint($" ({place.Describe().In(language)})", Colour.Dim);
            string kind = Paint(TypeNames.Of(finding.Type, finding.Subtype, language), Colour.Yellow);
            string detail = diagnosis is null ? Paint(finding.Rule, Colour.Dim) : Labels.Morphs(diagnosis, terminal);
            writer.Write(
                $"{Terminal.Printable(where)}{Paint(finding.Text, Colour.Red)}{Suggestions(finding)}{within}\n"
            );
            writer.Write($"    {kind}  {detail}\n");
            writer.Write($"    {Terminal.Printable(finding.Message)}\n");
            if (finding.Topics is [var topic, ..] && Lessons.Find(topic, language) is { } lesson)
            {
                writer.Write($"    {Paint(words["lesson", ("title", lesson.Title), ("topic", topic)], Colour.Dim)}\n");
            }
        }
    }

    public override void End(Document document, LanguageNotice notice, MorphcheckerException? failure)
    {
        base.End(document, notice, failure);
        counts.End(document, notice, failure is not null);
    }

    public override void Finish()
    {
        var all = counts.Total;
        long total = all.Counts.Sum();
        string checkedWords = words.Counted("words", all.Words);
        writer.Write(total > 0 ? "\n" : "");
        if (counts.Files > 1)
        {
            writer.Write(TextTable.Of(counts.ForPeople(), numbersFrom: 1));
        }
        else if (total > 0)
        {
            var types = TypeNames
                .All.Where(type => all.Counts[(int)type] > 0)
                .Select(type => TypeCount(type, all.Counts[(int)type]));
            string findings = words.Counted("findings", total);
            writer.WriteLine(
                words["found", ("findings", findings), ("words", checkedWords), ("types", string.Join(", ", types))]
            );
        }
        else if (terminal?.IsInteractive == true)
        {
            writer.WriteLine(words["none", ("words", checkedWords)]);
        }
    }

    private string TypeCount(ErrorType type, long count) =>
        words["type-count", ("type", TypeNames.Of(type, language)), ("count", words.Whole(count))];

    private string Suggestions(Finding finding)
    {
        if (finding.Suggestions is not [var best, ..])
        {
            return "";
        }

        string others = string.Join(", ", finding.Suggestions.Skip(1).Take(OtherSuggestions));
        return $" → {Paint(best.Length > 0 ? best : words["delete"], Colour.Green)}"
            + (finding.Suggestions.Count > 1 ? Paint($" {words["or", ("others", others)]}", Colour.Dim) : "");
    }

    private string Paint(string text, Colour colour) => Labels.Paint(text, colour, terminal);
}
