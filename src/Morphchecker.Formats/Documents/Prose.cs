using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>Collects the prose of a marked-up source, remembering where each character came from.</summary>
internal sealed class Prose(Markup markup)
{
    /// <summary>Stands for code or a formula, so that the words around it are not taken for neighbours.</summary>
    public const char Opaque = Tokenizer.Opaque;

    public const char ParagraphEnd = '\u2029';

    private readonly StringBuilder text = new();
    private readonly List<int> starts = [];
    private readonly List<int> ends = [];
    private readonly List<bool> locked = [];
    private readonly List<PlaceStart> places = [];
    private (int Start, int End)? aside;

    /// <summary>While set, what is added is checked but never changed.</summary>
    public bool Locks { get; set; }

    private int Reached => ends.Count > 0 ? ends[^1] : 0;

    private char Last => text.Length > 0 ? text[^1] : ParagraphEnd;

    /// <summary>Adds characters that stand for a stretch of the source.</summary>
    public void Add(ReadOnlySpan<char> shown, int start, int end)
    {
        foreach (char c in shown)
        {
            SettleAside(c);
            Append(c, start, end, Locks);
        }
    }

    public void Copy(ReadOnlySpan<char> source, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            Add(source.Slice(i, 1), i, i + 1);
        }
    }

    /// <summary>Adds a thing that is not prose. Things that touch are one.</summary>
    public void AddOpaque(int start, int end)
    {
        aside = null;
        if (Last == Opaque)
        {
            ends[^1] = Math.Max(Reached, end);
            return;
        }

        Append(Opaque, start, end, isLocked: true);
    }

    /// <summary>Adds a picture or a note's mark: a thing only where it stands for a word or takes an ending.</summary>
    public void AddAside(int start, int end) => aside = (aside?.Start ?? start, end);

    /// <summary>Adds white space, of which any amount is one space.</summary>
    public void Space(int start, int end)
    {
        SettleAside(' ');
        if (Last is not (' ' or '\n' or ParagraphEnd))
        {
            Append(' ', start, end, Locks);
        }
        else if (Last == ' ' && Reached == start)
        {
            ends[^1] = end;
        }
        else if (Last == ' ')
        {
            // Removing the first half would not bring the words together.
            locked[^1] = true;
        }
    }

    /// <summary>Adds a line break that is known to be soft. After a hyphen it stays one: a word may go on.</summary>
    public void Wrap(int start, int end)
    {
        if (Last is '-' or '\u00AD' && text.Length > 1 && char.IsLetter(text[^2]))
        {
            LineBreak(start, end);
            return;
        }

        Space(start, end);
    }

    /// <summary>Adds a line break that may or may not end the sentence, which the text around it decides.</summary>
    public void LineBreak(int start, int end)
    {
        aside = null;
        if (Last != ParagraphEnd)
        {
            Append('\n', start, end, Locks);
        }
    }

    /// <summary>Ends the paragraph, and the sentence with it.</summary>
    public void Break()
    {
        aside = null;
        if (Last != ParagraphEnd)
        {
            Append(ParagraphEnd, Reached, Reached, isLocked: true);
        }
    }

    /// <summary>Says where the source from this offset on stands; null for the body.</summary>
    public void Enter(Place? place, int at) => places.Add(new PlaceStart(at, place));

    public Block ToBlock(string source) => Slice(source, 0, text.ToString(), 0, source.Length);

    /// <summary>Cuts the source and its prose into blocks of a size that can be checked at once.</summary>
    public IEnumerable<Block> ToBlocks(string source)
    {
        int first = 0;
        int from = 0;
        foreach (string part in Parts(text.ToString()).DefaultIfEmpty(""))
        {
            int next = first + part.Length;
            int to = next == starts.Count ? source.Length : starts[next];
            yield return Slice(source, first, part, from, to);
            (first, from) = (next, to);
        }
    }

    // Whole paragraphs, unless one is longer than a block.
    private static IEnumerable<string> Parts(string whole)
    {
        for (int at = 0, end; at < whole.Length; at = end)
        {
            int room = Math.Min(Blocks.Size, whole.Length - at);
            end = at + room == whole.Length ? whole.Length : whole.LastIndexOf(ParagraphEnd, at + room - 1, room) + 1;
            if (end > at)
            {
                yield return whole[at..end];
                continue;
            }

            end = whole.IndexOf(ParagraphEnd, at) is >= 0 and var mark ? mark + 1 : whole.Length;
            foreach (string part in Blocks.Read(new StringReader(whole[at..end])))
            {
                yield return part;
            }
        }
    }

    private Block Slice(string source, int first, string part, int from, int to)
    {
        int inForce = Math.Max(0, places.FindLastIndex(place => place.At <= from));
        var inside = places.Skip(inForce).TakeWhile(place => place.At < to);
        return new Block(source[from..to], part)
        {
            Markup = markup,
            Starts = [.. starts.GetRange(first, part.Length).Select(at => at - from)],
            Ends = [.. ends.GetRange(first, part.Length).Select(at => at - from)],
            Locked = [.. locked.GetRange(first, part.Length)],
            Places = [.. inside.Select(place => place with { At = place.At - from })],
        };
    }

    private void SettleAside(char next)
    {
        if (aside is not var (start, end))
        {
            return;
        }

        aside = null;
        if (char.IsLower(next) || (Last == ' ' && !char.IsUpper(next)))
        {
            AddOpaque(start, end);
        }
        else if (char.IsLetter(next) && char.IsLetter(Last))
        {
            Append(' ', start, end, isLocked: true);
        }
    }

    private void Append(char c, int start, int end, bool isLocked)
    {
        start = Math.Max(start, Reached);
        text.Append(c);
        starts.Add(start);
        ends.Add(Math.Max(start, end));
        locked.Add(isLocked);
    }
}
