using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Morphchecker.Server.Ispell;

/// <summary>Carries lines to a session and its replies back. No line ends it or puts it out of step.</summary>
/// <param name="output">Takes the replies.</param>
/// <param name="warn">Is told of a line that cannot be used.</param>
internal sealed class IspellPipe(Stream output, Action<Message> warn)
{
    private const int LongestLine = 4 * Limits.MaxTextLength;

    /// <summary>The encoding that the call names.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>When the call names none, that of a line which is not UTF-8.</summary>
    public Encoding? Otherwise { get; init; }

    /// <param name="input">Is read as its lines arrive.</param>
    /// <param name="answer">Gives the whole reply to a line.</param>
    public void Run(Stream input, Func<string, string> answer)
    {
        var buffered = new BufferedStream(input);
        var line = new List<byte>();
        for (int number = 1; ReadLine(buffered, line); number++)
        {
            var bytes = CollectionsMarshal.AsSpan(line);
            var encoding = Encoding ?? (Utf8.IsValid(bytes) ? null : Otherwise) ?? Encoding.UTF8;
            string text = encoding.GetString(bytes).TrimEnd('\r');
            if (line.Count > LongestLine)
            {
                warn(new Message("ispell.long-line", ("line", number), ("most", LongestLine)));
                text = "";
            }
            else if (encoding is UTF8Encoding && !Utf8.IsValid(bytes))
            {
                warn(new Message("ispell.not-utf8", ("line", number)));
            }

            output.Write(encoding.GetBytes(Try(answer, text)));
            output.Flush();
        }
    }

    // Of a line that is too long, only enough is kept to show that it is.
    private static bool ReadLine(Stream input, List<byte> line)
    {
        line.Clear();
        int next;
        while ((next = input.ReadByte()) is not ('\n' or < 0))
        {
            if (line.Count <= LongestLine)
            {
                line.Add((byte)next);
            }
        }

        return next >= 0 || line.Count > 0;
    }

    private string Try(Func<string, string> answer, string line)
    {
        try
        {
            return answer(line);
        }
        catch (MorphcheckerException e) when (line is ['#', ..])
        {
            // The words are still known, and the next # tries again.
            warn(e.Reason);
            return "";
        }
    }
}
