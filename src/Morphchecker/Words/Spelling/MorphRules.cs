using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>A slip in an affix or an ending, which a learner knows from other words.</summary>
internal static class MorphRules
{
    /// <summary>An affix with a letter left out.</summary>
    public static Explanation? OfClipped(Slip slip) =>
        slip is not { Typed: "", Right.Length: 1 }
            ? null
            : slip.MorphAt(slip.At)?.Morph switch
            {
                { Type: MorphType.Prefix, Text: [_, _, ..] prefix } when Affixes.IsPrefix(prefix) => slip.Rule(
                    "spelling.whole-prefix",
                    Topic.PrefixSpelling,
                    prefix
                ),
                { Type: MorphType.Suffix, Text: [_, _, ..] suffix } when Affixes.IsSuffix(suffix) => slip.Rule(
                    "spelling.whole-suffix",
                    Topic.Spelling,
                    suffix
                ),
                _ => null,
            };

    /// <summary>Names the suffix or the ending that holds the whole slip.</summary>
    public static Explanation? OfOther(Slip slip)
    {
        int letter = Math.Min(slip.At, slip.Word.Length - 1);
        if (slip.MorphAt(letter) is not var (morph, start) || slip.At + slip.Right.Length > start + morph.Text.Length)
        {
            return null;
        }

        // A letter that is put in between two morphs belongs to neither.
        bool isInside = slip.Right.Length > 0 || slip.At > start;
        return morph switch
        {
            { Type: MorphType.Ending } when isInside && slip.Has(Gram.Case) => OfEnding(slip, start, morph.Text.Length),
            { Type: MorphType.Suffix, Text: [_, _, ..] suffix } when isInside && Affixes.IsSuffix(suffix) => slip.Rule(
                "spelling.known-suffix",
                Topic.Spelling,
                suffix
            ),
            _ => null,
        };
    }

    private static Explanation OfEnding(Slip slip, int start, int length)
    {
        var own = slip.Reading!.Value;
        var forms = Array.FindAll(slip.Resources.Dictionary.Analyze(slip.Word), form => form.Lexeme == own.Lexeme);
        var rule = new Message(
            "spelling.known-ending",
            ("word", ModelWords.Shown(own)),
            ("ending", own.Word.Substring(start, length)),
            ("form", slip.Resources.ModelWords.NameOf(forms.Length > 0 ? forms : [own]))
        );
        return new Explanation(rule, Topic.Spelling);
    }
}
