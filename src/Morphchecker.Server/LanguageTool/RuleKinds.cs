namespace Morphchecker.Server.LanguageTool;

/// <summary>Our rules in LanguageTool's terms.</summary>
internal static class RuleKinds
{
    /// <summary>The id of LanguageTool's own Russian speller.</summary>
    public const string SpellerId = "MORFOLOGIK_RULE_RU_RU";

    public const string Typos = "TYPOS";

    public static string CategoryOf(ErrorType type) =>
        type switch
        {
            ErrorType.Grammar => "GRAMMAR",
            ErrorType.Punctuation => "PUNCTUATION",
            _ => Typos,
        };

    public static string IssueTypeOf(ErrorType type) =>
        type switch
        {
            ErrorType.Grammar => "grammar",
            ErrorType.Punctuation => "typographical",
            _ => "misspelling",
        };

    /// <summary>Whether the rule finds nothing but non-words.</summary>
    public static bool IsSpeller(RuleInfo rule) => rule.Type == ErrorType.Morphology || rule.Id == "SPELLING";
}
