using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>The wrong words of a text, and what was seen of its language.</summary>
internal sealed class Scan
{
    public List<(Token Token, Verdict Verdict)> Wrong { get; } = [];

    /// <summary>The lines, by start and end, that are in another Cyrillic language.</summary>
    public List<(int Start, int End)> ForeignLines { get; } = [];

    public int RussianWords { get; set; }

    public int ForeignWords { get; set; }
}

/// <summary>Finds the words that are wrong in any context. Each line is judged by itself, so a text may be cut at any line end.</summary>
internal sealed class WordScanner(Resources resources) : IResource<WordScanner>
{
    public static WordScanner Load(Resources resources) => new(resources);

    public Scan Run(ReadOnlySpan<char> text, WordDetector detector)
    {
        var scan = new Scan();
        var tokens = new List<Token>();
        var attested = resources.AttestedWords.Kinds;
        for (int start = 0; start < text.Length; )
        {
            int end = text[start..].IndexOfAny('\n', '\r') is >= 0 and var length ? start + length : text.Length;
            int before = scan.Wrong.Count,
                words = 0,
                cyrillic = 0;
            for (
                int at = start;
                (at = detector.StrictYo ? at : SkipSureWords(text[..end], at, attested, ref words)) < end;

            )
            {
                tokens.Clear();
                at = char.IsWhiteSpace(text[at]) ? at + 1 : Tokenizer.SplitChunk(text, at, tokens);
                foreach (var token in tokens)
                {
                    words += token.Kind == TokenKind.Word ? 1 : 0;
                    scan.ForeignWords += token.Kind == TokenKind.Foreign ? 1 : 0;
                    cyrillic += token.Kind == TokenKind.Foreign && HasOtherCyrillic(token.In(text)) ? 1 : 0;
                    if (
                        token.Kind == TokenKind.Word
                        && detector.Judge(token.In(text), IsInside(text, token)) is var verdict and not Verdict.Right
                        && !IsCutShort(text, token)
                    )
                    {
                        scan.Wrong.Add((token, verdict));
                    }
                }
            }

            // Ukrainian and its kin have letters of their own, and many words that Russian lacks.
            int strange = cyrillic + scan.Wrong.Count - before;
            if (cyrillic > 0 && strange > 1 && strange >= 0.25 * (words + cyrillic))
            {
                scan.Wrong.RemoveRange(before, scan.Wrong.Count - before);
                scan.ForeignLines.Add((start, end));
                words = 0;
            }

            scan.RussianWords += words;
            start = end + 1;
        }

        return scan;
    }

    // The hot loop: plain attested words, hashed as they are read. It stops at the first chunk that needs the tokenizer.
    private static int SkipSureWords(ReadOnlySpan<char> line, int at, in HashedTable attested, ref int words)
    {
        while (at < line.Length)
        {
            if (line[at] == ' ' || (line[at] is '—' or '–' && line[(at + 1)..] is [' ', ..]))
            {
                at++;
                continue;
            }

            int i = line[at] is '«' or '(' or '"' ? at + 1 : at;
            bool capital = i < line.Length && (uint)(line[i] - 'А') < 32;
            ulong hash = Hashing.Add(Hashing.Seed, 0);
            for (
                hash = capital ? Hashing.Add(hash, line[i++] + 32u) : hash;
                i < line.Length && ((uint)(line[i] - 'а') < 34 || line[i] == '-');
                i++
            )
            {
                hash = Hashing.Add(hash, line[i]);
            }

            while (
                i < line.Length
                && line[i] != ' '
                && line[i] is ',' or '.' or '»' or ')' or ':' or '?' or '!' or '"' or ';'
            )
            {
                i++;
            }

            if (
                (i < line.Length && line[i] != ' ')
                || (uint)attested[Hashing.Finish(hash)] > (capital ? AttestedWords.Name : AttestedWords.Common)
            )
            {
                break;
            }

            words++;
            at = i + 1;
        }

        return Math.Min(at, line.Length);
    }

    private static bool HasOtherCyrillic(ReadOnlySpan<char> word) =>
        word.ContainsAnyInRange('ђ', 'ӿ') || word.ContainsAnyInRange('Ђ', 'Џ');

    // A capital says "name" after a word or a comma, after an initial, and before another capitalised word.
    private bool IsInside(ReadOnlySpan<char> text, Token token)
    {
        if (!char.IsUpper(text[token.Start]))
        {
            return false;
        }

        var before = text[Math.Max(0, token.Start - 8)..token.Start].TrimEnd(" \u00A0\u202F\u00AD\u200B«\"(“„");
        var after = text[token.End..];
        return before is [.., var last]
                && (
                    char.IsLetterOrDigit(last)
                    || Letters.IsMark(last)
                    || last is ',' or ';' or '»' or ')' or '/'
                    || (
                        last == '.'
                        && before is [.., not (>= 'А' and <= 'я'), >= 'А' and <= 'я', _] or [>= 'А' and <= 'Я', _]
                    )
                )
            || (
                after is [' ' or '\u00A0', var next, ..]
                && char.IsUpper(next)
                && after is not [_, _, >= 'А' and <= 'Я', ..]
                && !Letters.IsHyphen(next)
                && IsName(after[1..])
            );
    }

    private bool IsName(ReadOnlySpan<char> rest)
    {
        int length = rest[..Math.Min(rest.Length, MorphDictionary.MaxWordLength)].IndexOfAnyExceptInRange('А', 'ё');
        return resources.Frequencies.Of(
            Letters.Key(length < 0 ? rest[..Math.Min(rest.Length, MorphDictionary.MaxWordLength)] : rest[..length])
        )
            is { IsName: true }
                or { Packed: 0 };
    }

    // The first half of a word (теле- и радио-), or one shortened with a full stop in the middle of a sentence.
    private bool IsCutShort(ReadOnlySpan<char> text, Token token) =>
        text[token.End..] is ['-', ' ' or ',', ..] && resources.Compounds.IsFirstPart(Letters.Key(token.In(text)))
        || (
            token.Length < 7
            && !Letters.IsVowel(text[token.End - 1])
            && text[token.End..]
                is ['.', ',' or ')' or ':', ..]
                    or ['.', ' ', (>= 'а' and <= 'я') or (>= '0' and <= '9'), ..]
        );
}

internal static class WordScannerResource
{
    extension(Resources resources)
    {
        public WordScanner WordScanner => resources.Get<WordScanner>();
    }
}
