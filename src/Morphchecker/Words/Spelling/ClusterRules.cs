using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>Runs of consonants, which a learner thins out or breaks up with a vowel.</summary>
internal static class ClusterRules
{
    /// <summary>In a shorter run each consonant is heard well.</summary>
    private const int ShortestBlurred = 3;

    public static Explanation? Of(Slip slip)
    {
        string cluster = ClusterAt(slip.Word, slip.At);
        bool isBetween = IsConsonant(slip.Before) && IsConsonant(slip.After);
        return (slip.Typed, slip.Right) switch
        {
            ("", not "") when slip.Right.All(IsConsonant) && cluster.Length >= ShortestBlurred => slip.Rule(
                "spelling.whole-cluster",
                Topic.SilentConsonant,
                cluster
            ),
            ([var extra], "") when Letters.IsVowel(extra) && isBetween => slip.Rule(
                "spelling.unbroken-cluster",
                Topic.Spelling,
                cluster
            ),
            _ => null,
        };
    }

    private static bool IsConsonant(char letter) => "бвгджзклмнпрстфхцчшщ".Contains(letter);

    private static string ClusterAt(string word, int at)
    {
        int start = at;
        while (start > 0 && IsConsonant(word[start - 1]))
        {
            start--;
        }

        return string.Concat(word.Skip(start).TakeWhile(IsConsonant));
    }
}
