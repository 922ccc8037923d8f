namespace Morphchecker.Formats.Documents;

/// <summary>A place in a decoded file. Line and column count from 1, the offset from 0.</summary>
internal readonly record struct Position(long Offset, long Line, long Column, bool AfterReturn = false)
{
    public static Position Start => new(0, 1, 1);

    public static int LineEnds(ReadOnlySpan<char> text) =>
        text.Count('\n') + (text.Contains('\r') ? text.Count('\r') - text.Count("\r\n") : 0);

    public Position After(ReadOnlySpan<char> text) =>
        text.IsEmpty
            ? this
            : new(
                Offset + text.Length,
                Line + LineEnds(text) - (AfterReturn && text[0] == '\n' ? 1 : 0),
                text.LastIndexOfAny('\n', '\r') is >= 0 and var end ? text.Length - end : Column + text.Length,
                text[^1] == '\r'
            );
}
