namespace Morphchecker.Server.Lsp;

/// <summary>A document's text with its lines, which end at LF, CR LF or CR and nowhere else.</summary>
internal sealed class SourceText
{
    private readonly List<int> lineStarts = [0];

    public SourceText(string text)
    {
        Text = text;
        for (int at = 0; text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var length; )
        {
            at += length + (text.AsSpan(at + length) is ['\r', '\n', ..] ? 2 : 1);
            lineStarts.Add(at);
        }
    }

    public string Text { get; }

    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line >= lineStarts.Count)
        {
            return Text.Length;
        }

        int start = lineStarts[Math.Max(0, position.Line)];
        int length = Text.AsSpan(start).IndexOfAny('\r', '\n');
        return start + Math.Clamp(position.Character, 0, length < 0 ? Text.Length - start : length);
    }

    public TextRange RangeOf(int start, int end) => new(PositionOf(start), PositionOf(end));

    public SourceText With(ContentChange change)
    {
        if (change.Range is not { } range)
        {
            return new SourceText(change.Text);
        }

        int start = OffsetOf(range.Start);
        int end = Math.Max(start, OffsetOf(range.End));
        return new SourceText(string.Concat(Text.AsSpan(0, start), change.Text, Text.AsSpan(end)));
    }

    private Position PositionOf(int offset)
    {
        int found = lineStarts.BinarySearch(offset);
        int line = found >= 0 ? found : ~found - 1;
        return new Position(line, offset - lineStarts[line]);
    }
}
