namespace Morphchecker.Morphemes;

/// <summary>Tells the segmenter, for each letter, how the known <see cref="Pieces"/> that cover it would label it.</summary>
internal static class PieceFeatures
{
    public const int Count = Kinds * Segmenter.Labels * Lengths * Pieces.Supports * Pieces.Shares;

    // A lone root, a run of several morphs, and the longest reliable piece of either kind.
    private const int Kinds = 3;
    private const int LoneRoot = 0;
    private const int Run = 1;
    private const int Leading = 2;

    private const int Lengths = 5;
    private const int ReliableShare = 2;

    /// <summary>The features of each letter, numbered from 0.</summary>
    public static List<int>[] Of(string word, PieceFinder find)
    {
        List<int>[] features = [.. word.Select(_ => new List<int>())];
        var leading = new (int Length, int Feature)[word.Length];
        for (int start = 0; start < word.Length; start++)
        {
            for (int length = Pieces.Shortest; length <= Math.Min(Pieces.Longest, word.Length - start); length++)
            {
                if (find(word.AsSpan(start, length)) is not { } piece)
                {
                    continue;
                }

                for (int i = 0, kind = IsLoneRoot(piece) ? LoneRoot : Run; i < length; i++)
                {
                    features[start + i].Add(Number(kind, piece, i));
                    if (piece.Share >= ReliableShare && length > leading[start + i].Length)
                    {
                        leading[start + i] = (length, Number(Leading, piece, i));
                    }
                }
            }
        }

        for (int i = 0; i < word.Length; i++)
        {
            if (leading[i].Length > 0)
            {
                features[i].Add(leading[i].Feature);
            }
        }

        return features;
    }

    private static bool IsLoneRoot(Piece piece)
    {
        var labels = piece.Labels.Span;
        int middle = Segmenter.Label(MorphType.Root, position: 1, length: 3);
        return labels[0] == Segmenter.Label(MorphType.Root, 0, labels.Length)
            && !labels[1..^1].ContainsAnyExcept((byte)middle);
    }

    private static int Number(int kind, Piece piece, int letter)
    {
        int length = piece.Labels.Length switch
        {
            <= 3 => 0,
            4 => 1,
            <= 6 => 2,
            <= 8 => 3,
            _ => 4,
        };
        int number = (kind * Segmenter.Labels) + piece.Labels.Span[letter];
        return (((((number * Lengths) + length) * Pieces.Supports) + piece.Support) * Pieces.Shares) + piece.Share;
    }
}
