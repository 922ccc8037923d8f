using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>The mark that stands before an item.</summary>
internal enum Gap : byte
{
    None,
    Comma,
    Dash,
}

/// <summary>
/// A token as the sentence models see it. Commas and dashes are no items: they belong to the item after them.
/// </summary>
/// <param name="Word">Its spelling.</param>
/// <param name="Casing">Its capitals.</param>
/// <param name="Gap">The mark before it.</param>
/// <param name="IsDoubtful">Whether the word is only the speller's guess at a misspelled one.</param>
internal readonly record struct Item(WordProfile Word, Casing Casing, Gap Gap = Gap.None, bool IsDoubtful = false)
{
    public static Gap GapOf(ReadOnlySpan<char> token) =>
        token switch
        {
            "," => Gap.Comma,
            "—" or "–" or "-" or "--" or "‒" or "―" or "−" => Gap.Dash,
            _ => Gap.None,
        };

    /// <summary>Folds tokens into items, each with the number of its token.</summary>
    public static List<(int Token, Gap Gap)> Fold(int tokens, Func<int, Gap> gapOf)
    {
        var items = new List<(int Token, Gap Gap)>(tokens);
        var pending = Gap.None;
        for (int i = 0; i < tokens; i++)
        {
            if (pending == Gap.None && i + 1 < tokens && (pending = gapOf(i)) != Gap.None)
            {
                continue;
            }

            items.Add((i, pending));
            pending = Gap.None;
        }

        return items;
    }
}
