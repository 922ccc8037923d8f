using System.Runtime.CompilerServices;
using Morphchecker.Storage;

namespace Morphchecker.Words;

/// <summary>
/// The scanner's hot loop: plain attested words, which are nearly all of any text, are hashed as they are read.
/// </summary>
internal static class SureWords
{
    private const uint SmallLetters = 'ё' - 'а' + 1;
    private const uint CapitalLetters = 'Я' - 'А' + 1;
    private const uint ToSmall = 'а' - 'А';

    /// <summary>
    /// Counts the words, and returns the place of a line break or of the first that needs the tokenizer.
    /// </summary>
    public static int Skip(ReadOnlySpan<char> text, int at, in HashedTable attested, ref int words, ref int latin)
    {
        while ((at = SkipPlain(text, at, attested, ref words)) < text.Length)
        {
            int start = IsOpeningMark(text[at]) ? at + 1 : at;
            int end = EndOfOther(text, start, attested, out var kind);
            int next = AfterMarks(text, end);
            if (end == start || !IsGap(text, next))
            {
                break;
            }

            words += kind == Kind.Acronym ? 1 : 0;
            latin += kind == Kind.Latin ? 1 : 0;
            at = next;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int SkipPlain(ReadOnlySpan<char> text, int at, in HashedTable attested, ref int words)
    {
        int count = 0;
        while ((uint)at < (uint)text.Length)
        {
            char first = text[at];
            if (first == ' ' || (first is '—' or '–' && text[(at + 1)..] is [' ', ..]))
            {
                at++;
                continue;
            }

            int i = IsOpeningMark(first) ? at + 1 : at;
            bool capital = (uint)i < (uint)text.Length && (uint)(text[i] - 'А') < CapitalLetters;
            ulong hash = Hashing.Add(Hashing.Seed, 0);
            hash = capital ? Hashing.Add(hash, text[i++] + ToSmall) : hash;
            for (; (uint)i < (uint)text.Length && ((uint)(text[i] - 'а') < SmallLetters || text[i] == '-'); i++)
            {
                hash = Hashing.Add(hash, text[i]);
            }

            bool spaced = (uint)i < (uint)text.Length && text[i] == ' ';
            i = spaced ? i : AfterMarks(text, i);
            uint allowed = capital ? (uint)AttestedWords.Name : AttestedWords.Common;
            if (!(spaced || (i > at && IsGap(text, i))) || (uint)attested[Hashing.Finish(hash)] > allowed)
            {
                break;
            }

            count++;
            at = spaced ? i + 1 : i;
        }

        words += count;
        return at;
    }

    // The commonest of what is left: 2024, Times, США.
    private static int EndOfOther(ReadOnlySpan<char> text, int start, in HashedTable attested, out Kind kind)
    {
        int end = start;
        kind =
            (uint)start >= (uint)text.Length || char.IsAsciiDigit(text[start]) ? Kind.Number
            : char.IsAsciiLetter(text[start]) ? Kind.Latin
            : Kind.Acronym;
        ulong hash = Hashing.Add(Hashing.Seed, 0);
        for (; (uint)end < (uint)text.Length && Continues(kind, text[end]); end++)
        {
            hash = Hashing.Add(hash, text[end] + ToSmall);
        }

        return kind != Kind.Acronym || attested[Hashing.Finish(hash)] >= 0 ? end : start;
    }

    private static bool Continues(Kind kind, char c) =>
        kind switch
        {
            Kind.Number => char.IsAsciiDigit(c) || c is '%' or '–' or ',' or '.',
            Kind.Latin => char.IsAsciiLetter(c),
            _ => (uint)(c - 'А') < CapitalLetters,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOpeningMark(char c) => c is '«' or '(' or '"';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AfterMarks(ReadOnlySpan<char> text, int at)
    {
        while (
            (uint)at < (uint)text.Length
            && text[at] is ',' or '.' or '»' or ')' or ':' or '?' or '!' or '"' or ';' or '…'
        )
        {
            at++;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsGap(ReadOnlySpan<char> text, int at) =>
        (uint)at >= (uint)text.Length || text[at] is ' ' or '\n' or '\r';

    private enum Kind
    {
        Number,
        Latin,
        Acronym,
    }
}
