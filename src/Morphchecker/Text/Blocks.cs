namespace Morphchecker.Text;

/// <summary>Cuts a text of any size into blocks that can be checked apart: at a line end, or in a longer line at the end of a sentence or at a space.</summary>
internal static class Blocks
{
    /// <summary>Small enough to stay off the large object heap.</summary>
    public const int Size = 40_000;

    public static IEnumerable<string> Read(TextReader reader)
    {
        char[] buffer = new char[Size];
        for (int length = 0; (length += reader.ReadBlock(buffer, length, Size - length)) > 0; )
        {
            int cut = length < Size ? length : Cut(buffer);
            yield return new string(buffer, 0, cut);
            Array.Copy(buffer, cut, buffer, 0, length -= cut);
        }
    }

    private static int Cut(ReadOnlySpan<char> text)
    {
        // The last character is not looked at: a line feed may be yet to follow it.
        if (text[..^1].LastIndexOfAny('\n', '\r') is >= 0 and var end)
        {
            return end + (text[end..] is ['\r', '\n', ..] ? 2 : 1);
        }

        for (int i = text.Length - 2; i > text.Length / 2; i--)
        {
            if (
                text[i] == ' '
                && text[i - 1] is '.' or '!' or '?'
                && char.IsUpper(text[i + 1])
                && char.IsLower(text[i - 2])
                && char.IsLower(text[i - 4])
            )
            {
                return i + 1;
            }
        }

        return text.LastIndexOfAny(' ', '\t', '\u00A0') is >= 0 and var space
            ? space + 1
            : text.Length - (char.IsHighSurrogate(text[^1]) ? 1 : 0);
    }
}
