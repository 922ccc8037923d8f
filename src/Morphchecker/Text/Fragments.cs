namespace Morphchecker.Text;

/// <summary>
/// Finds Russian letters that are not a word by the way they are written, so that nothing corrects them.
/// </summary>
internal static class Fragments
{
    /// <summary>As long as -ница or -ными.</summary>
    private const int LongestEnding = 4;

    /// <summary>As long as -овский, which is written after a hyphen.</summary>
    private const int LongestSuffix = 7;

    private const int LongestAlternative = 3;
    private const int LongestStammer = 3;
    private const int LongestShortening = 5;
    private const int SyllablesOfDictation = 3;
    private const string ThingEnds = "»”“\"`'’$%+#>)]}°²³™®*_";
    private const string GapMarks = "._…*?";

    /// <summary>Joins the tokens of one run without spaces into a fragment, if they are one.</summary>
    /// <param name="text">The whole text, since the next word may decide.</param>
    /// <param name="tokens">Those of the run are at the end.</param>
    /// <param name="from">The first of them.</param>
    public static void Mark(ReadOnlySpan<char> text, List<Token> tokens, int from)
    {
        for (int i = from; i < tokens.Count; i++)
        {
            var token = tokens[i];
            if (token.Kind != TokenKind.Word && !IsBlank(text, token))
            {
                continue;
            }

            var (start, end) = Extent(text, token, tokens[from].Start, tokens[^1].End);
            if (end > start)
            {
                i = Merge(tokens, from, start, end);
            }
        }
    }

    private static (int Start, int End) Extent(ReadOnlySpan<char> text, Token token, int runStart, int runEnd)
    {
        var word = token.In(text);
        var before = text[runStart..token.Start];
        var after = text[token.End..];
        if (token.Kind != TokenKind.Word)
        {
            return (token.Start, token.End + RunLength(after, "_"));
        }

        if (IsEndingOfThing(before, word) || FollowsGap(before, word) || FollowsOptionalStart(before))
        {
            return (runStart, token.End + TailLength(text[token.End..runEnd]));
        }

        if (TailLength(text[token.End..runEnd]) is > 0 and var tail)
        {
            return (token.Start, token.End + tail);
        }

        if (IsSuspended(after))
        {
            return (token.Start, token.End + 1);
        }

        if (before is "-" && char.IsLower(word[0]) && runStart > 0 && !LineEnds.IsBreak(text[runStart - 1]))
        {
            // A morph that is quoted: суффикс -ник, корень -лож-.
            return (runStart, token.End + (after is ['-', ..] ? 1 : 0));
        }

        bool alone = IsStammered(word) || IsBrokenOff(word, after) || IsShortened(word, after) || IsCue(text, token);
        return alone ? (token.Start, token.End) : default;
    }

    // `parser`у, «Титаник»е, C++-ом, 5%-ный.
    private static bool IsEndingOfThing(ReadOnlySpan<char> before, ReadOnlySpan<char> word)
    {
        bool hyphen = before is [_, .., var last] && Letters.IsHyphen(last);
        before = hyphen ? before[..^1] : before;
        return char.IsLower(word[0])
            && word.Length <= (hyphen ? LongestSuffix : LongestEnding)
            && before is [.., var end]
            && ThingEnds.Contains(end)
            && HasLetterOrDigit(before);
    }

    // The first letters are left out: ..кзамен, __бака. Three dots are a pause.
    private static bool FollowsGap(ReadOnlySpan<char> before, ReadOnlySpan<char> word) =>
        char.IsLower(word[0]) && (before is ".." || (before is [.., '_', '_'] && word.Length > 0));

    // (по)читать, [о]на.
    private static bool FollowsOptionalStart(ReadOnlySpan<char> before) =>
        before is ['(' or '[', .., var letter, ')' or ']']
        && before.Length <= LongestEnding + 2
        && Letters.IsRussian(letter);

    // What is glued to a word and belongs to it: студент(ка), пришёл/ла, м..локо, в школ__, пр(е/и)бывать.
    private static int TailLength(ReadOnlySpan<char> rest)
    {
        int length = 0;
        while (length < rest.Length && PartLength(rest[length..]) is > 0 and var part)
        {
            length += part;
            length += Letters.WordLength(rest[length..]);
        }

        return length;
    }

    private static int PartLength(ReadOnlySpan<char> rest)
    {
        if (rest[0] is '(' or '[' or '<')
        {
            int close = rest.IndexOfAny(')', ']', '>');
            return close > 0 && IsOptional(rest[1..close]) ? close + 1 : 0;
        }

        if (rest[0] == '/')
        {
            int marks = rest is [_, '-', ..] ? 2 : 1;
            int letters = Letters.WordLength(rest[marks..]);
            return letters > 0 && char.IsLower(rest[marks]) && (letters <= LongestAlternative || marks == 2)
                ? marks
                : 0;
        }

        int gap = RunLength(rest, GapMarks);
        bool inside = gap < rest.Length && char.IsLower(rest[gap]);
        return rest[..gap] switch
        {
            ".." or ['_', '_', ..] => inside || rest[0] == '_' || gap == rest.Length ? gap : 0,
            "." or "?" => 0,
            "_" => 1,
            _ => inside ? gap : 0,
        };
    }

    // An ending, a choice of letters or a gap, and not a remark that lacks the space before its bracket.
    private static bool IsOptional(ReadOnlySpan<char> inner)
    {
        foreach (var range in inner.SplitAny('/', ','))
        {
            var choice = inner[range].TrimStart('-');
            bool letters = choice.Length <= LongestEnding && !choice.ContainsAnyExceptInRange('а', 'ё');
            if (!letters && choice.ContainsAnyExcept(GapMarks))
            {
                return false;
            }
        }

        return true;
    }

    // пяти- и шестилетние; одно-, двух- или трёхкомнатные.
    private static bool IsSuspended(ReadOnlySpan<char> after)
    {
        if (after is not [var hyphen, var next, ..] || !Letters.IsHyphen(hyphen))
        {
            return false;
        }

        var rest = after[1..].TrimStart();
        return next is ',' or '/' or ')' or '»'
            || rest[..Letters.WordLength(rest)] is "и" or "или" or "либо" or "да" or "до";
    }

    // Н-нет, п-п-привет, да-а-а, о-очень, мо-ло-ко.
    private static bool IsStammered(ReadOnlySpan<char> word)
    {
        if (!word.Contains('-') || Hyphenation.IsBroken(word))
        {
            return false;
        }

        string[] parts = Letters.Key(word).Split('-');
        bool Echoes(string part, string next) =>
            part.Length > 0
            && next.Length > 0
            && (
                (
                    part.Length <= LongestStammer
                    && part != "по"
                    && part != next
                    && next.StartsWith(part, StringComparison.Ordinal)
                )
                || (next.Length == 1 && next[0] == part[^1])
                || (
                    part[^1] == next[0]
                    && Letters.IsVowel(next[0])
                    && part.Length <= LongestStammer
                    && part != "по"
                    && part != "во"
                    && part != "кое"
                )
            );
        return parts.Zip(parts.Skip(1), Echoes).Contains(true)
            || (parts.Length >= SyllablesOfDictation && parts.All(part => part.Count(Letters.IsVowel) == 1));
    }

    // The speaker stops and starts the word again: невоз... невозможно. An exercise leaves an ending out: в школ… .
    private static bool IsBrokenOff(ReadOnlySpan<char> word, ReadOnlySpan<char> after)
    {
        int dots = after is ['…', ..] ? 1 : RunLength(after, ".");
        if (dots == 0 || (dots == 1 && after[0] == '.'))
        {
            return false;
        }

        var rest = after[dots..].TrimStart();
        var next = rest[..Letters.WordLength(rest)];
        return (next.Length > word.Length && next.StartsWith(word, StringComparison.OrdinalIgnoreCase))
            || (EndsInConsonant(word) && rest is [var first, ..] && (char.IsLower(first) || first is ',' or '.'));
    }

    // из нем. языка; муж. рода; (разг.). Words are shortened at a consonant.
    private static bool IsShortened(ReadOnlySpan<char> word, ReadOnlySpan<char> after)
    {
        if (after is not ['.', not '.', ..] || word.Length == 1)
        {
            return false;
        }

        var rest = after[1..].TrimStart();
        var next = rest[..Letters.WordLength(rest)];
        bool goesOn = after[1] is ',' or ';' or ':' || (next is [var first, ..] && char.IsLower(first));
        return FullStops.IsAbbreviation(word)
            ? goesOn || after[1] == ')' || (rest is [var figure, ..] && char.IsDigit(figure))
            : goesOn && word.Length <= LongestShortening && EndsInConsonant(word) && !FullStops.IsOpeningWord(next);
    }

    // The dictionary form that an exercise gives after its gap: в ___ (Москва).
    private static bool IsCue(ReadOnlySpan<char> text, Token token) =>
        text[..token.Start] is [.., '_' or '…', ' ', '('] or [.., '.', '.', ' ', '('] or [.., '_', '(']
        && text[token.End..] is [')' or ',' or '/', ..];

    private static bool IsBlank(ReadOnlySpan<char> text, Token token) =>
        text[token.Start..] is ['_', '_', ..]
        && !HasLetterOrDigit(
            text.Slice(token.Start, Math.Min(text.Length - token.Start, RunLength(text[token.Start..], "_") + 1))
        );

    private static bool EndsInConsonant(ReadOnlySpan<char> word) =>
        char.ToLowerInvariant(word[^1]) is var last && !Letters.IsVowel(last) && last is not ('ь' or 'й');

    private static int RunLength(ReadOnlySpan<char> text, string marks) =>
        text.IndexOfAnyExcept(marks) is >= 0 and var length ? length : text.Length;

    private static bool HasLetterOrDigit(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (char.IsLetterOrDigit(c) || c == Tokenizer.Opaque)
            {
                return true;
            }
        }

        return false;
    }

    // Returns the place of the one token that stands for all that the stretch touches.
    private static int Merge(List<Token> tokens, int from, int start, int end)
    {
        int first = tokens.FindIndex(from, token => token.End > start);
        int last = first;
        while (last + 1 < tokens.Count && tokens[last + 1].Start < end)
        {
            last++;
        }

        tokens[first] = new Token(tokens[first].Start, tokens[last].End - tokens[first].Start, TokenKind.Fragment);
        tokens.RemoveRange(first + 1, last - first);
        return first;
    }
}
