using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>What the tagger makes of one word.</summary>
/// <param name="Reading">The reading of what was typed that fits best; null when it has none.</param>
/// <param name="Intended">The form that the context calls for, which may be spelled otherwise.</param>
/// <param name="Confidence">The probability that the form which was typed was meant.</param>
internal readonly record struct Tagging(Parse? Reading, Gram Intended, float Confidence)
{
    /// <summary>Readings in one cell differ in their lexeme, and a capital speaks for the name.</summary>
    private const float CommonWordWithCapital = 0.01f;

    /// <summary>Above this the other forms are too unlikely for their shares to be worth keeping.</summary>
    private const float Sure = 0.999f;

    /// <summary>The probability of each of the word's possible cells; null when what was typed is sure.</summary>
    public float[]? Shares { get; init; }

    /// <summary>Chooses among the cells that the lexicon allows.</summary>
    public static Tagging Of(Item item, bool first, ReadOnlySpan<float> cellScores)
    {
        if (Best(item, first, cellScores, within: null) is not { } reading)
        {
            return new Tagging(null, Gram.None, 1);
        }

        byte[] cells = item.Word.PossibleCells;
        Span<float> shares = stackalloc float[cells.Length];
        int best = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            shares[i] = cellScores[cells[i]];
            best = shares[i] > shares[best] ? i : best;
        }

        Vectors.Softmax(shares);
        float asTyped = 0;
        for (int i = 0; i < item.Word.OwnCells.Length; i++)
        {
            asTyped += CanStandIn(item, cells[i]) ? shares[i] : 0;
        }

        var tagging =
            reading.Cell != cells[best] && FormIn(cells[best], item) is { } meant
                ? new Tagging(Best(item, first, cellScores, meant.Lexeme), meant.Grams, asTyped)
                : new Tagging(reading, reading.Grams, asTyped);
        return asTyped < Sure ? tagging with { Shares = shares.ToArray() } : tagging;
    }

    public static Parse? Best(Item item, bool first, ReadOnlySpan<float> cellScores, Lexeme? within)
    {
        bool looksLikeName = item.Casing != Casing.Lower && !first;
        (Parse? Reading, float Score) best = (null, float.MinValue);
        foreach (var reading in item.Word.Parses)
        {
            float score = cellScores[reading.Cell];
            score -= looksLikeName && !reading.Has(Gram.Proper) ? CommonWordWithCapital : 0;
            if (score > best.Score && Admits(item, reading) && (within is null || reading.Lexeme == within))
            {
                best = (reading, score);
            }
        }

        return best.Reading;
    }

    // Else «купил машина» would be right, as the accusative of the surname Машин.
    private static bool Admits(Item item, in Parse reading) =>
        item.Casing != Casing.Lower || !reading.Has(Gram.Proper) || !item.Word.HasCommonReading;

    private static bool CanStandIn(Item item, int cell)
    {
        foreach (var reading in item.Word.Parses)
        {
            if (reading.Cell == cell && Admits(item, reading))
            {
                return true;
            }
        }

        return false;
    }

    private static Parse? FormIn(int cell, Item item) =>
        item
            .Word.Parses.Where(reading => Admits(item, reading))
            .Select(reading => reading.Lexeme.InCell(cell))
            .FirstOrDefault(form => form is not null);
}
