using System.CommandLine;
using System.Text;

namespace Morphchecker.Cli.Commands;

/// <summary>Answers the words of a call, or the lines of standard input, in order and over all cores.</summary>
internal sealed class WordStream(Command command, Terminal terminal)
{
    private readonly Func<ParseResult, string[]> words = command.Operands("word");
    private readonly Func<ParseResult, Encoding?> encoding = command.EncodingOption();

    /// <summary>A batch ends early when no input is waiting, so that a program at the other end is answered.</summary>
    public static IEnumerable<List<string>> Batches(Terminal terminal, string path, Encoding? encoding, int size)
    {
        using var reader = terminal.Read(path, encoding);
        var batch = new List<string>();
        foreach (string line in reader.Lines())
        {
            batch.Add(line);
            if (batch.Count == size || reader.IsDrained)
            {
                yield return batch;
                batch = [];
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }

    public void Answer(ParseResult call, int batchSize, Func<List<string>, string> answer)
    {
        var batches = words(call) is [] or [Terminal.StandardInput]
            ? Batches(terminal, Terminal.StandardInput, encoding(call), batchSize)
            :
            [
                [.. words(call)],
            ];
        Ordered.Run(batches, batch => answer(batch.ConvertAll(word => word.Trim())), terminal.WriteNow);
    }
}
