using System.Text.RegularExpressions;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Markups;

/// <summary>Takes the prose out of a commit message: no comments, diff, trailers or code.</summary>
internal static partial class CommitProse
{
    public static Prose Of(string source)
    {
        var prose = new Prose(Markup.None);
        bool hasSubject = false;
        bool inFence = false;
        bool inParagraph = false;
        foreach (var line in SourceLine.Split(source))
        {
            var text = line.In(source);
            if (Scissors().IsMatch(text))
            {
                break;
            }

            bool isFence = text.StartsWith("```");
            bool isCode = inFence || isFence || (!inParagraph && (text.StartsWith("    ") || text.StartsWith('\t')));
            inFence ^= isFence;
            inParagraph = !isCode && !text.IsWhiteSpace() && text[0] != '#' && !(hasSubject && Trailer().IsMatch(text));
            if (inParagraph)
            {
                AddLine(prose, source, line.Trimmed(source));
            }

            if (!inParagraph || !hasSubject)
            {
                prose.Break();
            }

            hasSubject |= inParagraph;
        }

        return prose;
    }

    private static void AddLine(Prose prose, string source, SourceLine line)
    {
        int done = line.Start;
        foreach (var code in Code().EnumerateMatches(line.In(source)))
        {
            prose.Copy(source, done, line.Start + code.Index);
            done = line.Start + code.Index + code.Length;
            prose.AddOpaque(line.Start + code.Index, done);
        }

        prose.Copy(source, done, line.End);
        if (line.Next > line.End)
        {
            prose.LineBreak(line.End, line.Next);
        }
    }

    [GeneratedRegex("^(. -+ >8 -+|diff --git )")]
    private static partial Regex Scissors();

    [GeneratedRegex("^([A-Z][A-Za-z]*(-[A-Za-z]+)+|Fixes|Closes|Refs|Cc): ")]
    private static partial Regex Trailer();

    [GeneratedRegex("`[^`]+`")]
    private static partial Regex Code();
}
