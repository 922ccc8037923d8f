using System.Globalization;
using System.Text;

namespace Morphchecker.Edits;

/// <summary>An A line. The correction is kept as it was written, since scorers differ on what -NONE- and || mean.</summary>
internal sealed record M2Edit(
    int Start,
    int End,
    string Type,
    string Correction,
    int Annotator,
    string Comment = M2Edit.None
)
{
    public const string None = "-NONE-";

    public bool IsNoop => Type == "noop" || Start < 0;

    /// <summary>An error that was noticed but not corrected.</summary>
    public bool IsUncorrected => Type is "UNK" or "Um";

    public string[] Words => Correction == None ? [] : M2.Tokens(Correction);

    public static M2Edit Noop(int annotator) => new(-1, -1, "noop", None, annotator);

    // A space keeps the word -NONE- apart from the sign for a deletion.
    public static M2Edit Of(Edit edit, int annotator, bool explain = false) =>
        new(
            edit.Start,
            edit.End,
            edit.Label,
            edit.Correction == None ? None + " " : edit.Correction,
            annotator,
            explain ? edit.Reason.Replace('|', '¦') : None
        );
}

/// <summary>A block of an M2 file.</summary>
/// <param name="Tokens">The original sentence.</param>
/// <param name="Edits">Of all annotators, in the order of the file.</param>
/// <param name="Place">The file and the line of its S, for messages.</param>
internal sealed record M2Sentence(string[] Tokens, List<M2Edit> Edits, string Place = "")
{
    /// <summary>The sentence with one annotator's edits applied, and where each edit lies in both versions.</summary>
    public (string[] Corrected, List<(M2Edit Edit, EditSpan Span)> Spans) Apply(int annotator)
    {
        var corrected = new List<string>();
        var spans = new List<(M2Edit Edit, EditSpan Span)>();
        int done = 0;
        foreach (
            var edit in Edits
                .Where(edit => edit.Annotator == annotator && !edit.IsNoop && !edit.IsUncorrected)
                .OrderBy(edit => edit.Start)
                .ThenBy(edit => edit.End)
        )
        {
            if (edit.Start < done)
            {
                throw new MorphcheckerException(
                    $"{Place}: annotator {annotator}'s edits {spans[^1].Edit.Start} {spans[^1].Edit.End} and {edit.Start} {edit.End} overlap, so they cannot both be applied"
                );
            }

            corrected.AddRange(Tokens[done..edit.Start]);
            spans.Add(
                (edit, new EditSpan(edit.Start, done = edit.End, corrected.Count, corrected.Count + edit.Words.Length))
            );
            corrected.AddRange(edit.Words);
        }

        return ([.. corrected, .. Tokens[done..]], spans);
    }
}

/// <summary>The one reader and writer of M2.</summary>
internal static class M2
{
    private const string Bar = "|||";

    public static string[] Tokens(string sentence) =>
        sentence.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<M2Sentence> Read(IEnumerable<string> lines, string name)
    {
        M2Sentence? sentence = null;
        long number = 0;
        foreach (string raw in lines)
        {
            // Files joined with cat have byte-order marks in the middle.
            string line = raw.TrimStart('\uFEFF');
            number++;
            bool starts = line is "S" or ['S', ' ' or '\t' or '\u00A0', ..];
            if (sentence is not null && (starts || string.IsNullOrWhiteSpace(line)))
            {
                yield return sentence;
                sentence = null;
            }

            if (starts)
            {
                sentence = new M2Sentence(Tokens(line[1..]), [], $"{name}:{number}");
            }
            else if (line is ['A', ' ' or '\t' or '\u00A0', ..])
            {
                (
                    sentence ?? throw new MorphcheckerException($"{name}:{number}: this edit has no S line before it")
                ).Edits.Add(ReadEdit(line[2..], sentence.Tokens.Length, $"{name}:{number}"));
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                throw new MorphcheckerException(
                    $"{name}:{number}: this is not M2: a line must start with \"S \" or \"A \", or be empty"
                );
            }
        }

        if (sentence is not null)
        {
            yield return sentence;
        }
    }

    public static string Format(M2Sentence sentence)
    {
        var text = new StringBuilder("S ").AppendJoin(' ', sentence.Tokens).Append('\n');
        foreach (var edit in sentence.Edits)
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"A {edit.Start} {edit.End}|||{edit.Type}|||{edit.Correction}|||REQUIRED|||{edit.Comment}|||{edit.Annotator}\n"
            );
        }

        return text.Append('\n').ToString();
    }

    // Two fields are taken from the left and three from the right, so a correction may hold bars.
    private static M2Edit ReadEdit(string line, int tokens, string place)
    {
        string[] left = line.Split(Bar, 3);
        string rest = left[^1];
        int annotator = 0;
        string comment = M2Edit.None;
        for (int field = 0; field < 3; field++)
        {
            int bar = left.Length == 3 ? rest.LastIndexOf(Bar, StringComparison.Ordinal) : -1;
            if (bar < 0)
            {
                throw new MorphcheckerException(
                    $"{place}: an edit needs six fields parted by |||: span, type, correction, REQUIRED, -NONE-, annotator"
                );
            }

            if (field == 0 && !int.TryParse(rest.AsSpan(bar + Bar.Length), CultureInfo.InvariantCulture, out annotator))
            {
                throw new MorphcheckerException($"{place}: the last field must be the annotator's number");
            }

            comment = field == 1 ? rest[(bar + Bar.Length)..] : comment;
            rest = rest[..bar];
        }

        if (
            Tokens(left[0]) is not [var first, var second]
            || !int.TryParse(first, CultureInfo.InvariantCulture, out int start)
            || !int.TryParse(second, CultureInfo.InvariantCulture, out int end)
        )
        {
            throw new MorphcheckerException($"{place}: the span must be two whole numbers");
        }

        return (start, end) == (-1, -1) || (start >= 0 && start <= end && end <= tokens)
            ? new M2Edit(start, end, left[1], rest, annotator, comment)
            : throw new MorphcheckerException(
                $"{place}: the span {start} {end} does not fit a sentence of {tokens} tokens"
            );
    }
}
