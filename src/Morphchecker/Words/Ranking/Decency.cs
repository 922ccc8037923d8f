using Morphchecker.Storage;

namespace Morphchecker.Words.Ranking;

/// <summary>Keeps obscenities out of the suggestions for innocent words.</summary>
internal static class Decency
{
    private static readonly string[] Stems = Tables.Words("obscene");

    public static bool IsObscene(string word)
    {
        foreach (string stem in Stems)
        {
            bool atStart = stem[0] == '^',
                atEnd = stem[^1] == '$';
            var letters = stem.AsSpan(atStart ? 1 : 0, stem.Length - (atStart ? 1 : 0) - (atEnd ? 1 : 0));
            if (
                atStart ? word.AsSpan().StartsWith(letters) && (!atEnd || word.Length == letters.Length)
                : atEnd ? word.AsSpan().EndsWith(letters)
                : word.AsSpan().Contains(letters, StringComparison.Ordinal)
            )
            {
                return true;
            }
        }

        return false;
    }
}
