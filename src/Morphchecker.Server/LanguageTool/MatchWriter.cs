using Morphchecker.Text;

namespace Morphchecker.Server.LanguageTool;

/// <summary>Puts the findings of one text as LanguageTool's matches.</summary>
/// <param name="text">What was checked.</param>
/// <param name="page">The address of our page, which has the lessons.</param>
internal sealed class MatchWriter(AnnotatedText text, string page)
{
    private const int ContextSize = 40;
    private const string Dots = "...";

    private static readonly Comparer<(int Start, int End)> ByStart = Comparer<(int Start, int End)>.Create(
        (one, other) => one.Start.CompareTo(other.Start)
    );

    private readonly (int Start, int End)[] sentences =
    [
        .. SentenceSplitter.Split(text.Plain).Select(tokens => (tokens[0].Start, tokens[^1].End)),
    ];

    public IEnumerable<(int Start, int End)> SentenceRanges =>
        sentences.Select(sentence => text.InWhole(sentence.Start, sentence.End));

    public RuleMatch Match(Finding finding, RuleInfo rule, bool asSpeller, bool picky)
    {
        var (start, end) = text.InWhole(finding.Offset, finding.Offset + finding.Length);
        string category = RuleKinds.CategoryOf(finding.Type);
        return new RuleMatch(
            finding.Message,
            rule.Description,
            [.. finding.Suggestions.Select(value => new Replacement(value))],
            start,
            end - start,
            ContextOf(start, end),
            SentenceAt(finding.Offset),
            new MatchKind(category == RuleKinds.Typos ? "UnknownWord" : "Other"),
            new MatchRule(
                asSpeller ? RuleKinds.SpellerId : rule.Id,
                asSpeller ? rule.Id : null,
                rule.Description,
                RuleKinds.IssueTypeOf(finding.Type),
                finding.Topics is [var topic, ..] ? [new RuleUrl($"{page}#lesson/{topic}")] : null,
                new RuleCategory(category, finding.Type.ToString()),
                picky ? ["picky"] : null
            ),
            IgnoreForIncompleteSentence: category != RuleKinds.Typos
        );
    }

    private MatchContext ContextOf(int start, int end)
    {
        int from = Math.Max(0, start - ContextSize);
        int to = Math.Min(text.Whole.Length, end + ContextSize);
        string before = from > 0 ? Dots : "";
        string after = to < text.Whole.Length ? Dots : "";
        string shown = before + text.Whole[from..to].Replace('\n', ' ') + after;
        return new MatchContext(shown, before.Length + start - from, end - start);
    }

    private string SentenceAt(int offset)
    {
        int found = Array.BinarySearch(sentences, (offset, offset), ByStart);
        var (start, end) = sentences[found >= 0 ? found : Math.Max(0, ~found - 1)];
        return text.Plain[start..end];
    }
}
