using System.Text;

namespace Morphchecker.Grammar;

/// <summary>A stretch of a text, which may be empty, and what replaces it.</summary>
internal readonly record struct Splice(int Start, int End, string Text)
{
    /// <summary>How much longer it makes the text.</summary>
    public int Growth => Text.Length - (End - Start);

    /// <summary>A part of a text with splices made, which lie in that part, in order.</summary>
    public static string Apply(string text, int start, int end, IEnumerable<Splice> splices)
    {
        var result = new StringBuilder(end - start);
        foreach (var splice in splices)
        {
            result.Append(text, start, splice.Start - start).Append(splice.Text);
            start = splice.End;
        }

        return result.Append(text, start, end - start).ToString();
    }

    /// <summary>Two insertions at one place overlap; an insertion at the edge of a stretch does not.</summary>
    public bool Overlaps(Splice other) =>
        (Start < other.End && other.Start < End) || (Start == other.Start && End == other.End);
}
