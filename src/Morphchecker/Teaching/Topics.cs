namespace Morphchecker.Teaching;

/// <summary>How topics are grouped, and under which one a finding is counted.</summary>
internal static class Topics
{
    public const string Forms = "forms";
    public const string Spelling = "spelling";
    public const string Sentences = "sentences";
    public const string Punctuation = "punctuation";

    // Topic.All lists the groups one after another; each begins at this topic.
    private static readonly (string First, string Group)[] Groups =
    [
        (Topic.GenitivePlural, Forms),
        (Topic.UnstressedVowel, Spelling),
        (Topic.PrepositionCase, Sentences),
        (Topic.CommaClause, Punctuation),
    ];

    /// <summary>The most specific topic. A finding that names none is counted under its type.</summary>
    public static string Main(Finding finding) =>
        finding.Topics is [var first, ..]
            ? first
            : finding.Type switch
            {
                ErrorType.Morphology => "other-morphology",
                ErrorType.Spelling => Topic.Spelling,
                ErrorType.Grammar => "other-grammar",
                _ => "other-punctuation",
            };

    /// <summary>Null for what is not a topic.</summary>
    public static string? GroupOf(string topic)
    {
        int place = Array.IndexOf(Topic.All, topic);
        return Array.FindLast(Groups, group => Array.IndexOf(Topic.All, group.First) <= place).Group;
    }
}
