namespace Morphchecker.Formats.Office;

/// <param name="Start">Where its range starts in the document's text.</param>
/// <param name="Author">Who wrote it.</param>
/// <param name="Text">Its paragraphs, run together.</param>
internal sealed record EarlierComment(int Start, string Author, string Text);

/// <summary>The comments that a file has already. None is ever removed, as a teacher may have added to it.</summary>
internal sealed class EarlierComments(IEnumerable<EarlierComment> comments)
{
    private readonly List<EarlierComment> unmatched = [.. comments];

    public int Count => unmatched.Count;

    /// <summary>Whether an earlier run has left this comment. Each earlier one answers for one new one.</summary>
    /// <param name="start">Where the comment starts; null if it stands away from its words, and quotes them.</param>
    /// <param name="lines">What it says.</param>
    public bool Take(int? start, string[] lines)
    {
        string text = Squeezed(string.Concat(lines));
        int found = unmatched.FindIndex(comment =>
            (comment.Start == start && comment.Author == CopyOptions.DefaultAuthor)
            || ((start is null || comment.Start == start) && Squeezed(comment.Text) == text)
        );
        if (found >= 0)
        {
            unmatched.RemoveAt(found);
        }

        return found >= 0;
    }

    private static string Squeezed(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
}
