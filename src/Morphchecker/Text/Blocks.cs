using System.Buffers;

namespace Morphchecker.Text;

/// <summary>Cuts a text of any size into blocks that can be checked apart, where a sentence ends in any case.</summary>
internal static class Blocks
{
    /// <summary>Small enough to stay off the large object heap, also as a pooled array.</summary>
    public const int Size = 1 << 15;

    /// <summary>What follows a cut must be in view, since it decides whether a sentence ends there.</summary>
    private const int Margin = 2 * LineEnds.Lookahead;

    public static IEnumerable<string> Read(TextReader reader)
    {
        foreach (var block in Rent(reader))
        {
            string text = new(block);
            ArrayPool<char>.Shared.Return(block.Array!);
            yield return text;
        }
    }

    /// <summary>The same blocks, each in an array of the shared pool, which the caller returns.</summary>
    public static IEnumerable<ArraySegment<char>> Rent(TextReader reader)
    {
        char[] buffer = ArrayPool<char>.Shared.Rent(Size);
        for (int length = 0; (length += reader.ReadBlock(buffer, length, Size - length)) > 0; )
        {
            int cut = length < Size ? length : Cut(buffer.AsSpan(0, Size));
            var block = new ArraySegment<char>(buffer, 0, cut);
            buffer = ArrayPool<char>.Shared.Rent(Size);
            Array.Copy(block.Array!, cut, buffer, 0, length -= cut);
            yield return block;
        }

        ArrayPool<char>.Shared.Return(buffer);
    }

    /// <summary>Where the first block of a longer text ends.</summary>
    private static int Cut(ReadOnlySpan<char> text) =>
        AfterLine(text, sure: true) ?? AfterSentence(text) ?? AfterLine(text, sure: false) ?? AfterWord(text);

    private static int? AfterLine(ReadOnlySpan<char> text, bool sure)
    {
        for (int at = text.Length - Margin; (at = LineEnds.LastBreak(text[..at])) > 0; )
        {
            at -= text[(at - 1)..] is ['\r', '\n', ..] ? 1 : 0;
            if (sure ? LineEnds.IsSure(text, at) : new LineEnds(LineBreaks.Auto).EndsSentence(text, at))
            {
                return LineEnds.After(text, at);
            }
        }

        return null;
    }

    private static int? AfterSentence(ReadOnlySpan<char> text)
    {
        for (int at = text.Length - Margin; at > text.Length / 2; at--)
        {
            if (text[at] == ' ' && FullStops.Closes(text[..at]) && char.IsUpper(text[at + 1]))
            {
                return at + 1;
            }
        }

        return null;
    }

    private static int AfterWord(ReadOnlySpan<char> text) =>
        text.LastIndexOfAny(' ', '\t', '\n') is >= 0 and var space
            ? space + 1
            : text.Length - (char.IsHighSurrogate(text[^1]) ? 1 : 0);
}
