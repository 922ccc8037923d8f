using System.Globalization;

namespace Morphchecker.Edits;

/// <summary>Whose reading of M2 to follow where the scorers differ.</summary>
internal enum M2Dialect
{
    /// <summary>Every edit must be one that can be applied.</summary>
    Strict,

    /// <summary>A span may lie past the last token.</summary>
    Errant,

    /// <summary>I lines are skipped, S lines in a row share their edits, the sixth field is the annotator.</summary>
    Nus,
}

/// <summary>The one reader of M2.</summary>
/// <param name="name">Of the file, for messages.</param>
/// <param name="dialect">Settles the corner cases.</param>
internal sealed class M2Reader(string name, M2Dialect dialect = M2Dialect.Strict)
{
    private const string Bar = "|||";
    private const string Required = "|||REQUIRED|||";

    /// <summary>Is told of what is read as another scorer reads it, though it must be a mistake.</summary>
    public Action<Message> Warn { get; init; } = _ => { };

    public IEnumerable<M2Sentence> Read(IEnumerable<string> lines)
    {
        var block = new List<M2Sentence>();
        long number = 0;
        foreach (string raw in lines.Append(""))
        {
            // Files joined with cat have byte-order marks in the middle.
            string line = raw.TrimStart('\uFEFF');
            string place = $"{name}:{++number}";
            char kind = KindOf(line, place);
            bool sharesEdits = dialect == M2Dialect.Nus && block is [.., { Edits: [] }];
            if (kind == ' ' || (kind == 'S' && !sharesEdits))
            {
                foreach (var sentence in Shared(block))
                {
                    yield return sentence;
                }

                block.Clear();
            }

            if (kind == 'S')
            {
                block.Add(new M2Sentence(M2.Tokens(line[1..]), [], place));
            }
            else if (kind == 'A')
            {
                var last = block.LastOrDefault() ?? throw Fault("edits.no-sentence", place);
                last.Edits.Add(ReadEdit(line[2..], block.Sum(sentence => sentence.Tokens.Length), place));
            }
        }
    }

    private static MorphcheckerException Fault(string key, string place) => new(new Message(key, ("place", place)));

    private static bool IsNumber(string text, out int number) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out number);

    // The NUS scorer gives each sentence of a block all the edits that end before its own end.
    private static IEnumerable<M2Sentence> Shared(List<M2Sentence> block)
    {
        int end = 0;
        foreach (var sentence in block)
        {
            end += sentence.Tokens.Length;
            yield return sentence == block[^1]
                ? sentence
                : sentence with
                {
                    Edits = block[^1].Edits.ConvertAll(edit => edit.End <= end ? edit : M2Edit.Noop(edit.Annotator)),
                };
        }
    }

    private char KindOf(string line, string place) =>
        line switch
        {
            "S" or ['S' or 'A', ' ' or '\t' or '\u00A0', ..] => line[0],
            ['I', ' ', ..] when dialect == M2Dialect.Nus => 'I',
            _ when string.IsNullOrWhiteSpace(line) => ' ',
            _ => throw Fault("edits.not-m2", place),
        };

    private M2Edit ReadEdit(string line, int tokens, string place)
    {
        if (line.Split(Bar, 3) is not [var span, var type, var rest] || Fields(rest) is not { } fields)
        {
            throw Fault("edits.six-fields", place);
        }

        if (!IsNumber(fields.Annotator, out int annotator))
        {
            throw Fault("edits.no-annotator", place);
        }

        if (M2.Tokens(span) is not [var from, var to] || !IsNumber(from, out int start) || !IsNumber(to, out int end))
        {
            throw Fault("edits.no-span", place);
        }

        if ((start, end) != (-1, -1) && (start < 0 || start > end || end > tokens))
        {
            var misfit = new Message("edits.misfit", ("place", place), ("span", $"{start} {end}"), ("tokens", tokens));
            bool scored =
                dialect == M2Dialect.Errant && start >= 0 && start <= end && end <= tokens + Aligner.MaxTokens;
            Warn(scored ? misfit : throw new MorphcheckerException(misfit));
        }

        return new M2Edit(start, end, type, fields.Correction, annotator, fields.Comment);
    }

    // These are taken from the right, so that a correction may hold bars.
    private (string Correction, string Comment, string Annotator)? Fields(string rest)
    {
        int required = rest.LastIndexOf(Required, StringComparison.Ordinal);
        if (required >= 0 && rest[(required + Required.Length)..].Split(Bar) is [var note, var sixth, .., var last])
        {
            return (rest[..required], note, dialect == M2Dialect.Nus ? sixth : last);
        }

        return
            TakeLast(ref rest) is { } annotator && TakeLast(ref rest) is { } comment && TakeLast(ref rest) is not null
            ? (rest, comment, annotator)
            : null;
    }

    private static string? TakeLast(ref string fields)
    {
        int bar = fields.LastIndexOf(Bar, StringComparison.Ordinal);
        if (bar < 0)
        {
            return null;
        }

        string last = fields[(bar + Bar.Length)..];
        fields = fields[..bar];
        return last;
    }
}
