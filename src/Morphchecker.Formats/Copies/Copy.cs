using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;
using Morphchecker.Text;

namespace Morphchecker.Formats.Copies;

/// <summary>Writes a corrected, tracked or commented copy of a document from its blocks, given in order.</summary>
/// <param name="target">Left open.</param>
/// <param name="document">What the blocks were read from.</param>
/// <param name="options">What the copy holds.</param>
/// <param name="name">Its extension names the format of the copy. Null for that of the document.</param>
internal sealed class Copy(Stream target, Document document, CopyOptions options, string? name = null)
{
    private readonly List<CheckedBlock> held = [];
    private bool started;

    /// <summary>Whether text goes out in UTF-8 and not in the document's encoding.</summary>
    public bool Recodes { get; init; }

    /// <summary>Whether the copy differs from the document.</summary>
    public bool IsChanged { get; private set; }

    // It is asked for once reading has begun, since the content of a file may overrule its name.
    private string Format => field ??= CopyFormats.Choose(document, name, options);

    private bool IsStreamed => Format == Kinds.Text || (Format == document.Kind && !Kinds.IsRich(Format));

    public static void Write(
        Stream target,
        Document document,
        IEnumerable<CheckedBlock> blocks,
        CopyOptions options,
        string? name = null
    )
    {
        var copy = new Copy(target, document, options, name);
        foreach (var block in blocks)
        {
            copy.Add(block);
        }

        copy.Finish();
    }

    public void Add(CheckedBlock block)
    {
        if (!IsStreamed)
        {
            held.Add(block);
            return;
        }

        var encoding = Recodes ? EncodingDetector.Utf8 : document.Encoding;
        var changes = block.Block.Changes(block.Findings, own => Encodable(own, encoding));
        string text = block.Block.Apply(changes);
        target.Write(started || Recodes ? [] : document.Mark);
        target.Write(encoding.GetBytes(Kinds.IsRich(document.Kind) ? AsPlainText(text) : text));
        IsChanged |= changes.Count > 0;
        started = true;
    }

    public void Finish()
    {
        if (IsStreamed)
        {
            target.Write(started ? [] : document.Mark);
        }
        else if (Format == document.Kind)
        {
            using var file = document.OpenRich();
            WriteMarked(file, held);
        }
        else if (Format is Kinds.Csv or Kinds.Xlsx)
        {
            TableCopies.Write(target, document, Corrected(held), name!);
        }
        else
        {
            WriteAnew([.. held.Select(block => block with { Block = Paragraphs.Of(block.Block) })]);
        }
    }

    private static string Corrected(List<CheckedBlock> blocks) =>
        string.Concat(blocks.Select(block => block.Block.Apply(block.Block.Changes(block.Findings))));

    private static string AsPlainText(string text) =>
        Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text.Replace(FlowText.LineBreak, '\n')));

    // Of the code pages, only Windows-1251 is sure to have a dash.
    private static List<Change>? Encodable(List<Change> changes, Encoding encoding)
    {
        if (encoding is UTF8Encoding or UnicodeEncoding or UTF32Encoding)
        {
            return changes;
        }

        string Respelled(string text) => encoding.CodePage == 1251 ? text : text.Replace('—', '-').Replace('–', '-');
        var respelled = changes.ConvertAll(change => change with { Text = Respelled(change.Text) });
        try
        {
            respelled.ForEach(change => encoding.GetByteCount(change.Text));
            return respelled;
        }
        catch (EncoderFallbackException)
        {
            return null;
        }
    }

    private void WriteAnew(List<CheckedBlock> blocks)
    {
        if (!Kinds.TakesMarks(Format))
        {
            NewFiles.Write(target, Format, Corrected(blocks));
            return;
        }

        var blank = new MemoryStream();
        NewFiles.Write(blank, Format, string.Concat(blocks.Select(block => block.Block.Source)));
        blank.Position = 0;
        using var file = RichFile.Open(new RichSource(blank, document.Name, Format, long.MaxValue), [], null);
        WriteMarked(file, blocks);
    }

    private void WriteMarked(RichFile file, List<CheckedBlock> blocks)
    {
        string checkedText = string.Concat(blocks.Select(block => block.Block.Source));
        if (!file.Text.From(0).AsSpan().TrimEnd('\n').SequenceEqual(checkedText.AsSpan().TrimEnd('\n')))
        {
            throw new MorphcheckerException(new Message("files.changed", ("file", document.Name)));
        }

        var marks = new List<Mark>();
        int start = 0;
        foreach (var (block, _, findings) in blocks)
        {
            var shown = options.OnlyComments ? findings : block.Applicable(findings);
            marks.AddRange(shown.Select(finding => Mark.Of(finding, block, start, options)));
            start += block.Source.Length;
        }

        bool tracks = options.Kind == CopyKind.Tracked || (options.Kind == CopyKind.Corrected && file.TracksChanges);
        IsChanged = marks.Exists(mark => tracks || options.OnlyComments || mark.Changes.Count > 0);
        file.Write(target, marks, new Marking(OfficeXml.Legal(options.Author), tracks, options.OnlyComments));
    }
}
