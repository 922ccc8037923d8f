using System.Buffers;

namespace Morphchecker.Text;

/// <summary>Whether a word has its capital wherever it stands.</summary>
internal delegate bool NameTest(ReadOnlySpan<char> word);

/// <summary>
/// Decides whether a line break ends a sentence. It never looks past the end of a sentence that is also the end of
/// a line, so a text that is cut there is read as the whole is.
/// </summary>
/// <param name="Mode">What the user says of the text.</param>
/// <param name="IsName">Without it, any capital that opens a line may be a name's.</param>
internal readonly record struct LineEnds(LineBreaks Mode, NameTest? IsName = null)
{
    /// <summary>The end of a wrapped sentence is looked for this far ahead, in characters.</summary>
    public const int Lookahead = 600;

    /// <summary>Nobody wraps a text narrower than this.</summary>
    private const int LeastWidth = 28;

    /// <summary>In proportional type, full lines differ in their number of letters by about this share.</summary>
    private const float Raggedness = 0.15f;

    private const int WordsOfClause = 3;
    private const string Blanks = " \t\u00A0";
    private const string Bullets = "•◦▪●■·‣*+#|>";

    private static readonly SearchValues<char> Rulers = SearchValues.Create("-=_*~ ");

    /// <summary>Whether a word may be hyphenated over a line end.</summary>
    public bool JoinsWords => Mode != LineBreaks.Sentences;

    public static bool IsBreak(char c) => c is (>= '\n' and <= '\r') or '\u0085' or '\u2028' or '\u2029';

    // Two simple searches are several times as fast as one for all seven characters.
    public static int NextBreak(ReadOnlySpan<char> text)
    {
        int usual = text.IndexOfAnyInRange('\n', '\r');
        int rare = (usual < 0 ? text : text[..usual]).IndexOfAny('\u0085', '\u2028', '\u2029');
        return rare < 0 ? usual : rare;
    }

    public static int LastBreak(ReadOnlySpan<char> text)
    {
        int usual = text.LastIndexOfAnyInRange('\n', '\r');
        int rare = text[(usual + 1)..].LastIndexOfAny('\u0085', '\u2028', '\u2029');
        return rare < 0 ? usual : usual + 1 + rare;
    }

    /// <summary>Where the line after the break at <paramref name="at"/> starts.</summary>
    public static int After(ReadOnlySpan<char> text, int at) => at + (text[at..] is ['\r', '\n', ..] ? 2 : 1);

    /// <summary>Whether the break ends a sentence in every mode: it parts paragraphs, or follows a full stop.</summary>
    public static bool IsSure(ReadOnlySpan<char> text, int at) => IsSure(text[..at], text[at], text[After(text, at)..]);

    /// <param name="text">Whole lines.</param>
    /// <param name="at">Where a line break starts.</param>
    public bool EndsSentence(ReadOnlySpan<char> text, int at) =>
        Mode == LineBreaks.Sentences || IsSure(text, at) || (Mode == LineBreaks.Auto && !IsWrap(text, at));

    private bool IsWrap(ReadOnlySpan<char> text, int at)
    {
        int start = LastBreak(text[..at]) + 1;
        var rest = text[After(text, at)..];
        var above = text[start..at].Trim(Blanks);
        var below = FirstLine(rest).Trim(Blanks);
        if (IsLayout(above, below))
        {
            return false;
        }

        if (FullStops.IsDangling(above))
        {
            return !IsVerse(text[..start], above, rest) || IsName?.Invoke(FirstWord(below)) == true;
        }

        if (ContinuesSentence(below))
        {
            return above[^1] is ':' or ';' ? IsFull(above, below) && StopsSoon(rest) : IsProse(above, rest);
        }

        // A capital or a figure may go on with a sentence, but only a full line was cut for want of room.
        bool ownCapital = !Letters.IsRussian(below[0]) || IsName?.Invoke(FirstWord(below)) != false;
        return ownCapital && IsFull(above, below) && StopsSoon(rest) && !IsVerse(text[..start], above, rest);
    }

    // Headings, rows of a table and the items of a list.
    private static bool IsLayout(ReadOnlySpan<char> above, ReadOnlySpan<char> below) =>
        above[0] is '#' or '|'
        || above.Contains('\t')
        || (below.Contains('\t') && !StartsItem(above))
        || !above.ContainsAnyExcept(Rulers)
        || !below.ContainsAnyExcept(Rulers)
        || (Bullets.Contains(below[0]) && below is [_, ' ' or '\t' or '#', ..])
        || (StartsItem(below) && (StartsItem(above) || above[^1] is ':' or ';' or '.' || !IsFull(above, below)));

    // "- ", "12. ", "3) " or "б) ". A wrapped line may start so by chance.
    private static bool StartsItem(ReadOnlySpan<char> line)
    {
        int digits = Math.Max(0, line.IndexOfAnyExceptInRange('0', '9'));
        return line is ['-' or '–' or '•' or '*', ' ' or '\t', ..] or [_, ')', ' ' or '\t', ..]
            || (digits is 1 or 2 && line[digits..] is ['.' or ')', ' ' or '\t', ..]);
    }

    private static bool ContinuesSentence(ReadOnlySpan<char> line) =>
        line.TrimStart("«\"“„(—–- ") is [var first, ..]
        && (char.IsLower(first) || first is ',' or ')' or '»' or Tokenizer.Opaque);

    // Lists of words and unpunctuated sentences, one to a line, start with small letters too.
    private static bool IsProse(ReadOnlySpan<char> above, ReadOnlySpan<char> rest)
    {
        bool clause = above.Count(' ') + 1 >= WordsOfClause;
        bool punctuated = char.IsUpper(above[0]) || above.ContainsAny(",.!?");
        return StopsSoon(rest) ? punctuated || above.Contains(' ') : clause && punctuated;
    }

    // Whether the next word would not have fitted.
    private static bool IsFull(ReadOnlySpan<char> above, ReadOnlySpan<char> below)
    {
        int wanted = above.Length + 1 + (below.IndexOf(' ') is >= 0 and var space ? space : below.Length);
        return wanted >= LeastWidth && wanted > below.Length * (1 - Raggedness);
    }

    private static bool StopsSoon(ReadOnlySpan<char> rest)
    {
        rest = rest[..Math.Min(rest.Length, Lookahead)];
        int stop = rest.IndexOfAny(FullStops.Marks);
        for (int at = 0; at < stop && NextBreak(rest[at..stop]) is >= 0 and var length; at = After(rest, at + length))
        {
            if (IsSure(rest, at + length))
            {
                return false;
            }
        }

        return stop >= 0;
    }

    // Three lines running start with a capital, and no full stop explains it.
    private static bool IsVerse(ReadOnlySpan<char> earlier, ReadOnlySpan<char> above, ReadOnlySpan<char> rest)
    {
        var below = FirstLine(rest);
        if (!char.IsUpper(above[0]) || below.TrimStart(Blanks) is not [var first, ..] || !char.IsUpper(first))
        {
            return false;
        }

        int previous = earlier.Length - (earlier.EndsWith("\r\n") ? 2 : 1);
        return (previous > 0 && !IsSure(earlier[..previous], earlier[previous], above))
            || (below.Length < rest.Length && !IsSure(rest, below.Length) && StartsWithCapital(rest, below.Length));
    }

    private static bool IsSure(ReadOnlySpan<char> before, char lineBreak, ReadOnlySpan<char> after)
    {
        before = before.TrimEnd(Blanks);
        after = after.TrimStart(Blanks);
        return lineBreak is '\u2029' or '\f'
            || before.IsEmpty
            || after.IsEmpty
            || IsBreak(before[^1])
            || IsBreak(after[0])
            || (FullStops.Closes(before) && FullStops.Opens(after));
    }

    private static bool StartsWithCapital(ReadOnlySpan<char> text, int lineBreak) =>
        text[After(text, lineBreak)..].TrimStart(Blanks) is [var first, ..] && char.IsUpper(first);

    private static ReadOnlySpan<char> FirstLine(ReadOnlySpan<char> text) =>
        NextBreak(text) is >= 0 and var end ? text[..end] : text;

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> line) => line[..Letters.WordLength(line)];
}
