using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>
/// What the characters round a word say of it: that it is a name, is shouted, or is only a word's start.
/// </summary>
internal sealed class WordPlaces(Resources resources)
{
    private const string Spaces = " \t\u00A0\u202F\u00AD\u200B";
    private const string Openers = Spaces + "«\"(“„";

    /// <summary>Whether native text gives the word a capital inside a sentence, or does not have it at all.</summary>
    public bool IsName(ReadOnlySpan<char> word) => UsageOf(word) is { IsName: true } or { Packed: 0 };

    /// <summary>A word is inside its sentence after a word, a comma or an initial, and before another name.</summary>
    public WordPlace Of(ReadOnlySpan<char> text, Token token, LineEnds lines)
    {
        var before = text[..token.Start].TrimEnd(Openers);
        if (before is [.., var lineBreak] && LineEnds.IsBreak(lineBreak))
        {
            int at = before.Length - (before.EndsWith("\r\n") ? 2 : 1);
            before = lines.EndsSentence(text, at) ? [] : text[..at].TrimEnd(Openers);
        }

        var after = Rest(text, token.End, lines);
        return GoesOnAfter(before) || StartsWithName(after) ? WordPlace.Inside
            : after is [] or ['.' or '!' or '?', ..] ? WordPlace.Alone
            : WordPlace.Opening;
    }

    /// <summary>Whether only a hyphen is missing after the word: юго западе. That is for the sentence checks.</summary>
    public bool StartsCompound(ReadOnlySpan<char> text, Token token)
    {
        if (text[token.End - 1] is not ('о' or 'е'))
        {
            return false;
        }

        var after = text[token.End..].TrimStart();
        return UsageOf(string.Concat(token.In(text), "-", after[..Letters.WordLength(after)])).IsAttested
            && token.Length > 2;
    }

    /// <summary>
    /// Whether the word is in capitals beside an ordinary word in capitals, and so need be no acronym.
    /// </summary>
    public bool IsShouted(ReadOnlySpan<char> text, Token token)
    {
        if (token.Length < 2 || !char.IsUpper(text[token.Start + 1]) || Capitals.Of(token.In(text)) != Casing.Upper)
        {
            return false;
        }

        var after = text[token.End..].TrimStart(Spaces + ",—–:«");
        var before = text[..token.Start].TrimEnd(Spaces + ",—–:«");
        int start = before.Length;
        while (start > 0 && Letters.IsRussian(before[start - 1]))
        {
            start--;
        }

        // A lone capital is a word of a shouted line only after another: В ОБСЕ starts any sentence.
        bool afterLetter =
            before.Length - start == 1 && before[..start] is [.., >= 'А' and <= 'Я', >= 'А' and <= 'Я', ' '];
        return afterLetter
            || IsOrdinaryInCapitals(before[start..])
            || IsOrdinaryInCapitals(after[..Letters.WordLength(after)]);
    }

    /// <summary>
    /// Whether a word that is wrong as it stands is the start or the end of one: пере-, существит., м.локо.
    /// </summary>
    public bool IsUnfinished(ReadOnlySpan<char> text, Token token)
    {
        var after = text[token.End..];
        if (text[..token.Start] is [.., '…' or '_' or '*'] or [.., '.', '.'] or [.., ' ', >= 'а' and <= 'я', '.'])
        {
            return char.IsLower(text[token.Start]) && IsEndOfWord(token.In(text));
        }

        bool stop = after is ['.', not '.', ..] && !Letters.IsVowel(text[token.End - 1]) && GoesOnAfterStop(after[1..]);
        bool cut = stop || after is ['-' or '…' or '*', ..] or ['.', '.', ..];
        return cut
            && Letters.Key(token.In(text)) is var key
            && (IsStartOfWord(key) || resources.Compounds.IsFirstPart(key));
    }

    private static bool GoesOnAfter(ReadOnlySpan<char> before) =>
        before switch
        {
            [.., not (>= 'А' and <= 'я'), >= 'А' and <= 'я', '.'] or [>= 'А' and <= 'Я', '.'] => true,
            [.., ',' or ';' or '»' or ')' or '/' or Tokenizer.Opaque] => true,
            [.., var last] => char.IsLetterOrDigit(last) || Letters.IsMark(last),
            _ => false,
        };

    private static bool GoesOnAfterStop(ReadOnlySpan<char> rest) =>
        rest[0] is ',' or ')' or ':' or ';'
        || (rest.TrimStart() is [var next, ..] && (char.IsLower(next) || char.IsDigit(next)));

    // An exercise leaves out the first letters, or a speaker is heard from the middle of a word.
    private bool IsEndOfWord(ReadOnlySpan<char> word)
    {
        const int LongestLost = 3;
        return Reaches(resources.Frequencies.Forms, resources.Frequencies.Forms.Root, Letters.Key(word), LongestLost);
    }

    private static bool Reaches(Automaton words, int state, string end, int letters)
    {
        int children = letters == 0 ? 0 : System.Numerics.BitOperations.PopCount(words.Labels(state));
        for (int nth = 0; nth < children; nth++)
        {
            int child = words.Child(state, nth);
            if (words.Find(child, end) != 0 || Reaches(words, child, end, letters - 1))
            {
                return true;
            }
        }

        return false;
    }

    private bool IsStartOfWord(string key)
    {
        var words = resources.Frequencies.Forms;
        return words.Walk(words.Root, key) is var state and not Automaton.None && words.Labels(state) != 0;
    }

    // What follows in the same sentence, as far as a line break can tell.
    private static ReadOnlySpan<char> Rest(ReadOnlySpan<char> text, int end, LineEnds lines)
    {
        var after = text[end..].TrimStart(Spaces);
        int at = text.Length - after.Length;
        return after is not [var first, ..] || !LineEnds.IsBreak(first) ? after
            : lines.EndsSentence(text, at) ? []
            : text[LineEnds.After(text, at)..].TrimStart(Spaces);
    }

    private bool StartsWithName(ReadOnlySpan<char> after)
    {
        var next = after[..Letters.WordLength(after)];
        return next is [var first, ..] && char.IsUpper(first) && next is not [_, >= 'А' and <= 'Я', ..] && IsName(next);
    }

    private bool IsOrdinaryInCapitals(ReadOnlySpan<char> word) =>
        Capitals.Of(word) == Casing.Upper && UsageOf(word) is { IsAttested: true, IsName: false };

    private Usage UsageOf(ReadOnlySpan<char> word)
    {
        Span<char> key = stackalloc char[MorphDictionary.MaxWordLength];
        return word.Length > key.Length ? default : resources.Frequencies.Of(key[..Letters.Normalize(word, key, [])]);
    }
}
