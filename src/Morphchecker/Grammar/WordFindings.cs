using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Grammar;

/// <summary>The finding for a word that is wrong in any context.</summary>
internal static class WordFindings
{
    public const int MostSuggestions = 5;

    /// <summary>Of a confidence.</summary>
    public const int Digits = 3;

    public static RuleId IdOf(Correction? correction) =>
        correction?.Fault switch
        {
            { Kind: FaultKind.Yo } => RuleId.Yo,
            { Kind: FaultKind.LookAlike } => RuleId.LatinLetter,
            { IsInflection: true } => RuleId.Inflection,
            { Type: ErrorType.Morphology } => RuleId.Derivation,
            _ => RuleId.Spelling,
        };

    public static Finding Of(int offset, string typed, Correction[] corrections, bool isConfident, Language language)
    {
        var best = corrections.FirstOrDefault();
        return new Finding
        {
            Offset = offset,
            Text = typed,
            Type = IdOf(best).Type,
            Subtype = best?.Fault.Subtype,
            Rule = IdOf(best).Name,
            Topics = best?.Topics ?? [Topic.Spelling],
            Message = best?.Message.In(language) ?? Explanations.Unknown(language),
            Suggestions = [.. corrections.Take(MostSuggestions).Select(correction => correction.Word)],
            Confidence = Math.Round(best?.Probability ?? 0, Digits),
            IsConfident = isConfident,
        };
    }
}
