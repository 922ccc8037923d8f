using System.Text;
using System.Xml.Linq;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;

namespace Morphchecker.Formats.Copies;

/// <summary>Makes a Word, ODT, RTF or HTML file of bare paragraphs, one for each line of a text.</summary>
internal static class NewFiles
{
    private const string OdtType = "application/vnd.oasis.opendocument.text";
    private const string WordType = "application/vnd.openxmlformats-officedocument.wordprocessingml";

    private const string Manifest = $"""
        <manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">
        <manifest:file-entry manifest:full-path="/" manifest:media-type="{OdtType}"/>
        <manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml"/>
        </manifest:manifest>
        """;

    private static readonly XNamespace W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";

    public static void Write(Stream target, string kind, string text)
    {
        string[] paragraphs = (text.EndsWith('\n') ? text[..^1] : text).Split('\n');
        switch (kind)
        {
            case Kinds.Docx:
                WriteWord(target, paragraphs);
                break;
            case Kinds.Odt:
                WriteOdt(target, paragraphs);
                break;
            case Kinds.Rtf:
                const string Head =
                    @"{\rtf1\ansi\ansicpg1251\deff0{\fonttbl{\f0\fcharset204 Times New Roman;}}\lang1049";
                target.Write(Encoding.ASCII.GetBytes($"{Head}{RtfFile.Escape(text)}}}\n"));
                break;
            default:
                WritePage(target, paragraphs);
                break;
        }
    }

    private static void WriteWord(Stream target, string[] paragraphs)
    {
        var body = new XElement(W + "body", paragraphs.Select(text => new XElement(W + "p", WordRun(text))));
        Package.Create(
            target,
            OfficeXml.Part(
                "[Content_Types].xml",
                OfficeXml.ContentTypes(("/word/document.xml", $"{WordType}.document.main+xml"))
            ),
            OfficeXml.Part("_rels/.rels", OfficeXml.Relationships(("officeDocument", "word/document.xml"))),
            Part("word/document.xml", new XElement(W + "document", new XAttribute(XNamespace.Xmlns + "w", W), body))
        );
    }

    private static XElement WordRun(string text)
    {
        var run = new XElement(
            W + "r",
            new XElement(W + "rPr", new XElement(W + "lang", new XAttribute(W + "val", "ru-RU")))
        );
        foreach (var range in text.AsSpan().SplitAny('\t', FlowText.LineBreak))
        {
            run.Add(WordRuns.Preserved(W + "t", text[range]));
            run.Add(range.End.Value == text.Length ? null : new XElement(W + (text[range.End] == '\t' ? "tab" : "br")));
        }

        return run;
    }

    private static void WriteOdt(Stream target, string[] paragraphs)
    {
        var body = new XElement(
            Odf.Office + "text",
            paragraphs.Select(text => new XElement(Odf.Text + "p", Odf.Spelled(text)))
        );
        var content = new XElement(
            Odf.Office + "document-content",
            new XAttribute(XNamespace.Xmlns + "office", Odf.Office),
            new XAttribute(XNamespace.Xmlns + "text", Odf.Text),
            new XAttribute(XNamespace.Xmlns + "dc", Odf.Dc),
            new XAttribute(Odf.Office + "version", "1.2"),
            new XElement(Odf.Office + "body", body)
        );
        Package.Create(
            target,
            OfficeXml.Part(Package.OdfTypePart, OdtType),
            OfficeXml.Part("META-INF/manifest.xml", Manifest),
            Part("content.xml", content)
        );
    }

    private static void WritePage(Stream target, string[] paragraphs)
    {
        var body = paragraphs
            .Where(text => !string.IsNullOrWhiteSpace(text))
            .Select(text => $"<p>{OfficeXml.Escape(text).Replace($"{FlowText.LineBreak}", "<br>")}</p>\n");
        target.Write("<!doctype html>\n<html lang=\"ru\">\n<meta charset=\"utf-8\">\n"u8);
        target.Write(Encoding.UTF8.GetBytes($"{string.Concat(body)}</html>\n"));
    }

    private static (string Name, Action<TextWriter> Write) Part(string name, XElement root) =>
        (name, writer => root.Save(writer, SaveOptions.DisableFormatting));
}
