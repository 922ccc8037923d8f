using System.Security;
using System.Xml;

namespace Morphchecker.Formats.Office;

/// <summary>What new Word and Excel files have in common.</summary>
internal static class OfficeXml
{
    public const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const string PackageSchemas = "http://schemas.openxmlformats.org/package/2006";

    public static (string Name, Action<TextWriter> Write) Part(string name, string text) =>
        (name, writer => writer.Write(text));

    /// <summary>The text with a stand-in for each character that XML cannot hold.</summary>
    public static string Legal(string text)
    {
        bool IsPair(int at) => at >= 0 && char.IsSurrogatePair(text, at);
        return string.Concat(
            text.Select((c, i) => XmlConvert.IsXmlChar(c) || IsPair(i) || IsPair(i - 1) ? c : '\uFFFD')
        );
    }

    public static string Escape(string text) => SecurityElement.Escape(Legal(text));

    public static string ContentTypes(params IEnumerable<(string Part, string Type)> parts) =>
        $"<Types xmlns=\"{PackageSchemas}/content-types\">"
        + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
        + string.Concat(parts.Select(part => $"<Override PartName=\"{part.Part}\" ContentType=\"{part.Type}\"/>"))
        + "</Types>";

    /// <summary>They get the ids rId1, rId2 and so on.</summary>
    public static string Relationships(params IEnumerable<(string Type, string Target)> links)
    {
        var elements = links.Select(
            (link, i) => $"<Relationship Id=\"rId{i + 1}\" Type=\"{Links}/{link.Type}\" Target=\"{link.Target}\"/>"
        );
        return $"<Relationships xmlns=\"{PackageSchemas}/relationships\">{string.Concat(elements)}</Relationships>";
    }
}
