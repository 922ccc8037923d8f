using System.Text;

namespace Morphchecker.Text;

/// <summary>
/// The one reader of text files: it finds the encoding, drops the byte-order mark, and refuses what is not text.
/// It streams, and leaves line ends as they are.
/// </summary>
internal sealed class TextDecoder : TextReader
{
    /// <summary>The longest line, in characters, for input that is read by lines.</summary>
    public const int MaxLineLength = 1 << 22;

    private const int BufferSize = 1 << 16;

    private readonly Stream stream;
    private readonly byte[] bytes = new byte[BufferSize];
    private readonly char[] chars = new char[BufferSize + 4];
    private Decoder? decoder;
    private int byteCount;
    private int charStart;
    private int charEnd;
    private long line = 1;
    private bool ended;

    public TextDecoder(Stream stream, string name, Encoding? encoding = null)
    {
        (this.stream, Name) = (stream, name);
        try
        {
            ReadBytes();
            var start = bytes.AsSpan(0, byteCount);
            var (marked, markLength) = EncodingDetector.OfStart(start);
            Encoding = markLength > 0 ? marked : encoding ?? marked;
            if (
                (
                    FileKinds.BySignature(start)
                    ?? (
                        Encoding is null or UTF8Encoding && FileKinds.IsBinary(start)
                            ? new Message("files.is-binary")
                            : null
                    )
                ) is
                { } advice
            )
            {
                throw new MorphcheckerException(new Message("files.advice", ("file", name), ("advice", advice)));
            }

            Mark = bytes[..markLength];
            start[markLength..].CopyTo(bytes);
            byteCount -= markLength;
        }
        catch (MorphcheckerException)
        {
            stream.Dispose();
            throw;
        }
    }

    public string Name { get; }

    /// <summary>Null for as long as everything read has been ASCII.</summary>
    public Encoding? Encoding { get; private set; }

    public byte[] Mark { get; }

    /// <summary>Whether the next read may have to wait for input.</summary>
    public bool IsDrained => charStart == charEnd && byteCount == 0;

    public override int Peek() => Fill() ? chars[charStart] : -1;

    public override int Read() => Fill() ? chars[charStart++] : -1;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int count = Fill() ? Math.Min(buffer.Length, charEnd - charStart) : 0;
        chars.AsSpan(charStart, count).CopyTo(buffer);
        charStart += count;
        return count;
    }

    public IEnumerable<string> Lines(bool withEnds = false)
    {
        var partial = new StringBuilder();
        for (long number = 1; Fill(); )
        {
            int length = chars.AsSpan(charStart..charEnd).IndexOfAny('\n', '\r');
            partial.Append(chars, charStart, length < 0 ? charEnd - charStart : length);
            if (partial.Length > MaxLineLength)
            {
                throw new MorphcheckerException(new Message("text.line-too-long", ("file", Name), ("line", number)));
            }

            charStart = length < 0 ? charEnd : charStart + length;
            if (length >= 0)
            {
                string end =
                    Read() == '\n' ? "\n"
                    : Peek() == '\n' ? "\r" + (char)Read()
                    : "\r";
                partial.Append(withEnds ? end : "");
                number++;
                yield return partial.ToString();
                partial.Clear();
            }
        }

        if (partial.Length > 0)
        {
            yield return partial.ToString();
        }
    }

    protected override void Dispose(bool disposing)
    {
        stream.Dispose();
        base.Dispose(disposing);
    }

    private void ReadBytes()
    {
        try
        {
            while (!ended && byteCount < bytes.Length && !HoldsWholeLines())
            {
                int count = stream.Read(bytes.AsSpan(byteCount));
                (byteCount, ended) = (byteCount + count, count == 0);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new MorphcheckerException(new Message("text.unreadable", ("file", Name), ("cause", e.Message)), e);
        }
    }

    // Someone at the other end of a pipe may wait for the answer before sending more. Only plain UTF-8 can be told
    // without reading on.
    private bool HoldsWholeLines() =>
        byteCount > 0
        && bytes[byteCount - 1] == '\n'
        && !stream.CanSeek
        && !bytes.AsSpan(0, byteCount).ContainsAny((byte)0, (byte)4)
        && System.Text.Unicode.Utf8.IsValid(bytes.AsSpan(0, byteCount));

    private bool Fill()
    {
        while (charStart == charEnd)
        {
            ReadBytes();
            bool last = ended;
            var block = bytes.AsSpan(0, byteCount);
            if (Encoding is null && block.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and var first)
            {
                // The encoding is judged from a full buffer that starts at the first byte beyond ASCII.
                (Encoding, byteCount) =
                    first == 0 || last ? (EncodingDetector.OfBytes(block, last), byteCount) : (null, first);
            }

            Decode(block[..byteCount], last);
            block[byteCount..].CopyTo(bytes);
            byteCount = block.Length - byteCount;
            if (last)
            {
                break;
            }
        }

        return charStart < charEnd;
    }

    private void Decode(ReadOnlySpan<byte> block, bool last)
    {
        try
        {
            decoder ??= Encoding?.GetDecoder();
            (charStart, charEnd) = (
                0,
                decoder?.GetChars(block, chars, last) ?? System.Text.Encoding.Latin1.GetChars(block, chars)
            );
            line += chars.AsSpan(0, charEnd).Count('\n');
        }
        catch (DecoderFallbackException e)
        {
            long at = line + block[..Math.Clamp(e.Index, 0, block.Length)].Count((byte)'\n');
            throw new MorphcheckerException(
                new Message("text.bad-bytes", ("file", Name), ("line", at), ("encoding", Encoding!.WebName)),
                e
            );
        }
    }
}
