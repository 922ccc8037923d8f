using System.Buffers;
using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Cli.Commands;

/// <summary>
/// `check --list`. Plain text is decoded into pooled blocks and scanned on all cores, and only a wrong word ever
/// becomes a string.
/// </summary>
internal sealed class WordListing(Checker checker, Terminal terminal)
{
    private readonly Checker words = checker.With(checker.Options with { WordsOnly = true });

    /// <summary>Writes the wrong words of all the documents, and returns the exit status.</summary>
    public int Run(List<Document> documents, string? output)
    {
        int status = App.Done;
        terminal.Write(output, writer =>
        {
            foreach (var (number, document) in documents.Index())
            {
                try
                {
                    status = Math.Max(status, List(document, writer));
                }
                catch (MorphcheckerException failure) when (documents.Count > 1)
                {
                    terminal.Warn(failure.Reason);
                    status = App.Failed;
                }

                terminal.FilesDone(number + 1, documents.Count);
            }
        });
        return status;
    }

    private int List(Document document, TextWriter writer)
    {
        var notice = new LanguageNotice();
        int status = App.Done;
        void Write((Scan Scan, string Lines) block)
        {
            notice.Add(block.Scan);
            status = block.Lines.Length > 0 ? App.Found : status;
            terminal.Progress(null);
            writer.Write(block.Lines);
            if (terminal.IsInteractive)
            {
                writer.Flush();
            }
        }

        using var plain = document.OpenPlainText();
        if (plain is null)
        {
            Ordered.Run(document.Read(), block => Words(block.Text), Write);
        }
        else
        {
            Ordered.Run(Blocks.Rent(plain), WordsOfRented, Write);
        }

        foreach (var advice in document.Notices.Append(notice.Message).OfType<Message>())
        {
            terminal.Warn(new Message("files.advice", ("file", document.Name), ("advice", advice)));
        }

        return status;
    }

    private (Scan, string) WordsOfRented(ArraySegment<char> block)
    {
        var found = Words(block);
        ArrayPool<char>.Shared.Return(block.Array!);
        return found;
    }

    private (Scan, string) Words(ReadOnlySpan<char> text)
    {
        var scan = words.Texts.Scan(text);

        // A word's rule is known only once it is corrected, so switching rules off takes the long way.
        var places =
            words.Options.DisabledRules.Count == 0
                ? scan.Wrong.ConvertAll(wrong => (wrong.Token.Start, wrong.Token.Length))
                : words.Texts.Check(text.ToString(), scan, tokenized: false).ConvertAll(f => (f.Offset, f.Length));
        var lines = new StringBuilder();
        foreach (var (start, length) in places)
        {
            lines.Append(Hyphenation.Join(text.Slice(start, length))).Append('\n');
        }

        return (scan, lines.ToString());
    }
}
