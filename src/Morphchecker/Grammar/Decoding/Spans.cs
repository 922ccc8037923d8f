using Morphchecker.Text;

namespace Morphchecker.Grammar.Decoding;

/// <summary>
/// Gives the pieces of a sentence the spans that users see: one for a repair, never empty, none overlapping.
/// </summary>
internal static class Spans
{
    /// <summary>A repair is one finding across this many unchanged characters: в большом школе.</summary>
    private const int LongestBridge = 16;

    /// <param name="sentence">As the user wrote it.</param>
    /// <param name="pieces">In the order of the text.</param>
    public static List<Piece> Of(Sentence sentence, List<Piece> pieces)
    {
        var spans = new List<Piece>(pieces.Count);
        foreach (var piece in pieces)
        {
            if (
                spans is [.., var last]
                && last.Note == piece.Note
                && CanBridge(sentence.Text, last.Splice, piece.Splice)
            )
            {
                spans[^1] = Merge(sentence.Text, last, piece);
            }
            else
            {
                spans.Add(piece);
            }
        }

        for (int i = 0; i < spans.Count; i++)
        {
            int from = i > 0 ? spans[i - 1].Splice.End : sentence.Start;
            int to = i + 1 < spans.Count ? spans[i + 1].Splice.Start : sentence.End;
            spans[i] = spans[i] with { Splice = Widen(sentence, spans[i].Splice, from, to) };
        }

        return WithoutEmpty(sentence.Text, spans);
    }

    private static bool CanBridge(string text, Splice left, Splice right) =>
        right.Start - left.End <= LongestBridge
        && text[left.End..right.Start].All(c => c is ' ' or '\u00A0' or ',' || Letters.IsRussian(c));

    private static Piece Merge(string text, Piece left, Piece right)
    {
        var (start, end) = (left.Splice.Start, right.Splice.End);
        var merged = new Splice(start, end, Splice.Apply(text, start, end, [left.Splice, right.Splice]));
        return left with { Splice = merged, Sequel = left.Sequel ?? right.Sequel };
    }

    // What goes between two words borrows one of them, unless that has a finding of its own or stands for markup.
    private static Splice Widen(Sentence sentence, Splice splice, int from, int to)
    {
        string text = sentence.Text;
        if (text[splice.Start..splice.End].Any(char.IsLetter))
        {
            return splice;
        }

        Splice Over(int start, int end) => new(start, end, Splice.Apply(text, start, end, [splice]));
        bool IsLoanable(Token token) =>
            token.Kind is TokenKind.Word or TokenKind.Number or TokenKind.Punctuation
            && token.Start >= from
            && token.End <= to
            && !token.In(text).ContainsAny('\n', '\r');
        if (
            Array.Find(sentence.Tokens, token => token.End == splice.Start) is { Length: > 0 } before
            && IsLoanable(before)
        )
        {
            return Over(before.Start, splice.End);
        }

        if (splice.End > splice.Start)
        {
            return splice;
        }

        var after = Array.Find(sentence.Tokens, token => token.Start == splice.End + 1);
        return after.Length > 0 && text[splice.End] == ' ' && IsLoanable(after) ? Over(splice.Start, after.End)
            : splice.End < to ? Over(splice.Start, splice.End + 1)
            : splice;
    }

    // With no room on either side, a change that is applied joins an applied neighbour; one that is only shown is lost.
    private static List<Piece> WithoutEmpty(string text, List<Piece> spans)
    {
        for (int i = spans.Count - 1; i >= 0; i--)
        {
            var piece = spans[i];
            if (piece.Splice.End > piece.Splice.Start)
            {
                continue;
            }

            spans.RemoveAt(i);
            if (piece.IsApplied && i < spans.Count)
            {
                var next = spans[i];
                var kept = next.IsApplied
                    ? next.Splice
                    : next.Splice with
                    {
                        Text = text[next.Splice.Start..next.Splice.End],
                    };
                spans[i] = Merge(text, piece, next with { Splice = kept });
            }
        }

        return spans;
    }
}
