using System.Text.Json.Serialization;

namespace Morphchecker.Server.LanguageTool;

// The shapes of LanguageTool's answers. Where it leaves a key out, so do they.

internal sealed record CheckAnswer(
    Software Software,
    Warnings Warnings,
    CheckedLanguage Language,
    RuleMatch[] Matches,
    int[][] SentenceRanges,
    SentenceRange[] ExtendedSentenceRanges
);

internal sealed record InfoAnswer(Software Software);

internal sealed record ConfigAnswer(Software Software, ConfigLimits Parameter, ConfigRule[] Rules);

internal sealed record ListedLanguage(string Name, string Code, string LongCode);

internal sealed record Software(
    string Name,
    string Version,
    string BuildDate = "",
    int ApiVersion = 1,
    bool Premium = false,
    string Status = ""
);

internal sealed record Warnings(bool IncompleteResults);

internal sealed record CheckedLanguage(string Name, string Code, DetectedLanguage DetectedLanguage);

internal sealed record DetectedLanguage(string Name, string Code, double Confidence, string Source);

internal sealed record SentenceRange(int From, int To, LanguageRate[] DetectedLanguages);

internal sealed record LanguageRate(string Language, double Rate);

internal sealed record RuleMatch(
    string Message,
    string ShortMessage,
    Replacement[] Replacements,
    int Offset,
    int Length,
    MatchContext Context,
    string Sentence,
    MatchKind Type,
    MatchRule Rule,
    bool IgnoreForIncompleteSentence,
    int ContextForSureMatch = 0
);

internal sealed record Replacement(string Value);

internal sealed record MatchContext(string Text, int Offset, int Length);

internal sealed record MatchKind(string TypeName);

internal sealed record MatchRule(
    string Id,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? SubId,
    string Description,
    string IssueType,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] RuleUrl[]? Urls,
    RuleCategory Category,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string[]? Tags
);

internal sealed record RuleUrl(string Value);

internal sealed record RuleCategory(string Id, string Name);

internal sealed record ConfigLimits(int MaxTextLength);

internal sealed record ConfigRule(
    string RuleId,
    string Description,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? IsDictionaryBasedSpellingRule,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? IsDefaultOff,
    string CategoryId,
    string CategoryName,
    string LocQualityIssueType
);
