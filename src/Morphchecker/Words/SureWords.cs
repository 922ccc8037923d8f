using System.Runtime.CompilerServices;
using Morphchecker.Storage;

namespace Morphchecker.Words;

/// <summary>The scanner's hot loop: plain attested words, which are nearly all of any text, hashed as they are read.</summary>
internal static class SureWords
{
    private const uint SmallLetters = 'ё' - 'а' + 1;
    private const uint CapitalLetters = 'Я' - 'А' + 1;
    private const uint ToSmall = 'а' - 'А';

    /// <summary>Counts the words, and returns the place of a line break or of the first that needs the tokenizer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Skip(ReadOnlySpan<char> text, int at, in HashedTable attested, ref int words)
    {
        while ((uint)at < (uint)text.Length)
        {
            char first = text[at];
            if (first == ' ' || (first is '—' or '–' && text[(at + 1)..] is [' ', ..]))
            {
                at++;
                continue;
            }

            int i = first is '«' or '(' or '"' ? at + 1 : at;
            bool capital = (uint)i < (uint)text.Length && (uint)(text[i] - 'А') < CapitalLetters;
            ulong hash = Hashing.Add(Hashing.Seed, 0);
            hash = capital ? Hashing.Add(hash, text[i++] + ToSmall) : hash;
            for (; (uint)i < (uint)text.Length && ((uint)(text[i] - 'а') < SmallLetters || text[i] == '-'); i++)
            {
                hash = Hashing.Add(hash, text[i]);
            }

            while ((uint)i < (uint)text.Length && text[i] != ' ' && IsTrailingMark(text[i]))
            {
                i++;
            }

            bool ended = (uint)i >= (uint)text.Length || text[i] is ' ' or '\n' or '\r';
            uint allowed = capital ? (uint)AttestedWords.Name : AttestedWords.Common;
            if (!ended || i == at || (uint)attested[Hashing.Finish(hash)] > allowed)
            {
                break;
            }

            words++;
            at = (uint)i < (uint)text.Length && text[i] == ' ' ? i + 1 : i;
        }

        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsTrailingMark(char c) => c is ',' or '.' or '»' or ')' or ':' or '?' or '!' or '"' or ';';
}
