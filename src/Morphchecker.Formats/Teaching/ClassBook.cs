using Morphchecker.Formats.Documents;
using Morphchecker.Teaching;
using Morphchecker.Words;

namespace Morphchecker.Formats.Teaching;

/// <summary>Gathers a class's essays as their files are checked, one after another.</summary>
internal sealed class ClassBook(Roster roster, Language language, bool hints)
{
    private readonly Dictionary<Document, Authorship> authors = [];
    private List<Slip> slips = [];

    public List<Essay> Essays { get; } = [];

    public List<MorphcheckerException> Failures { get; } = [];

    /// <summary>What is not counted, or not in full, for the report to say.</summary>
    public List<string> Notices { get; } = [];

    /// <summary>The essays to check: each file, or each row of a table that names its students.</summary>
    public List<Document> Open(IEnumerable<Document> files)
    {
        var essays = new List<Document>();
        foreach (var file in files)
        {
            try
            {
                foreach (var (essay, author) in Submission.In(file, roster, language))
                {
                    essays.Add(essay);
                    authors[essay] = author;
                }
            }
            catch (MorphcheckerException failure)
            {
                Fail(failure);
            }
        }

        return essays;
    }

    public void Add(Document essay, CheckedBlock block) =>
        slips.AddRange(Slip.In(block.Block.Text, (hints ? block.AsHints(language) : block).Findings));

    public void End(Document essay, LanguageNotice notice, MorphcheckerException? failure)
    {
        if (failure is not null)
        {
            Fail(failure);
        }
        else if (notice.RussianWords == 0)
        {
            Notices.Add(new Message("class.no-russian", ("file", essay.Input.Below)).In(language));
        }
        else
        {
            var (student, period) = authors[essay];
            Essays.Add(new Essay(student, period, essay.Input.Below, notice.RussianWords, slips));
            foreach (var advice in essay.Notices.Append(notice.Message).OfType<Message>())
            {
                Notices.Add(new Message("files.advice", ("file", essay.Input.Below), ("advice", advice)).In(language));
            }
        }

        slips = [];
    }

    private void Fail(MorphcheckerException failure)
    {
        Failures.Add(failure);
        Notices.Add(failure.Reason.In(language));
    }
}
