namespace Morphchecker.Text;

/// <summary>Cuts text into tokens with exact offsets. No token spans white space.</summary>
internal static class Tokenizer
{
    private static readonly string[] RussianDomains = [".рф", ".ру", ".рус"];

    public static List<Token> Split(ReadOnlySpan<char> text)
    {
        var tokens = new List<Token>(text.Length / 5);
        for (int i = 0; i < text.Length; )
        {
            i = char.IsWhiteSpace(text[i]) ? i + 1 : SplitChunk(text, i, tokens);
        }

        return tokens;
    }

    public static string[] Words(string text) =>
        [.. Split(text).Select(token => text.Substring(token.Start, token.Length))];

    /// <summary>Adds the tokens from <paramref name="start"/> to the next white space, and returns where that is.</summary>
    public static int SplitChunk(ReadOnlySpan<char> text, int start, List<Token> tokens)
    {
        int end = start;
        while (end < text.Length && !char.IsWhiteSpace(text[end]))
        {
            end++;
        }

        text = text[..end];
        var (addressStart, addressEnd) = FindAddress(text, start);
        for (int i = start; i < end; )
        {
            if (Letters.IsInvisible(text[i]))
            {
                i++;
                continue;
            }

            var token =
                i == addressStart ? new Token(i, addressEnd - i, TokenKind.Address)
                : char.IsLetterOrDigit(text[i]) ? ReadWord(text, i)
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
            if (char.IsLetterOrDigit(c) || Letters.IsMark(c))
            {
                end = i + 1;
            }
            else if (!Letters.IsInvisible(c) && !(i == end && Joins(text, i)))
            {
                break;
            }
        }

        return new Token(start, end - start, KindOf(text[start..end]));
    }

    private static bool Joins(ReadOnlySpan<char> text, int at)
    {
        if (at + 1 == text.Length)
        {
            return false;
        }

        char c = text[at],
            next = text[at + 1];
        return Letters.IsHyphen(c) || c == '_' ? char.IsLetterOrDigit(next)
            : c is '\'' or '’' ? char.IsLetter(next)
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

        foreach (var part in word.SplitAny("-\u2010\u2011'’"))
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
            && host.Length - dot is > 2 and < 12
            && (
                !host[(dot + 1)..].ContainsAnyExceptInRange('a', 'z') || RussianDomains.Contains(host[dot..].ToString())
            );
    }
}
