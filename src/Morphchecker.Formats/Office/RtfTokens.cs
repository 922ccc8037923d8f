using System.Globalization;
using System.Text;

namespace Morphchecker.Formats.Office;

internal enum RtfKind
{
    Open,
    Close,

    /// <summary>A control word or symbol.</summary>
    Control,

    /// <summary>One byte of text, in the code page of its font.</summary>
    Byte,
}

/// <param name="Kind">What it is.</param>
/// <param name="Start">In the file's bytes.</param>
/// <param name="End">Past the space that ends a control word.</param>
/// <param name="Name">Of a control word.</param>
/// <param name="Value">Its parameter, or the byte.</param>
internal readonly record struct RtfToken(RtfKind Kind, int Start, int End, string Name = "", int? Value = null);

/// <summary>Cuts RTF into tokens.</summary>
internal sealed class RtfTokens(byte[] bytes, int at)
{
    /// <exception cref="InvalidDataException">The file ends inside a group.</exception>
    public RtfToken Next()
    {
        while (Peek() is '\r' or '\n' or '\0')
        {
            at++;
        }

        int start = at++;
        return (char)bytes[start] switch
        {
            '{' => new RtfToken(RtfKind.Open, start, at),
            '}' => new RtfToken(RtfKind.Close, start, at),
            '\\' => Control(start),
            _ => new RtfToken(RtfKind.Byte, start, at, Value: bytes[start]),
        };
    }

    /// <summary>Passes over what stands for a Unicode character in old readers, and gives the place after it.</summary>
    public int SkipFallback(int count)
    {
        for (int before = at; count > 0; count--, before = at)
        {
            if (Next().Kind is RtfKind.Open or RtfKind.Close)
            {
                return at = before;
            }
        }

        return at;
    }

    /// <summary>Passes over plain bytes at once: a picture is millions of them.</summary>
    public void SkipText() => at += Math.Max(0, bytes.AsSpan(at).IndexOfAny("{}\\"u8));

    private char Peek() => at < bytes.Length ? (char)bytes[at] : throw new InvalidDataException();

    private RtfToken Control(int start)
    {
        char first = Peek();
        if (char.IsAsciiLetter(first))
        {
            return Word(start);
        }

        at++;
        if (
            first == '\''
            && at + 1 < bytes.Length
            && byte.TryParse(bytes.AsSpan(at, 2), NumberStyles.AllowHexSpecifier, null, out byte value)
        )
        {
            return new RtfToken(RtfKind.Byte, start, at += 2, Value: value);
        }

        return first is '\\' or '{' or '}'
            ? new RtfToken(RtfKind.Byte, start, at, Value: first)
            : new RtfToken(RtfKind.Control, start, at, first is '\r' or '\n' ? "par" : $"{first}");
    }

    private RtfToken Word(int start)
    {
        while (char.IsAsciiLetter(Peek()))
        {
            at++;
        }

        string name = Encoding.ASCII.GetString(bytes, start + 1, at - start - 1);
        int number = at;
        at += Peek() == '-' && at + 1 < bytes.Length && char.IsAsciiDigit((char)bytes[at + 1]) ? 1 : 0;
        while (char.IsAsciiDigit(Peek()))
        {
            at++;
        }

        int? value = int.TryParse(bytes.AsSpan(number..at), CultureInfo.InvariantCulture, out int parsed)
            ? parsed
            : null;
        at += Peek() == ' ' ? 1 : 0;
        at += name == "bin" ? Math.Clamp(value ?? 0, 0, bytes.Length - at) : 0;
        return new RtfToken(RtfKind.Control, start, at, name, value);
    }
}
