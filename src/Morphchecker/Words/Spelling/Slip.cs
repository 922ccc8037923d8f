using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Spelling;

/// <summary>One place where a word is misspelled.</summary>
/// <param name="pair">The folded words.</param>
/// <param name="reading">Of the right word.</param>
/// <param name="shown">The right word, as it is to be written.</param>
/// <param name="place">Where they differ.</param>
internal sealed class Slip(WordPair pair, Parse? reading, string shown, Difference place)
{
    public Resources Resources => pair.Resources;

    public Parse? Reading => reading;

    public string Word => pair.Right;

    public int At => place.RightStart;

    public string Typed { get; } = pair.Typed[place.TypedStart..place.TypedEnd];

    public string Right { get; } = pair.Right[place.RightStart..place.RightEnd];

    /// <summary>The letter before the place, or a space.</summary>
    public char Before => At > 0 ? Word[At - 1] : ' ';

    /// <summary>The letter after it, or a space.</summary>
    public char After => Rest.IsEmpty ? ' ' : Rest[0];

    public ReadOnlySpan<char> Rest => Word.AsSpan(place.RightEnd);

    public bool IsYo => reading?.Word.ElementAtOrDefault(At) == 'ё';

    private List<Morph> Morphs => field ??= reading is { } form ? Resources.RootIndex.MorphsOf(form) : [];

    public bool Has(Gram any) => reading?.Has(any) == true;

    /// <summary>The morph that holds a letter of the right word, and where it starts.</summary>
    public (Morph Morph, int Start)? MorphAt(int letter)
    {
        int start = 0;
        foreach (var morph in Morphs)
        {
            if (letter >= start && letter < start + morph.Text.Length)
            {
                return (morph, start);
            }

            start += morph.Text.Length;
        }

        return null;
    }

    /// <summary>The commonest form of the word that starts with the same letters and passes a test.</summary>
    public string? FormThat(Func<string, bool> shows)
    {
        (string? Word, float Cost) best = (null, Usage.UnseenCost);
        if (reading is not { Lexeme: var lexeme } own)
        {
            return null;
        }

        // The finite forms of a verb come first, and its participles show nothing more.
        for (int form = 0; form < lexeme.FormCount && lexeme[form] is var other && !other.Has(Gram.Prtf); form++)
        {
            if (
                Forms.Target.IsUsual(other.Grams)
                && other.Word is var word
                && word.Length > At
                && shows(word)
                && word != own.Word
                && Letters.Fold(word).AsSpan().StartsWith(Word.AsSpan(0, At + 1))
                && Resources.Frequencies.Of(word) is { IsAttested: true } usage
                && usage.Cost < best.Cost
            )
            {
                best = (ModelWords.Shown(other), usage.Cost);
            }
        }

        return best.Word;
    }

    /// <summary>A rule whose message may use {word}, {typed}, {right}, {before} and {other}.</summary>
    public Explanation Rule(string key, string topic, string? other = null) =>
        new(
            new Message(
                key,
                ("word", shown),
                ("typed", Typed),
                ("right", IsYo && Right == "е" ? "ё" : Right),
                ("before", Before),
                ("other", other)
            ),
            topic
        );
}
