using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words.Sources;

/// <summary>A missing space, a hyphen that is missing or needless, and letters held for emphasis (оооочень).</summary>
internal sealed class SpacingSource(Resources resources, Registers registers) : ICandidateSource
{
    private const float SlipCost = 3;

    public Origin Origin => Origin.Spacing;

    /// <summary>Words that lean on their neighbour in speech, and so get written onto it.</summary>
    public static bool IsClitic(ReadOnlySpan<char> word, bool first) =>
        first
            ? word
                is "не"
                    or "ни"
                    or "в"
                    or "во"
                    or "на"
                    or "по"
                    or "с"
                    or "со"
                    or "к"
                    or "за"
                    or "до"
                    or "из"
                    or "от"
                    or "у"
                    or "о"
                    or "без"
                    or "при"
                    or "под"
                    or "все"
                    or "так"
                    or "как"
                    or "то"
            : word is "же" or "бы" or "ли" or "что" or "как" or "будто" or "есть";

    public void Propose(Misspelling word)
    {
        string key = word.Key;
        ProposeKnown(word, key.Replace("-", "", StringComparison.Ordinal));
        for (int cut = 1; cut < key.Length; cut++)
        {
            ReadOnlySpan<char> first = key.AsSpan(0, cut),
                second = key.AsSpan(key[cut] == '-' ? cut + 1 : cut);
            if (
                resources.Frequencies.Of(first) is not { IsAttested: true } left
                || resources.Frequencies.Of(second) is not { IsAttested: true } right
            )
            {
                continue;
            }

            ProposeKnown(word, string.Concat(first, "-", second));

            string both = string.Concat(first, " ", second);
            float cost = registers.Cost(Register.Pairs, both)
                ?? Math.Max(Usage.UnseenCost - 2, left.Cost + right.Cost + 2);
            if (IsWhole(first, left) && IsWhole(second, right) && cost < 28)
            {
                word.Propose(both, Origin, SlipCost + (IsClitic(first, true) || IsClitic(second, false) ? 0 : 2), cost);
            }
        }

        for (int i = 0; i + 2 < key.Length; i++)
        {
            if (key[i] == key[i + 1] && key[i] == key[i + 2])
            {
                ProposeKnown(word, Shortened(key, 1));
                ProposeKnown(word, Shortened(key, 2));
                break;
            }
        }
    }

    private static bool IsWhole(ReadOnlySpan<char> part, Usage usage) =>
        part.Length == 1 ? "вксуояиа".Contains(part[0]) : usage.Cost < 4.5f * part.Length;

    private void ProposeKnown(Misspelling word, string candidate)
    {
        if (resources.Frequencies.Of(candidate).Packed != 0)
        {
            word.Propose(candidate, Origin.Spacing, SlipCost);
        }
    }

    // Cuts every run of three or more equal letters down to the given length.
    private static string Shortened(string word, int length)
    {
        var result = new System.Text.StringBuilder();
        for (int i = 0, run; i < word.Length; i += run)
        {
            run = word.AsSpan(i).IndexOfAnyExcept(word[i]) is >= 0 and var other ? other : word.Length - i;
            result.Append(word[i], run > 2 ? length : run);
        }

        return result.ToString();
    }
}
