using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>Readings for words that the dictionary lacks, by analogy with those it has.</summary>
internal static class Guesser
{
    public const int LongestTail = 5;

    private const Gram Open = Gram.Noun | Gram.Adjectival | Gram.Verbal | Gram.Advb;

    public static Parse[] Guess(string word) =>
        word.Length > MorphDictionary.MaxWordLength ? []
        : ByKnownEnd(word) is { Length: > 0 } parses ? parses
        : ByTail(word);

    /// <summary>The readings that known words with the same last letters have.</summary>
    public static Parse[] ByTail(string word) => MorphDictionary.Instance.Unpack(word, RowOf(word));

    /// <summary>The same, packed, for callers that need only the grammemes.</summary>
    public static ReadOnlySpan<uint> ReadingsByTail(string word) => MorphDictionary.Instance.Readings[RowOf(word)];

    private static int RowOf(string word)
    {
        var dictionary = MorphDictionary.Instance;
        int row = 0,
            state = dictionary.Tails.Root;
        for (int i = 1; i <= Math.Min(LongestTail, word.Length - 2); i++)
        {
            if ((state = dictionary.Tails.Step(state, Automaton.Label(word[^i]))) == Automaton.None)
            {
                break;
            }

            row = dictionary.Tails.Value(state) is > 0 and var found ? found : row;
        }

        return row;
    }

    // A compound inflects as its last part does: интернет-магазинами, супергероев.
    private static Parse[] ByKnownEnd(string word)
    {
        int hyphen = word.LastIndexOf('-');
        int first = hyphen > 0 ? hyphen + 1 : 2,
            last = hyphen > 0 ? first : word.Length - 6;
        for (int cut = first; cut <= last; cut++)
        {
            var end = word.AsSpan(cut);
            if (hyphen > 0 ? MorphDictionary.Instance.Contains(end) : Frequencies.Instance.Of(end).IsAttested)
            {
                string start = word[..cut];
                Parse[] parses =
                [
                    .. MorphDictionary
                        .Instance.Analyze(end)
                        .Where(p =>
                            p.Has(Open)
                            && !p.Has(Gram.Apro | Gram.Substandard)
                            && p.Prefix.Length == 0
                            && (hyphen > 0 || !p.Has(Gram.Proper))
                        )
                        .Select(p => (p.Lexeme with { Stem = start + p.Lexeme.Stem })[p.Form]),
                ];
                if (parses.Length > 0)
                {
                    return parses;
                }
            }
        }

        return [];
    }
}
