namespace Morphchecker.Morphemes;

/// <summary>Tells the segmenter how the known <see cref="Pieces"/> that cover a letter would label it.</summary>
internal static class PieceFeatures
{
    public const int Count = Kinds * SegmenterNetwork.Labels * Lengths * Pieces.Supports * Pieces.Shares;

    // A lone root, a run of several morphs, the longest reliable piece, and a piece but for an alternation at its end.
    private const int Kinds = 4;
    private const int LoneRoot = 0;
    private const int Run = 1;
    private const int Leading = 2;
    private const int Alternating = 3;

    private const int Lengths = 5;
    private const int ReliableShare = 2;
    private const int ShortestAlternating = 4;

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
                    AddAlternating(word.Substring(start, length), find, features.AsSpan(start, length));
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

    // ключиц- is cut as ключич- is, and барахол- as барахоль-.
    private static void AddAlternating(string letters, PieceFinder find, Span<List<int>> features)
    {
        if (letters.Length < ShortestAlternating)
        {
            return;
        }

        foreach (string variant in Variants(letters))
        {
            if (find(variant) is { Share: > 0 } piece)
            {
                int last = features.Length - 1;
                for (int i = 0; i <= last; i++)
                {
                    features[i]
                        .Add(
                            Number(Alternating, piece, i == last ? variant.Length - 1 : Math.Min(i, variant.Length - 2))
                        );
                }

                return;
            }
        }
    }

    private static IEnumerable<string> Variants(string letters)
    {
        string[] ends = letters[^1] switch
        {
            'к' => ["ч", "ц"],
            'ч' => ["к", "ц", "т"],
            'ц' => ["ч", "к"],
            'г' => ["ж"],
            'з' or 'д' => ["ж", $"{letters[^1]}ь"],
            'ж' => ["г", "д", "з"],
            'х' => ["ш"],
            'ш' => ["х", "с"],
            'щ' => ["т", "ст", "ск"],
            'т' => ["ч", "ть", "щ"],
            'с' => ["ш", "сь"],
            'ь' or 'й' => [""],
            'л' when letters[^2] is 'б' or 'п' or 'в' or 'м' => [""],
            'л' or 'н' or 'р' or 'в' or 'б' or 'п' or 'м' => [$"{letters[^1]}ь"],
            _ => [$"{letters[^1]}й"],
        };
        return ends.Select(end => letters[..^1] + end);
    }

    private static bool IsLoneRoot(Piece piece)
    {
        var labels = piece.Labels.Span;
        int middle = SegmenterNetwork.Label(MorphType.Root, position: 1, length: 3);
        return labels[0] == SegmenterNetwork.Label(MorphType.Root, 0, labels.Length)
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
        int number = (kind * SegmenterNetwork.Labels) + piece.Labels.Span[letter];
        return (((((number * Lengths) + length) * Pieces.Supports) + piece.Support) * Pieces.Shares) + piece.Share;
    }
}
