using System.Text.RegularExpressions;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Markups;

/// <summary>Takes the speech out of SRT and WebVTT. A sentence may run over lines and cues.</summary>
internal sealed partial class SubtitleProse(string source)
{
    private readonly Prose prose = new(new SubtitleMarkup());
    private SourceLine? last;

    public static Prose Of(string source, string name)
    {
        var reader = new SubtitleProse(source);
        bool isWebVtt = source.AsSpan().TrimStart().StartsWith("WEBVTT");
        return reader.ReadCues(isWebVtt) > 0 || isWebVtt || string.IsNullOrWhiteSpace(source)
            ? reader.prose
            : throw new MorphcheckerException(new Message("files.no-cues", ("file", name)));
    }

    [GeneratedRegex(@"^\s*([0-9][0-9:,.]*)\s*-->")]
    private static partial Regex Timing();

    // A gloss with its text; a tag; a note on position or colour.
    [GeneratedRegex(@"\G(<rt>[^<\r\n]{0,200}(</rt>)?|</?[A-Za-z0-9][^<>\r\n]{0,200}>|\{[\\A-Za-z][^{}\r\n]{0,200}\})")]
    private static partial Regex Tag();

    private int ReadCues(bool isWebVtt)
    {
        var lines = SourceLine.Split(source).ConvertAll(line => line.Trimmed(source));
        bool IsTiming(int index) => index < lines.Count && Timing().IsMatch(lines[index].In(source));
        int count = 0;
        bool inCue = false;
        bool isFirst = false;
        foreach (var (index, line) in lines.Index())
        {
            if (IsTiming(index))
            {
                count++;
                int number =
                    !isWebVtt && index > 0 && int.TryParse(lines[index - 1].In(source), out int own) ? own : count;
                string time = Timing().Match(source[line.Start..line.End]).Groups[1].Value;
                prose.Enter(new Place { Cue = number, Time = time }, line.Start);
                (inCue, isFirst) = (true, true);
            }
            else if (line.Start == line.End)
            {
                // What follows an empty line in WebVTT is a note or a style; in SRT, players still show it.
                inCue &= !isWebVtt;
            }
            else if (inCue && !(IsTiming(index + 1) && int.TryParse(line.In(source), out _)))
            {
                AddLine(line, isFirst);
                isFirst = false;
            }
        }

        return count;
    }

    private void AddLine(SourceLine line, bool startsCue)
    {
        int first = line.Start;
        bool newVoice = false;
        for (int length; first < line.End && (length = TagLength(first)) > 0; first += length)
        {
            newVoice |= source.AsSpan(first).StartsWith("<v");
        }

        char opening = first < line.End ? source[first] : ' ';
        bool hasDash = opening is '-' or '–' or '—';
        bool goesOn = char.IsLower(opening);
        if (hasDash || (newVoice && !goesOn))
        {
            prose.Break();
        }
        else if (last is { } before)
        {
            Action<int, int> add = startsCue && !goesOn ? prose.LineBreak : prose.Wrap;
            add(before.End, before.Next);
        }

        last = line;
        for (int i = first, length; i < line.End; i += length)
        {
            // The dash of a speaker is the format's own.
            prose.Locks = hasDash && i == first;
            length = AddAt(i, line.End);
        }

        prose.Locks = false;
    }

    private int AddAt(int at, int end)
    {
        if (TagLength(at) is > 0 and var tag)
        {
            return tag;
        }

        if (source.AsSpan(at..end).StartsWith(@"\N"))
        {
            prose.LineBreak(at, at + 2);
            return 2;
        }

        var (length, text) = HtmlProse.EntityAt(source, at, end) ?? (1, source[at..(at + 1)]);
        prose.Add(text, at, at + length);
        return length;
    }

    private int TagLength(int at) => source[at] is '<' or '{' ? Tag().Match(source, at).Length : 0;

    private sealed class SubtitleMarkup : Markup
    {
        private const string Arrow = "-->";

        public override string? Escape(string text, Block block) => text.AsSpan().ContainsAny("<>&{}") ? null : text;

        public override bool Survives(Block block, List<Change> changes)
        {
            int from = Math.Max(0, changes[0].Start - Arrow.Length);
            int to = Math.Min(block.Source.Length, changes[^1].End + Arrow.Length);
            return block.Apply(changes, from, to).AsSpan().Count(Arrow) == block.Source.AsSpan(from..to).Count(Arrow);
        }
    }
}
