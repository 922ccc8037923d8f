using System.Xml.Linq;

namespace Morphchecker.Formats.Office;

/// <summary>The namespaces of OpenDocument.</summary>
internal static class Odf
{
    public static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    public static readonly XNamespace Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    public static readonly XNamespace Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    public static readonly XNamespace Draw = "urn:oasis:names:tc:opendocument:xmlns:drawing:1.0";
    public static readonly XNamespace Fo = "urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0";
    public static readonly XNamespace Dc = "http://purl.org/dc/elements/1.1/";

    /// <summary>Text as nodes. A space that a reader would collapse is written as an element.</summary>
    /// <param name="text">May hold tabs and line breaks.</param>
    /// <param name="afterSpace">Whether a space, or the start of the paragraph, comes before it.</param>
    /// <param name="beforeSpace">Whether a space follows it.</param>
    public static List<XNode> Spelled(string text, bool afterSpace = true, bool beforeSpace = false)
    {
        var nodes = new List<XNode>();
        int done = 0;
        for (int i = 0; i < text.Length; i++)
        {
            bool collapses = (i == 0 ? afterSpace : text[i - 1] == ' ') || (beforeSpace && i == text.Length - 1);
            string? element = text[i] switch
            {
                ' ' when collapses => "s",
                '\t' => "tab",
                FlowText.LineBreak => "line-break",
                _ => null,
            };
            if (element is not null)
            {
                nodes.AddRange(new XText(text[done..i]), new XElement(Text + element));
                done = i + 1;
            }
        }

        nodes.Add(new XText(text[done..]));
        return nodes;
    }
}
