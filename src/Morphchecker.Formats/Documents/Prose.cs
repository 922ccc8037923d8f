using System.Text;
using Morphchecker.Text;

namespace Morphchecker.Formats.Documents;

/// <summary>Collects the prose of a marked-up source, remembering where each character came from.</summary>
internal sealed class Prose
{
    /// <summary>Stands for code or a picture inside a sentence, so that the words around it are not taken for neighbours.</summary>
    public const string Placeholder = "X";

    private readonly StringBuilder text = new();
    private readonly List<int> starts = [];
    private readonly List<int> ends = [];

    private int Reached => ends.Count > 0 ? ends[^1] : 0;

    /// <summary>Adds characters that stand for a stretch of the source.</summary>
    public void Add(ReadOnlySpan<char> shown, int start, int end)
    {
        start = Math.Max(start, Reached);
        foreach (char c in shown)
        {
            text.Append(c);
            starts.Add(start);
            ends.Add(start = Math.Max(start, end));
        }
    }

    public void Copy(ReadOnlySpan<char> source, int start, int end)
    {
        for (int i = start; i < end; i++)
        {
            Add(source.Slice(i, 1), i, i + 1);
        }
    }

    /// <summary>Adds a space, unless there is one already.</summary>
    public void Space(int start, int end) => Add(text.Length == 0 || text[^1] is ' ' or '\n' ? "" : " ", start, end);

    /// <summary>Ends the paragraph, and the sentence with it.</summary>
    public void Break() => Add(text.Length == 0 || text[^1] == '\n' ? "" : "\n", Reached, Reached);

    public Block ToBlock(string source) => new(source, text.ToString()) { Starts = [.. starts], Ends = [.. ends] };

    /// <summary>Cuts the source and its prose into blocks of a size that can be checked at once.</summary>
    public IEnumerable<Block> ToBlocks(string source)
    {
        int first = 0,
            from = 0;
        foreach (string part in Blocks.Read(new StringReader(text.ToString())).DefaultIfEmpty(""))
        {
            int to = first + part.Length == starts.Count ? source.Length : starts[first + part.Length];
            yield return new Block(source[from..to], part)
            {
                Starts = [.. starts.GetRange(first, part.Length).Select(at => at - from)],
                Ends = [.. ends.GetRange(first, part.Length).Select(at => at - from)],
            };
            (first, from) = (first + part.Length, to);
        }
    }
}
