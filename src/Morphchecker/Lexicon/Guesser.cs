using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>Readings for words that the dictionary lacks, by analogy with those it has.</summary>
internal sealed class Guesser(Resources resources) : IResource<Guesser>
{
    public const int LongestTail = 5;

    private const Gram Open = Gram.Noun | Gram.Adjectival | Gram.Verbal | Gram.Advb;

    public static Guesser Load(Resources resources) => new(resources);

    public Parse[] Guess(string word) =>
        word.Length > MorphDictionary.MaxWordLength ? []
        : ByKnownEnd(word) is { Length: > 0 } parses ? parses
        : ByTail(word);

    /// <summary>The dictionary's readings of a word, and those that it is known to have left out.</summary>
    public Parse[] Listed(string word)
    {
        // It enters some compounds in -ой under a rival in -ый that nobody writes: двухчасовый.
        var listed = resources.Dictionary.Analyze(word);
        bool rival =
            word is [.., 'о', 'й']
            && listed.Length > 0
            && Array.TrueForAll(listed, parse => parse.Has(Gram.Adjf) && parse.Has(Gram.Femn))
            && !resources.Frequencies.Of(listed[0].Lemma).IsAttested;
        var ownForms = rival ? Array.FindAll(ByKnownEnd(word), parse => parse.Has(Gram.Adjf)) : [];
        return Array.Exists(ownForms, parse => parse.Has(Gram.Masc)) ? ownForms : listed;
    }

    /// <summary>The readings that known words with the same last letters have.</summary>
    public Parse[] ByTail(string word) => resources.Dictionary.Unpack(word, RowOf(word));

    /// <summary>The same, packed, for callers that need only the grammemes.</summary>
    public ReadOnlySpan<uint> ReadingsByTail(string word) => resources.Dictionary.Readings[RowOf(word)];

    private int RowOf(string word)
    {
        var dictionary = resources.Dictionary;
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
    private Parse[] ByKnownEnd(string word)
    {
        int hyphen = word.LastIndexOf('-');
        int first = hyphen > 0 ? hyphen + 1 : 2,
            last = hyphen > 0 ? first : word.Length - 6;
        for (int cut = first; cut <= last; cut++)
        {
            var end = word.AsSpan(cut);
            if (hyphen > 0 ? resources.Dictionary.Contains(end) : resources.Frequencies.Of(end).IsAttested)
            {
                string start = word[..cut];
                Parse[] parses =
                [
                    .. resources
                        .Dictionary.Analyze(end)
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

internal static class GuesserResource
{
    extension(Resources resources)
    {
        public Guesser Guesser => resources.Get<Guesser>();
    }
}
