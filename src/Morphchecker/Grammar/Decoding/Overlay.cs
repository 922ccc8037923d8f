namespace Morphchecker.Grammar.Decoding;

/// <summary>
/// The changes made to one sentence so far, and the way back from the changed sentence to the user's.
/// </summary>
/// <param name="Pieces">In the order of the text.</param>
/// <param name="Shift">
/// From the start of the user's sentence to that of the changed one, in the text that holds it.
/// </param>
internal sealed record Overlay(List<Piece> Pieces, int Shift)
{
    /// <summary>The same splice in the user's text. It grows to take in the pieces that it touches.</summary>
    public (Splice Splice, List<Piece> Touched) Trace(Splice splice)
    {
        var touched = new List<Piece>();
        var (start, end, text) = (splice.Start - Shift, splice.End - Shift, splice.Text);
        int shift = Shift;
        foreach (var piece in Pieces)
        {
            var own = piece.Splice;
            var written = new Splice(own.Start + shift, own.Start + shift + own.Text.Length, own.Text);
            shift += own.Growth;
            if (written.Overlaps(splice))
            {
                touched.Add(piece);
                (start, text) =
                    written.Start <= splice.Start
                        ? (own.Start, own.Text[..(splice.Start - written.Start)] + text)
                        : (start, text);
                (end, text) =
                    written.End >= splice.End
                        ? (own.End, text + own.Text[(splice.End - written.Start)..])
                        : (splice.End - shift, text);
            }
            else if (written.End <= splice.Start)
            {
                (start, end) = (splice.Start - shift, splice.End - shift);
            }
        }

        return (new Splice(start, end, text), touched);
    }

    /// <summary>
    /// The pieces once more changes are made, which are given by their places in the changed sentence.
    /// </summary>
    public List<Piece> With(IEnumerable<Piece> changes)
    {
        // From the right, so that the places of those still to come hold.
        var overlay = new Overlay([.. Pieces], Shift);
        foreach (var change in changes.OrderByDescending(change => (change.Splice.Start, change.Splice.End)))
        {
            var (splice, touched) = overlay.Trace(change.Splice);
            var piece = touched is [var first, ..] ? first with { Sequel = change.Note } : change;
            overlay.Pieces.RemoveAll(touched.Contains);
            int place = overlay.Pieces.FindLastIndex(other =>
                other.Splice.End <= splice.Start && other.Splice.Start < splice.End
            );
            overlay.Pieces.Insert(place + 1, piece with { Splice = splice });
        }

        return overlay.Pieces;
    }
}
