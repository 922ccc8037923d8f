using System.Globalization;
using System.Text;

namespace Morphchecker.Edits;

/// <summary>An A line. The correction is kept as written, since scorers differ on what -NONE- and || mean.</summary>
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

    public string[] Words => WordsOf(Correction);

    /// <summary>The corrections that || parts, as the NUS scorer reads them.</summary>
    public string[][] Alternatives => Array.ConvertAll(Correction.Split("||"), WordsOf);

    /// <summary>Bars with nothing beside them are the user's text.</summary>
    public bool HasAlternatives => Correction.Split("||") is [_, _, ..] parts && !parts.Any(string.IsNullOrWhiteSpace);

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

    private static string[] WordsOf(string correction) => correction == None ? [] : M2.Tokens(correction);
}

/// <summary>A block of an M2 file.</summary>
/// <param name="Tokens">The original sentence.</param>
/// <param name="Edits">Of all annotators, in the order of the file.</param>
/// <param name="Place">The file and the line of its S, for messages.</param>
internal sealed record M2Sentence(string[] Tokens, List<M2Edit> Edits, string Place = "")
{
    /// <summary>The sentence with one annotator's edits applied, and where each edit lies in both versions.</summary>
    public (string[] Corrected, List<(M2Edit Edit, EditSpan Span)> Spans) Apply(
        int annotator,
        bool firstAlternative = false
    )
    {
        var corrected = new List<string>();
        var spans = new List<(M2Edit Edit, EditSpan Span)>();
        var own = Edits.Where(edit => edit.Annotator == annotator && !edit.IsNoop && !edit.IsUncorrected);
        int done = 0;
        foreach (var edit in own.OrderBy(edit => (edit.Start, edit.End)))
        {
            if (edit.Start < done)
            {
                throw Overlap(spans[^1].Edit, edit);
            }

            string[] words = firstAlternative && edit.HasAlternatives ? edit.Alternatives[0] : edit.Words;
            corrected.AddRange(Tokens[done..edit.Start]);
            spans.Add((edit, new EditSpan(edit.Start, edit.End, corrected.Count, corrected.Count + words.Length)));
            corrected.AddRange(words);
            done = edit.End;
        }

        return ([.. corrected, .. Tokens[done..]], spans);
    }

    private MorphcheckerException Overlap(M2Edit first, M2Edit second) =>
        new(
            new Message(
                "edits.overlap",
                ("place", Place),
                ("annotator", first.Annotator),
                ("first", $"{first.Start} {first.End}"),
                ("second", $"{second.Start} {second.End}")
            )
        );
}

/// <summary>The format of ERRANT and the NUS scorer.</summary>
internal static class M2
{
    public static string[] Tokens(string sentence) =>
        sentence.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static IEnumerable<M2Sentence> Read(IEnumerable<string> lines, string name) =>
        new M2Reader(name).Read(lines);

    public static string Format(M2Sentence sentence)
    {
        var text = new StringBuilder("S ").AppendJoin(' ', sentence.Tokens).Append('\n');
        foreach (var edit in sentence.Edits)
        {
            text.Append(CultureInfo.InvariantCulture, $"A {edit.Start} {edit.End}|||{edit.Type}|||{edit.Correction}");
            text.Append(CultureInfo.InvariantCulture, $"|||REQUIRED|||{edit.Comment}|||{edit.Annotator}\n");
        }

        return text.Append('\n').ToString();
    }
}
