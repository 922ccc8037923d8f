using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Formats.Office;

/// <summary>What tracked changes say of a stretch of text. One that was inserted and then deleted is both.</summary>
[Flags]
internal enum Revision
{
    None = 0,
    Inserted = 1,
    Deleted = 2,
}

/// <summary>A sentence as it was written and as it was corrected.</summary>
/// <param name="Paragraph">The number of its paragraph, from 1.</param>
/// <param name="Original">With all tracked changes rejected.</param>
/// <param name="Corrected">With all of them accepted.</param>
internal sealed record RevisedSentence(int Paragraph, string Original, string Corrected);

/// <summary>Collects the two versions of a document with tracked changes, sentence by sentence.</summary>
/// <param name="author">Whose changes count, the others being accepted first; null for everyone's.</param>
internal sealed class Revisions(string? author = null)
{
    private readonly StringBuilder original = new();
    private readonly StringBuilder corrected = new();

    // For each character that both versions have, from its place in the original to that in the correction.
    private readonly Dictionary<int, int> shared = [];
    private int paragraph;

    public List<RevisedSentence> Sentences { get; } = [];

    /// <summary>Everyone who has a tracked change in the document.</summary>
    public SortedSet<string> Authors { get; } = new(StringComparer.Ordinal);

    /// <summary>What a tracked change by this person counts as.</summary>
    public Revision Count(Revision change, string by)
    {
        Authors.Add(by);
        return author is null || author == by ? change
            : change == Revision.Deleted ? Revision.Inserted | Revision.Deleted
            : Revision.None;
    }

    public void Add(string text, Revision revision)
    {
        for (int i = 0; revision == Revision.None && i < text.Length; i++)
        {
            shared[original.Length + i] = corrected.Length + i;
        }

        text = text.Replace(FlowText.LineBreak, ' ');
        original.Append(revision.HasFlag(Revision.Inserted) ? "" : text);
        corrected.Append(revision.HasFlag(Revision.Deleted) ? "" : text);
    }

    public void EndParagraph(Revision revision)
    {
        // A new paragraph between two sentences parts them in both versions.
        bool betweenSentences = original.ToString().TrimEnd() is "" or [.., '.' or '!' or '?' or '…'];
        if (revision != Revision.None && !(revision == Revision.Inserted && betweenSentences))
        {
            Add(" ", revision);
            return;
        }

        paragraph++;
        var (before, after) = (original.ToString(), corrected.ToString());
        var correctedStarts = StartsOfSentences(after).ToHashSet();
        var (from, correctedFrom) = (0, 0);

        // The two are cut only where both start a sentence after the same space, so that no change is cut in two.
        foreach (int start in StartsOfSentences(before))
        {
            if (shared.TryGetValue(start - 1, out int space) && correctedStarts.Contains(space + 1))
            {
                AddSentence(before[from..start], after[correctedFrom..(space + 1)]);
                (from, correctedFrom) = (start, space + 1);
            }
        }

        AddSentence(before[from..], after[correctedFrom..]);
        original.Clear();
        corrected.Clear();
        shared.Clear();
    }

    private static List<int> StartsOfSentences(string text) =>
        [.. SentenceSplitter.Split(text).Skip(1).Select(sentence => sentence[0].Start)];

    // A paragraph that is all inserted is the teacher's remark, and corrects nothing.
    private void AddSentence(string before, string after)
    {
        if (!string.IsNullOrWhiteSpace(before))
        {
            Sentences.Add(new RevisedSentence(paragraph, before.Trim(), after.Trim()));
        }
    }
}
