using System.Globalization;
using System.Text;

namespace Morphchecker.Server.Lsp;

/// <summary>A message's bytes, or why there are none.</summary>
internal sealed record Frame(byte[] Body, Message? Fault = null);

/// <summary>Cuts a stream into the messages of the protocol. After a broken one, it finds the next header.</summary>
internal sealed class Frames(Stream input)
{
    public const int LargestMessage = 32_000_000;

    private const string LengthHeader = "Content-Length:";
    private const int LongestHeader = 200;

    /// <summary>Whether what comes next is the rest of a message that has been refused already.</summary>
    private bool skipping;

    /// <summary>Waits for the next message; null at the end of the input.</summary>
    public Frame? Read()
    {
        string? length = null;
        bool anyHeader = false;
        while (ReadLine() is { } line)
        {
            if (line.Length > 0)
            {
                // JSON has no raw line end inside a string, so this is a header even with a message's tail before it.
                int header = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
                length = header < 0 ? length : line[(header + LengthHeader.Length)..].Trim();
                anyHeader = true;
            }
            else if (length is not null || (anyHeader && !skipping))
            {
                return ReadBody(length);
            }
        }

        return null;
    }

    private Frame? ReadBody(string? length)
    {
        skipping = true;
        if (!long.TryParse(length, NumberStyles.None, CultureInfo.InvariantCulture, out long size))
        {
            return new Frame([], new Message("lsp.no-length"));
        }

        if (size > LargestMessage)
        {
            return new Frame([], new Message("lsp.too-large", ("most", LargestMessage)));
        }

        skipping = false;
        byte[] body = new byte[size];
        return input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == size ? new Frame(body) : null;
    }

    // Of a long line, only the end is kept.
    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (int next; (next = input.ReadByte()) >= 0; )
        {
            if (next == '\n')
            {
                return line.ToString().TrimEnd('\r');
            }

            if (line.Append((char)next).Length > 2 * LongestHeader)
            {
                line.Remove(0, LongestHeader);
            }
        }

        return null;
    }
}
