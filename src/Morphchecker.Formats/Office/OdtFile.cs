using System.Xml;
using System.Xml.Linq;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>An OpenDocument text: its body, notes, frames, headers and footers, and marked copies of it.</summary>
internal sealed class OdtFile : RichFile
{
    private readonly Package package;
    private readonly XElement body;
    private readonly OdtReader reader;
    private readonly List<XElement> stories = [];

    public OdtFile(RichSource source, Revisions? revisions)
        : base(source, revisions)
    {
        package = new Package(source);
        if (IsEncrypted())
        {
            throw source.Encrypted();
        }

        var content = package.Load("content.xml") ?? throw source.Damaged();
        var common = package.Load("styles.xml");
        body = content.Element(Odf.Office + "body")?.Element(Odf.Office + "text") ?? throw source.Damaged();
        reader = new OdtReader(Text, revisions);
        stories.Add(body);
        reader.Read(body, new OdtStyles(content, common));
        if (common is not null)
        {
            ReadMargins(common);
        }
    }

    public override bool TracksChanges =>
        body.Element(Odf.Text + "tracked-changes") is { } changes
        && (string?)changes.Attribute(Odf.Text + "track-changes") != "false";

    public override void Write(Stream target, List<Mark> marks, Marking marking)
    {
        marking = marking.Dated(package.Load("meta.xml")?.Descendants(Odf.Dc + "date").FirstOrDefault()?.Value);
        var editor = new OdtEditor(reader.Pieces, Text.From(0), marking, stories);
        var earlier = new EarlierComments(reader.Comments);
        foreach (var mark in marks)
        {
            if (
                (marking.Tracks || marking.Comments)
                && reader.Pieces.Cut(mark.Start, mark.End) is [var first, ..] marked
            )
            {
                string[] lines = first.Proxy is null ? mark.Comment : mark.QuotedComment;
                if (!earlier.Take(first.Proxy is null ? first.Start : null, lines))
                {
                    editor.Comment(marked, lines);
                }
            }

            (marking.Tracks ? mark.WordChanges : mark.Changes).ForEach(editor.Apply);
        }

        editor.Finish();
        package.Save(target);
    }

    private bool IsEncrypted()
    {
        try
        {
            var entries = package.Load("META-INF/manifest.xml")?.Descendants() ?? [];
            return entries.Any(element => element.Name.LocalName == "encryption-data");
        }
        catch (MorphcheckerException e) when (e.InnerException is XmlException)
        {
            // The manifests of old files leave their namespace to a DTD. The text does not depend on them.
            return false;
        }
    }

    private void ReadMargins(XElement common)
    {
        var styles = new OdtStyles(common, common);
        var margins = common.Descendants(Odf.Style + "master-page").Elements();
        foreach (var margin in margins.Where(margin => (string?)margin.Attribute(Odf.Style + "display") != "false"))
        {
            if (margin.Name.LocalName.Split('-')[0] is (Parts.Header or Parts.Footer) and var part)
            {
                stories.Add(margin);
                reader.Read(margin, styles, part);
            }
        }
    }
}
