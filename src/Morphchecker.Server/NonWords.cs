namespace Morphchecker.Server;

internal static class NonWords
{
    /// <summary>Whether a finding is one word that a user's dictionary could make right.</summary>
    public static bool IsNonWord(this Checker checker, Finding finding) =>
        finding.Type is ErrorType.Morphology or ErrorType.Spelling
        && !finding.Text.Any(char.IsWhiteSpace)
        && (finding.Type == ErrorType.Morphology || finding.Rule == "SPELLING" || !checker.IsCorrect(finding.Text));
}
