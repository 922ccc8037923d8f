namespace Morphchecker.Text;

/// <summary>Cuts text into tokens with exact offsets.</summary>
internal static class Tokenizer
{
    /// <summary>What a reader of marked-up text gives in place of code, a formula or a picture.</summary>
    public const char Opaque = '\uFFFC';

    private const int MostBreaks = 3;
    private const int LongestDomain = 10;

    private static readonly string[] RussianDomains = [".рф", ".ру", ".рус"];

    /// <summary>The tokens, of which none spans white space.</summary>
    public static List<Token> Split(ReadOnlySpan<char> text)
    {
        var tokens = new List<Token>(text.Length / 5);
        for (int i = 0; i < text.Length; )
        {
            i = char.IsWhiteSpace(text[i]) ? i + 1 : SplitRun(text[..RunEnd(text, i)], i, tokens);
        }

        return tokens;
    }

    public static string[] Words(string text) =>
        [.. Split(text).Select(token => text.Substring(token.Start, token.Length))];

    /// <summary>
    /// Adds the tokens from <paramref name="start"/> to the next white space, with <see cref="Fragments"/> marked,
    /// and returns where that is. With <paramref name="joinLines"/>, a word goes on after a hyphen that ends a line.
    /// </summary>
    public static int SplitProse(ReadOnlySpan<char> text, int start, bool joinLines, List<Token> tokens)
    {
        int end = RunEnd(text, start);
        int breaksLeft = joinLines ? MostBreaks : 0;
        while (breaksLeft-- > 0 && Hyphenation.BreakLength(text, end - 1) is > 0 and var length)
        {
            end = RunEnd(text, end - 1 + length);
        }

        int first = tokens.Count;
        SplitRun(text[..end], start, tokens);
        Fragments.Mark(text, tokens, first);
        return end;
    }

    private static int RunEnd(ReadOnlySpan<char> text, int at)
    {
        while (at < text.Length && !char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at;
    }

    private static int SplitRun(ReadOnlySpan<char> text, int start, List<Token> tokens)
    {
        int end = text.Length;
        var (addressStart, addressEnd) = FindAddress(text, start);
        for (int i = start; i < end; )
        {
            if (Letters.IsInvisible(text[i]) || char.IsWhiteSpace(text[i]))
            {
                i++;
                continue;
            }

            var token =
                i == addressStart ? new Token(i, addressEnd - i, TokenKind.Address)
                : IsWordCharacter(text[i]) ? ReadWord(text, i)
                : ReadSign(text, i);
            tokens.Add(token);
            i = token.End;
        }

        return end;
    }

    private static Token ReadSign(ReadOnlySpan<char> text, int start)
    {
        char c = text[start];
        int length =
            text[start..].StartsWith("...") ? 3
            : start + 1 < text.Length && char.IsSurrogatePair(c, text[start + 1]) ? 2
            : 1;
        return new Token(start, length, char.IsPunctuation(c) ? TokenKind.Punctuation : TokenKind.Symbol);
    }

    private static Token ReadWord(ReadOnlySpan<char> text, int start)
    {
        int end = start;
        for (int i = start; i < text.Length; i++)
        {
            char c = text[i];
            if (IsWordCharacter(c) || Letters.IsMark(c))
            {
                end = i + 1;
            }
            else if (Hyphenation.BreakLength(text, i) is > 0 and var lineBreak)
            {
                i += lineBreak - 1;
            }
            else if (!Letters.IsInvisible(c) && !(i == end && Joins(text, i)))
            {
                break;
            }
        }

        return new Token(start, end - start, KindOf(text[start..end]));
    }

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || c == Opaque;

    private static bool Joins(ReadOnlySpan<char> text, int at)
    {
        if (at + 1 == text.Length)
        {
            return false;
        }

        char c = text[at],
            next = text[at + 1];
        return Letters.IsHyphen(c) || c == '_' ? IsWordCharacter(next)
            : c is '\'' or '’' ? char.IsLetter(next)
            : c == '`' ? Letters.IsVowel(text[at - 1]) && Letters.IsRussian(next)
            : c is '.' or ',' or ':' && char.IsDigit(text[at - 1]) && char.IsDigit(next);
    }

    private static TokenKind KindOf(ReadOnlySpan<char> word)
    {
        if (!word.ContainsAnyExceptInRange('А', 'я'))
        {
            return TokenKind.Word;
        }

        if (word.ContainsAnyInRange('0', '9'))
        {
            return TokenKind.Number;
        }

        word = Hyphenation.IsBroken(word) ? Hyphenation.Join(word) : word;
        foreach (var part in word.SplitAny("-\u2010\u2011'’`"))
        {
            if (!IsRussian(word[part]))
            {
                return TokenKind.Foreign;
            }
        }

        return TokenKind.Word;
    }

    // A stray Latin letter is a slip to report; a run of them is a foreign word with a Russian ending (iPhoneом).
    private static bool IsRussian(ReadOnlySpan<char> part)
    {
        int russian = 0,
            alike = 0,
            latin = 0;
        foreach (char c in part)
        {
            if (Letters.IsRussian(c))
            {
                russian++;
            }
            else if (Letters.IsLookAlike(c) || Letters.IsStressedVowel(c))
            {
                alike++;
            }
            else if (char.IsAsciiLetter(c))
            {
                latin++;
            }
            else if (!Letters.IsMark(c) && !Letters.IsInvisible(c))
            {
                return false;
            }
        }

        return russian > 0 && (latin == 0 || (latin == 1 && russian > 2 + alike));
    }

    private static (int Start, int End) FindAddress(ReadOnlySpan<char> text, int start)
    {
        int end = text.Length;
        while (start < end && !char.IsLetterOrDigit(text[start]) && text[start] is not ('@' or '#'))
        {
            start++;
        }

        while (end > start && !char.IsLetterOrDigit(text[end - 1]) && text[end - 1] != '/')
        {
            end--;
        }

        var core = text[start..end];
        return core.Length > 1 && core.ContainsAny(".@#\\:") && IsAddress(core) ? (start, end) : (-1, -1);
    }

    private static bool IsAddress(ReadOnlySpan<char> core)
    {
        if (core[0] == '#' || core.ContainsAny('@', '\\') || core.Contains("://", StringComparison.Ordinal))
        {
            return true;
        }

        var host = core.IndexOf('/') is >= 0 and var slash ? core[..slash] : core;
        int dot = host.LastIndexOf('.');
        return dot > 0
            && host.Length - dot - 1 is > 1 and <= LongestDomain
            && (
                !host[(dot + 1)..].ContainsAnyExceptInRange('a', 'z') || RussianDomains.Contains(host[dot..].ToString())
            );
    }
}
