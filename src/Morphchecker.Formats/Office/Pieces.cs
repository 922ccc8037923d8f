using System.Xml.Linq;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>A node of a document's XML, and the stretch of its text that the node holds.</summary>
internal sealed record Piece(int Start, int Length, XNode Node)
{
    public int End => Start + Length;

    public bool IsLocked { get; init; }

    /// <summary>Where a comment on it has to stand, if it cannot stand on the piece itself.</summary>
    public XElement? Proxy { get; init; }
}

/// <summary>The pieces of a document in order. They keep their offsets when the XML is changed.</summary>
/// <param name="split">Cuts a node after so many characters and gives the rest; null if it cannot.</param>
internal sealed class Pieces(Func<XNode, int, XNode?> split)
{
    private readonly List<Piece> pieces = [];

    public IReadOnlyList<Piece> All => pieces;

    public void Add(Piece piece)
    {
        if (piece.Length > 0)
        {
            pieces.Add(piece);
        }
    }

    /// <summary>The pieces that hold a stretch, cut to it where they can be.</summary>
    public List<Piece> Cut(int start, int end)
    {
        CutAt(start);
        CutAt(end);
        int first = FirstEndingAfter(start);
        return start == end ? [] : [.. pieces.Skip(first).TakeWhile(piece => piece.Start < end)];
    }

    /// <summary>The piece whose formatting inserted text takes, and whether the text follows it.</summary>
    /// <remarks>Letters join the word before them. A mark stays out of that word's link or italics.</remarks>
    public (Piece Piece, bool Follows)? HostOf(Change insertion, string text)
    {
        int at = insertion.Start;
        CutAt(at);
        int next = FirstEndingAfter(at);
        var before = next > 0 && pieces[next - 1] is { IsLocked: false } left && left.End == at ? left : null;
        var after =
            next < pieces.Count && pieces[next] is { IsLocked: false } right && right.Start == at ? right : null;
        if (before is not null && (after is null || (char.IsLetter(text[at - 1]) && char.IsLetter(insertion.Text[0]))))
        {
            return (before, true);
        }

        return after is null ? null : (after, false);
    }

    private void CutAt(int at)
    {
        int index = FirstEndingAfter(at);
        if (
            index < pieces.Count
            && pieces[index] is var piece
            && piece.Start < at
            && split(piece.Node, at - piece.Start) is { } rest
        )
        {
            pieces[index] = piece with { Length = at - piece.Start };
            pieces.Insert(index + 1, piece with { Start = at, Length = piece.End - at, Node = rest });
        }
    }

    private int FirstEndingAfter(int at)
    {
        var (low, high) = (0, pieces.Count);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = pieces[middle].End > at ? (low, middle) : (middle + 1, high);
        }

        return low;
    }
}
