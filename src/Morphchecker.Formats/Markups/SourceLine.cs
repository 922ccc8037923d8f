namespace Morphchecker.Formats.Markups;

/// <summary>A line of a source: where it starts, where its text ends, and where the next one starts.</summary>
internal readonly record struct SourceLine(int Start, int End, int Next)
{
    public static List<SourceLine> Split(string source)
    {
        var lines = new List<SourceLine>();
        for (int start = 0; start < source.Length; start = lines[^1].Next)
        {
            int end = source.AsSpan(start).IndexOfAny('\n', '\r') is >= 0 and var length
                ? start + length
                : source.Length;
            int next = source.AsSpan(end).StartsWith("\r\n") ? end + 2 : Math.Min(end + 1, source.Length);
            lines.Add(new SourceLine(start, end, next));
        }

        return lines;
    }

    public ReadOnlySpan<char> In(string source) => source.AsSpan(Start..End);

    /// <summary>The same line without the white space at its ends.</summary>
    public SourceLine Trimmed(string source)
    {
        int end = Start + In(source).TrimEnd().Length;
        return this with { Start = end - In(source).Trim().Length, End = end };
    }
}
