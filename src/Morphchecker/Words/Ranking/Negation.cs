using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Ranking;

/// <summary>Keeps a suggestion from saying the opposite of what was written.</summary>
internal static class Negation
{
    /// <summary>After a negation, fewer letters than this are a word only by chance.</summary>
    private const int ShortestRest = 3;

    private static readonly string[] Typed = ["не", "без", "бес"];
    private static readonly string[] Prefixes = [.. Typed, "ни", "анти", "а", "ир", "им", "ин", "де", "дез", "дис"];

    public static bool IsPrefix(string morph) => Prefixes.Contains(morph);

    public static bool StartsWithOne(string word) => word is ['н', 'е' or 'и', ..] or ['б', 'е', 'з' or 'с', ..];

    /// <summary>Whether a folded word is a negation and a word, and the candidate has no negation.</summary>
    public static bool IsLost(Resources resources, string typed, string candidate)
    {
        foreach (string negation in Typed)
        {
            if (typed.Length < negation.Length + ShortestRest || !typed.StartsWith(negation, StringComparison.Ordinal))
            {
                continue;
            }

            var rest = typed.AsSpan(negation.Length).TrimStart('-');
            if (Keeps(candidate, rest))
            {
                return false;
            }

            // The rest may be misspelled too: then the candidate is nearer to it than to the whole.
            return resources.Frequencies.Of(rest).IsAttested
                || EditDistance.DamerauLevenshtein(rest, candidate) + 1
                    < EditDistance.DamerauLevenshtein(typed, candidate);
        }

        return false;
    }

    private static bool Keeps(string candidate, ReadOnlySpan<char> rest)
    {
        foreach (string prefix in Prefixes)
        {
            if (candidate.StartsWith(prefix, StringComparison.Ordinal))
            {
                // A borrowed prefix counts only on the very word that was negated: alone, its letters prove nothing.
                bool isNative = prefix == "ни" || Typed.Contains(prefix);
                bool isOnRest = candidate.AsSpan(prefix.Length).CommonPrefixLength(rest) >= ShortestRest;
                if (isOnRest || (isNative && !rest.StartsWith(prefix)))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
