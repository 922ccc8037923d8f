using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>Turns one correction of a block's text into changes to its source that leave all markup in place.</summary>
internal sealed class Rewriter(Block block, Finding finding, string right)
{
    /// <summary>Line breaks and tabs carry the layout of every marked-up file.</summary>
    private const string Layout = "\n\r\t\u2028\u2029";

    private readonly int offset = finding.Offset;
    private readonly string wrong = finding.Text;
    private readonly List<Change> changes = [];

    private string Text => block.Text;

    /// <param name="wholeWords">Whether a changed word is replaced whole, as a person tracking changes does.</param>
    /// <returns>Null if the correction cannot be made without harm.</returns>
    public List<Change>? Changes(bool wholeWords)
    {
        if (block.Starts is null)
        {
            var (same, tail) = EditDistance.Shared(wrong, right);
            bool keepsLines = wrong.Count('\n') == right.Count('\n');
            return keepsLines ? [new Change(offset + same, offset + wrong.Length - tail, right[same..^tail])] : null;
        }

        var differences = LetterAlignment.Differences(Flattened(wrong), Flattened(right));
        foreach (var difference in wholeWords ? Widened(differences) : differences)
        {
            string added = right[difference.RightStart..difference.RightEnd];
            var (start, end) = (offset + difference.TypedStart, offset + difference.TypedEnd);
            bool addsStructure = added.AsSpan().ContainsAny(Layout) || added.Contains(Prose.Opaque);
            if (addsStructure || !(start == end ? Insert(start, added) : Replace(start, end, added)))
            {
                return null;
            }
        }

        var escaped = new List<Change>();
        foreach (var change in changes)
        {
            if (block.Markup.Escape(change.Text, block) is not { } text)
            {
                return null;
            }

            escaped.Add(change with { Text = text });
        }

        return escaped.Count == 0 || block.Markup.Survives(block, escaped) ? escaped : null;
    }

    // A suggestion that has a space for a line break or a no-break space does not ask for that change.
    private static string Flattened(string text) => string.Concat(text.Select(c => char.IsWhiteSpace(c) ? ' ' : c));

    private bool Insert(int at, string added)
    {
        bool canFollow = at > 0 && !IsLocked(at - 1);
        bool canPrecede = at < Text.Length && !IsLocked(at);

        // Letters join the word before them, inside its markup; a mark or a new word stands outside it.
        bool continuesWord = at > 0 && char.IsLetter(Text[at - 1]) && char.IsLetter(added[0]);
        if (!canFollow && !canPrecede)
        {
            return false;
        }

        int place = canFollow && (continuesWord || !canPrecede) ? block.EndOf(at - 1) : block.StartOf(at);
        Add(new Change(place, place, added));
        return true;
    }

    private bool Replace(int start, int end, string added)
    {
        // Letter for letter where that is possible, so that each keeps its formatting.
        bool paired = added.Length == end - start;
        for (int from = start, to; from < end; from = to)
        {
            for (to = from + 1; to < end && Touch(to); to++) { }

            string text =
                paired ? added[(from - start)..(to - start)]
                : from == start ? added
                : "";
            if (!Enumerable.Range(from, to - from).All(IsRemovable) || (text == "" && IsAllOfItsElement(from, to)))
            {
                return false;
            }

            Add(new Change(block.StartOf(from), block.EndOf(to - 1), text));
        }

        return true;
    }

    private void Add(Change change)
    {
        if (changes is [.., var last] && last.End == change.Start)
        {
            changes[^1] = new Change(last.Start, change.End, last.Text + change.Text);
            return;
        }

        changes.Add(change);
    }

    private List<Difference> Widened(List<Difference> differences)
    {
        var widened = new List<Difference>();
        foreach (var (index, difference) in differences.Index())
        {
            var (start, end, rightStart, rightEnd) = difference;
            string removed = wrong[start..end];
            string added = right[rightStart..rightEnd];
            int least = widened is [.., var before] ? before.TypedEnd : 0;
            int most = index + 1 < differences.Count ? differences[index + 1].TypedStart : wrong.Length;
            bool startsInWord = char.IsLetter(removed.FirstOrDefault()) || char.IsLetter(added.FirstOrDefault());
            bool endsInWord = char.IsLetter(removed.LastOrDefault()) || char.IsLetter(added.LastOrDefault());
            while (startsInWord && start > least && IsLooseLetter(start - 1))
            {
                (start, rightStart) = (start - 1, rightStart - 1);
            }

            while (endsInWord && end < most && IsLooseLetter(end))
            {
                (end, rightEnd) = (end + 1, rightEnd + 1);
            }

            widened.Add(new Difference(start, end, rightStart, rightEnd));
        }

        return widened;
    }

    private bool IsLooseLetter(int inWrong) => char.IsLetter(wrong[inWrong]) && IsRemovable(offset + inWrong);

    private bool IsLocked(int index) => block.Locked?[index] == true;

    private bool IsLayout(int index) =>
        Layout.Contains(Text[index])
        || block.Source.AsSpan(block.StartOf(index)..block.EndOf(index)).ContainsAny(Layout);

    private bool IsRemovable(int index) => !IsLocked(index) && !IsLayout(index) && Text[index] != Prose.Opaque;

    // Whether no markup stands between this character and the one before it.
    private bool Touch(int index) => block.EndOf(index - 1) == block.StartOf(index);

    // An empty link is lost to the reader, and an empty line ends a paragraph or a subtitle.
    private bool IsAllOfItsElement(int start, int end)
    {
        while (!IsEdge(start) && Text[start - 1] == ' ')
        {
            start--;
        }

        while (!IsEdge(end) && Text[end] == ' ')
        {
            end++;
        }

        return IsEdge(start) && IsEdge(end) && !Text.AsSpan(start..end).IsWhiteSpace();
    }

    private bool IsEdge(int index) =>
        index == 0 || index == Text.Length || !Touch(index) || IsLayout(index - 1) || IsLayout(index);
}
