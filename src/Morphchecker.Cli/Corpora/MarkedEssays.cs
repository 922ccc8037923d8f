using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;

namespace Morphchecker.Cli.Corpora;

/// <summary>Word and ODT files with a teacher's tracked changes, as one table with a row for each sentence.</summary>
/// <param name="inputs">One that cannot be read does not stop the others.</param>
/// <param name="author">Whose changes count; null for everyone's.</param>
/// <param name="terminal">For files and for warnings.</param>
internal sealed class MarkedEssays(List<Input> inputs, string? author, Terminal terminal)
{
    private static readonly string[] Header = ["file", "folder", "paragraph", PairTable.Original, PairTable.Corrected];

    /// <summary>Once the table has been read.</summary>
    public int Status { get; private set; } = App.Done;

    public PairTable ToTable(string? group = null)
    {
        string[] wanted = [PairTable.Original, PairTable.Corrected, .. group is null ? [] : new[] { group }];
        int[] columns = Array.ConvertAll(wanted, column => Array.IndexOf(Header, column));
        return columns.Contains(-1)
            ? throw new MorphcheckerException(new Message("corpus.essay-groups", ("column", group)))
            : new PairTable(new Sheet(null, Header, columns, Rows()), inputs[0].Path);
    }

    private IEnumerable<SheetRow> Rows()
    {
        long number = 0;
        foreach (var input in inputs)
        {
            string file = input.Below.Replace(Path.DirectorySeparatorChar, '/');
            string folder = file[..Math.Max(0, file.LastIndexOf('/'))];
            foreach (var (paragraph, original, corrected) in SentencesOf(input))
            {
                yield return new SheetRow(++number, paragraph, [file, folder, $"{paragraph}", original, corrected])
                {
                    File = input.Path,
                };
            }
        }
    }

    private List<RevisedSentence> SentencesOf(Input input)
    {
        try
        {
            var revisions = new Document(input, new ReadOptions(), terminal.Open).Revisions(author);
            if (author is null ? revisions.Authors.Count > 0 : revisions.Authors.Contains(author))
            {
                return revisions.Sentences;
            }

            // An essay that nobody has marked would pass for one without errors.
            var reason = new Message(
                revisions.Authors.Count == 0 ? "corpus.unmarked" : "corpus.other-authors",
                ("file", input.Path),
                ("author", author),
                ("authors", string.Join(", ", revisions.Authors))
            );
            terminal.Note(inputs.Count > 1 ? reason.In(terminal.Language) : throw new MorphcheckerException(reason));
        }
        catch (MorphcheckerException e) when (inputs.Count > 1)
        {
            terminal.Note(e.Reason.In(terminal.Language));
            Status = App.Failed;
        }

        return [];
    }
}
