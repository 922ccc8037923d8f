using System.Text;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Office;

/// <summary>An RTF file. The libraries for it do not say where a letter stands, which a correction needs.</summary>
internal sealed class RtfFile : RichFile
{
    /// <summary>Room for a byte-order mark and a few empty lines.</summary>
    private const int MostBytesBefore = 32;

    private readonly byte[] bytes;
    private readonly RtfReader reader;

    public RtfFile(RichSource source)
        : base(source)
    {
        bytes = new byte[source.Stream.Length];
        source.Stream.ReadExactly(bytes);
        int start = bytes.AsSpan(0, Math.Min(bytes.Length, MostBytesBefore)).IndexOf(@"{\rtf"u8);
        reader = new RtfReader(bytes, Text);
        reader.Read(start >= 0 ? start : throw source.Damaged());
    }

    /// <summary>Text as a group of its own, which means the same whatever stands before it.</summary>
    public static string Escape(string text)
    {
        var escaped = text.Select(c =>
            c switch
            {
                '\\' or '{' or '}' => $@"\{c}",
                '\n' => "\\par\n",
                '\t' => @"\tab ",
                FlowText.LineBreak => @"\line ",
                >= ' ' and <= '~' => $"{c}",
                _ => $@"\u{(short)c}\'3f",
            }
        );
        return $@"{{\uc1 {string.Concat(escaped)}}}";
    }

    public override void Write(Stream target, List<Mark> marks, Marking marking)
    {
        string text = Text.From(0);
        var changes = marks.SelectMany(mark => mark.Changes).SelectMany(change => InBytes(change, text));
        int done = 0;
        foreach (var (start, end, added) in changes.OrderBy(change => change.Start))
        {
            target.Write(bytes, done, Math.Max(0, start - done));
            target.Write(Encoding.ASCII.GetBytes(added == "" ? "{}" : Escape(added)));
            done = Math.Max(done, end);
        }

        target.Write(bytes, done, bytes.Length - done);
    }

    private IEnumerable<Change> InBytes(Change change, string text)
    {
        if (change.Start < change.End)
        {
            return Enumerable
                .Range(change.Start, change.End - change.Start)
                .Select(i => new Change(
                    reader.Spans[i].Start,
                    reader.Spans[i].End,
                    i == change.Start ? change.Text : ""
                ));
        }

        int at = change.Start;
        bool canFollow = at > 0 && reader.Spans[at - 1].IsProse;
        bool continuesWord = canFollow && char.IsLetter(text[at - 1]) && char.IsLetter(change.Text[0]);
        int place =
            continuesWord || (canFollow && !reader.Spans[at].IsProse)
                ? reader.Spans[at - 1].End
                : reader.Spans[at].Start;
        return [new Change(place, place, change.Text)];
    }
}
