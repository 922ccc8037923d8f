using Morphchecker.Formats.Documents;
using Morphchecker.Words;

namespace Morphchecker.Cli.Commands;

/// <summary>Checks many documents over all cores. One that cannot be read does not stop the others.</summary>
internal sealed class DocumentRun(Checker checker, Terminal terminal)
{
    public bool Tokenized { get; init; }

    public bool Diagnose { get; init; }

    /// <summary>Calls back in order: for each block, and for each document when it is done or has failed.</summary>
    public void Run(
        List<Document> documents,
        Action<Document, CheckedBlock> onBlock,
        Action<Document, LanguageNotice, MorphcheckerException?> onEnd
    )
    {
        var notice = new LanguageNotice();
        Ordered.Run(Steps(documents), Check, step =>
        {
            if (step.Checked is { } block)
            {
                notice.Add(block.Scan);
                onBlock(step.Document, block);
                return;
            }

            foreach (var text in step.Failure is null ? step.Document.Notices.Append(notice.Message) : [])
            {
                if (text is not null)
                {
                    terminal.Warn(new Message("files.advice", ("file", step.Document.Name), ("advice", text)));
                }
            }

            onEnd(step.Document, notice, step.Failure);
            notice = new LanguageNotice();
        });
    }

    private static IEnumerable<Step> Steps(List<Document> documents)
    {
        foreach (var document in documents)
        {
            using var blocks = document.Read().GetEnumerator();
            Step step;
            do
            {
                try
                {
                    step = new Step(document, blocks.MoveNext() ? blocks.Current : null);
                }
                catch (MorphcheckerException e)
                {
                    step = new Step(document, null) { Failure = e };
                }

                yield return step;
            } while (step.Block is not null);
        }
    }

    private Step Check(Step step)
    {
        if (step.Block is { } block)
        {
            var found = CheckedBlock.Of(block, checker, Tokenized);
            step.Checked = Diagnose ? found.WithDiagnoses(checker) : found;
        }

        return step;
    }

    private sealed record Step(Document Document, Block? Block)
    {
        public MorphcheckerException? Failure { get; init; }

        public CheckedBlock? Checked { get; set; }
    }
}
