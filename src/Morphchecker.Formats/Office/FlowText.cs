using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Text;

namespace Morphchecker.Formats.Office;

/// <summary>What a checker may do with a stretch of a document. Each is stricter than the one before.</summary>
internal enum Treatment
{
    Prose,

    /// <summary>Checked but never changed, as the result of a field is.</summary>
    Locked,

    /// <summary>Left out at its author's wish: marked as not to be checked, or as another language.</summary>
    Excluded,

    /// <summary>Code, a formula or a symbol.</summary>
    Opaque,
}

/// <summary>The text of a rich file as it is taken out, with a line for each paragraph, and the prose in it.</summary>
internal sealed class FlowText(Revisions? revisions = null)
{
    /// <summary>A line break inside a paragraph.</summary>
    public const char LineBreak = '\u2028';

    private readonly StringBuilder source = new();
    private readonly List<Message> notices = [];
    private long excludedWords;

    public Prose Prose { get; } = new(Markup.None);

    public int Length => source.Length;

    public bool IsInParagraph => source.Length > 0 && source[^1] != '\n';

    public List<Message> Notices =>
        excludedWords == 0 ? notices : [.. notices, new Message("files.excluded", ("words", excludedWords))];

    /// <summary>Whether a language tag names a language other than Russian that is written in Cyrillic.</summary>
    /// <remarks>Any other tag on Russian letters only shows what the learner's word processor is set to.</remarks>
    public static bool IsOtherCyrillic(string? tag) =>
        tag?.Split('-')[0].ToLowerInvariant()
            is "uk"
                or "be"
                or "bg"
                or "sr"
                or "mk"
                or "kk"
                or "ky"
                or "mn"
                or "tg"
                or "tt"
                or "ba"
                or "cv"
                or "sah"
                or "ce"
                or "os"
                or "cu"
                or "rue"
        || tag?.Contains("-Cyrl", StringComparison.OrdinalIgnoreCase) == true
            && !tag.StartsWith("ru-", StringComparison.Ordinal);

    public static Treatment Stricter(Treatment one, Treatment other) => one > other ? one : other;

    public void Notify(Message notice)
    {
        if (!notices.Exists(other => other.Key == notice.Key))
        {
            notices.Add(notice);
        }
    }

    public void Enter(Place? place) => Prose.Enter(place, Length);

    public void Add(string text, Treatment treatment = Treatment.Prose, Revision revision = Revision.None)
    {
        revisions?.Add(text, revision);
        if (revision.HasFlag(Revision.Deleted))
        {
            return;
        }

        int start = Length;
        source.Append(text);
        var (first, end) = treatment >= Treatment.Excluded ? Core(text, treatment) : (0, 0);
        Prose.Locks = treatment != Treatment.Prose;
        for (int i = 0; i < text.Length; i++)
        {
            if (i >= first && i < end)
            {
                Prose.AddOpaque(start + i, start + i + 1);
            }
            else
            {
                Prose.Add([text[i] == LineBreak ? '\n' : text[i]], start + i, start + i + 1);
            }
        }

        Prose.Locks = false;
        excludedWords += treatment == Treatment.Excluded ? text.Split().Count(word => word.Any(Letters.IsRussian)) : 0;
    }

    /// <summary>Adds what belongs to the text but to no sentence, such as a cell of another column.</summary>
    public void Skip(string text) => source.Append(text);

    /// <summary>Ends a line of a page that was laid out, within its paragraph.</summary>
    /// <param name="isFull">Whether the line ended for lack of room, and so cannot end a sentence by itself.</param>
    public void EndLine(bool isFull)
    {
        Action<int, int> add = isFull ? Prose.Wrap : Prose.LineBreak;
        add(Length, Length + 1);
        source.Append('\n');
    }

    public void AddPicture() => Prose.AddAside(Length, Length);

    public void EndParagraph(Revision revision = Revision.None)
    {
        revisions?.EndParagraph(revision);
        if (!revision.HasFlag(Revision.Deleted))
        {
            Prose.Break();
            source.Append('\n');
        }
    }

    /// <summary>Ends a paragraph that was left open, as the last of a cell is when its mark is deleted.</summary>
    public void Close()
    {
        if (IsInParagraph)
        {
            EndParagraph();
        }
    }

    public string From(int start) => source.ToString(start, Length - start);

    public IEnumerable<Block> ToBlocks() => Prose.ToBlocks(From(0));

    // The spaces and stops around an excluded stretch still part words and sentences.
    private static (int First, int End) Core(string text, Treatment treatment)
    {
        bool IsOutside(char c) => treatment == Treatment.Opaque ? char.IsWhiteSpace(c) : !char.IsLetterOrDigit(c);
        return (text.TakeWhile(IsOutside).Count(), text.Length - text.Reverse().TakeWhile(IsOutside).Count());
    }
}
