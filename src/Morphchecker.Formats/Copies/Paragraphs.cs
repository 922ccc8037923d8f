using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;
using Morphchecker.Text;

namespace Morphchecker.Formats.Copies;

/// <summary>Gives a block a new source, for a copy of another kind: bare paragraphs, one on a line.</summary>
internal static class Paragraphs
{
    public static Block Of(Block block)
    {
        string text = block.Text;
        var source = new StringBuilder();
        int[] starts = new int[text.Length];
        int[] ends = new int[text.Length];
        var lines = new LineEnds(LineBreaks.Auto);
        for (int i = 0; i < text.Length; i++)
        {
            starts[i] = source.Length;
            _ = text[i] switch
            {
                '\n' when i > 0 && text[i - 1] == '\r' => source,
                '\n' or '\r' when !lines.EndsSentence(text, i) => source.Append(FlowText.LineBreak),
                '\n' or '\r' or Prose.ParagraphEnd => source.Append('\n'),
                Prose.Opaque => source.Append(block.Shown(i, i + 1)),
                var other => source.Append(other),
            };
            ends[i] = source.Length;
        }

        return new Block(OfficeXml.Legal(source.ToString()), text)
        {
            Starts = starts,
            Ends = ends,
            Locked = block.Locked,
        };
    }
}
