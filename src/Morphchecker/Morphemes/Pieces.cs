using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>How the training words cut a run of letters round a root, and how far that cut can be trusted.</summary>
/// <param name="Labels">The <see cref="SegmenterNetwork.Label"/> of each letter, in the commonest cut.</param>
/// <param name="Support">How many words have that cut, as one of <see cref="Pieces.Supports"/> levels.</param>
/// <param name="Share">
/// Their share of the words with these letters, as one of <see cref="Pieces.Shares"/> levels.
/// </param>
internal readonly record struct Piece(ReadOnlyMemory<byte> Labels, int Support, int Share);

/// <summary>Finds what is known of a run of letters.</summary>
internal delegate Piece? PieceFinder(ReadOnlySpan<char> letters);

/// <summary>
/// The segmenter's memory. Dictionaries cut one family of words deeper than another (по-став-, but причащ-), for
/// reasons that the letters do not show, so the best evidence for a word is how its relatives were cut.
/// </summary>
internal sealed class Pieces(ResourceFile file)
{
    public const int Shortest = 2;
    public const int Longest = 16;
    public const int Supports = 4;
    public const int Shares = 4;

    /// <summary>From a run's hash to its row of <see cref="cuts"/>, its support and its share.</summary>
    private readonly HashedTable table = new(file);
    private readonly JaggedArray<byte> cuts = file.ReadRows<byte>();

    public static int Pack(int cut, Piece piece) => (((cut * Supports) + piece.Support) * Shares) + piece.Share;

    public Piece? Find(ReadOnlySpan<char> letters)
    {
        int packed = table[Hashing.Of(letters)];
        var labels = packed < 0 ? [] : cuts[packed / (Supports * Shares)];
        return labels.Length == letters.Length
            ? new Piece(labels.ToArray(), packed / Shares % Supports, packed % Shares)
            : null;
    }
}
