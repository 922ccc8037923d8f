using Morphchecker.Lexicon;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>Vowels after particular consonants, and unstressed ones.</summary>
internal static class VowelRules
{
    private static readonly string[] ConstantPrefixes =
    [
        "по",
        "про",
        "до",
        "за",
        "на",
        "о",
        "об",
        "от",
        "под",
        "пере",
        "пред",
        "со",
    ];

    public static Explanation? Of(Slip slip) =>
        slip is { Typed: [var typed], Right: [var right] } && Letters.IsVowel(typed) && Letters.IsVowel(right)
            ? AfterConsonant(slip, typed, right) ?? Unstressed(slip, typed, right)
            : null;

    private static Explanation? AfterConsonant(Slip slip, char typed, char right)
    {
        bool hushing = slip.Before is 'ж' or 'ш' or 'ч' or 'щ';
        bool paired = "бвдзлмнпрстф".Contains(slip.Before);
        return (typed, right) switch
        {
            ('ы', 'и') or ('я', 'а') or ('ю', 'у') when hushing => slip.Rule(
                "spelling.after-hushing",
                Topic.VowelAfterSibilant
            ),
            ('о', 'е') when hushing && slip.IsYo => slip.Rule("spelling.yo-after-hushing", Topic.VowelAfterSibilant),
            ('ы', 'и') when slip.Before is 'г' or 'к' or 'х' => slip.Rule(
                "spelling.after-velar",
                Topic.SpellingRuleEnding
            ),
            ('ы', 'и') when slip.Before == 'ц' => slip.Rule("spelling.after-ts", Topic.VowelAfterSibilant),
            ('и', 'ы')
                when slip.MorphAt(slip.At) is ({ Type: MorphType.Root }, var start) && start == slip.At && paired =>
                slip.Rule("spelling.y-after-prefix", Topic.PrefixSpelling),
            ('ы', 'и') or ('а', 'я') or ('у', 'ю') when paired => slip.Rule("spelling.soft-vowel", Topic.Spelling),
            ('о', 'е') when paired && slip.IsYo => slip.Rule("spelling.soft-vowel", Topic.Spelling),
            ('и', 'ы') or ('я', 'а') or ('ю', 'у') when paired => slip.Rule("spelling.hard-vowel", Topic.Spelling),
            ('е', 'э') when slip.Before == ' ' || Letters.IsVowel(slip.Before) => slip.Rule(
                "spelling.e-without-j",
                Topic.Spelling
            ),
            ('а', 'я') or ('у', 'ю') or ('э', 'е') when IsIotated(slip) => slip.Rule("spelling.with-j", Topic.Spelling),
            ('э', 'е') when paired || hushing || slip.Before == 'ц' => slip.Rule(
                "spelling.e-after-consonant",
                Topic.Spelling
            ),
            _ => null,
        };
    }

    // In the middle of a borrowed root, as in проект, е may have no [й].
    private static bool IsIotated(Slip slip) =>
        slip.Before == ' '
        || (Letters.IsVowel(slip.Before) && (slip.Right != "е" || slip.MorphAt(slip.At)?.Start == slip.At));

    private static Explanation? Unstressed(Slip slip, char typed, char right)
    {
        if (
            slip.Has(Gram.Verbal)
            && slip.Rest.StartsWith("ва")
            && (typed, right) is ('ы' or 'и', 'о' or 'е') or ('о' or 'е', 'ы' or 'и')
        )
        {
            return OfVerbSuffix(slip, right);
        }

        bool soundAlike = (typed, right) switch
        {
            ('а', 'о') or ('о', 'а') => true,
            ('е' or 'и' or 'я', 'е' or 'и' or 'я') => true,
            ('е' or 'и', 'а') => slip.Before is 'ч' or 'щ',
            ('ы', 'е') => slip.Before is 'ж' or 'ш' or 'ц',
            _ => false,
        };
        if (!soundAlike || slip.IsYo || IsOneSyllable(slip.Word))
        {
            return null;
        }

        return slip.MorphAt(slip.At) switch
        {
            ({ Type: MorphType.Prefix, Text: "при" or "пре" } prefix, _) => slip.Rule(
                "spelling.pre-pri",
                Topic.PrefixSpelling,
                prefix.Text
            ),
            ({ Type: MorphType.Prefix, Text: var prefix }, _) when ConstantPrefixes.Contains(prefix) => slip.Rule(
                "spelling.prefix-constant",
                Topic.PrefixSpelling,
                prefix
            ),
            ({ Type: MorphType.Root, Text: var root }, var start) => OfRoot(slip, root, slip.At - start),
            ({ Type: MorphType.Link }, _) when right is 'о' or 'е' => slip.Rule(
                "spelling.linking-vowel",
                Topic.UnstressedVowel
            ),
            _ => slip.Rule("spelling.unstressed", Topic.UnstressedVowel),
        };
    }

    private static Explanation? OfVerbSuffix(Slip slip, char right)
    {
        var verb = new Forms.Target(slip.Resources, slip.Reading!.Value).Verb;
        bool isSuffix = verb.Infinitive.Stem.Length == slip.At + 3;
        return !isSuffix ? null
            : verb.IsOva ? slip.Rule("spelling.ova", Topic.OvaVerbs, verb.IForm)
            : right is 'ы' or 'и' ? slip.Rule("spelling.yva", Topic.OvaVerbs, verb.IForm)
            : null;
    }

    private static Explanation? OfRoot(Slip slip, string root, int place)
    {
        int at = slip.At;
        var stressed = slip.Resources.StressedRoots;
        if (StressedRoots.TwinOf(root) is { } twin && slip.Has(Gram.Verbal))
        {
            return slip.Rule("spelling.alternating-root", Topic.UnstressedVowel, twin);
        }

        string? listed = stressed.WordFor(root, place, slip.Word);

        // An adjective keeps its stress in all its long forms, so here the vowel is stressed already.
        if (slip.Has(Gram.Adjf) && listed is not null && Letters.Key(listed) == slip.Reading?.Lemma)
        {
            return null;
        }

        string? shows = listed ?? slip.FormThat(form => form[at] == 'ё' || IsOneSyllable(form));
        return shows is null
            ? slip.Rule("spelling.unstressed", Topic.UnstressedVowel)
            : slip.Rule("spelling.unstressed-shown", Topic.UnstressedVowel, shows);
    }

    private static bool IsOneSyllable(string word) => Letters.FirstVowel(word) == Letters.LastVowel(word);
}
