using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>The regular ways in which a Russian root changes its shape.</summary>
internal static class Alternations
{
    private static readonly string[][] Finals =
    [
        ["к", "ч", "ц"],
        ["г", "ж"],
        ["з", "ж"],
        ["х", "ш"],
        ["с", "ш"],
        ["т", "ч"],
        ["т", "щ"],
        ["д", "ж", "жд"],
        ["ст", "щ"],
        ["ск", "щ"],
        ["б", "бл"],
        ["п", "пл"],
        ["в", "вл"],
        ["м", "мл"],
        ["ф", "фл"],
    ];

    private static readonly string[][] PleophonicPairs =
    [
        ["оро", "ра"],
        ["оло", "ла"],
        ["ере", "ре"],
        ["оло", "ле"],
    ];

    /// <summary>The root with another final consonant: рук, руч; люб, любл.</summary>
    public static IEnumerable<string> OfConsonant(string root)
    {
        foreach (string[] group in Finals)
        {
            foreach (string final in group)
            {
                for (
                    int other = 0;
                    other < group.Length
                        && root.Length > final.Length
                        && root.EndsWith(final, StringComparison.Ordinal);
                    other++
                )
                {
                    if (group[other] != final)
                    {
                        yield return root[..^final.Length] + group[other];
                    }
                }
            }
        }
    }

    /// <summary>Whether two stems are the same but for final consonants that alternate.</summary>
    public static bool AreConsonants(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        for (int group = 0; group < Finals.Length && Math.Abs(a.Length - b.Length) < 2; group++)
        {
            foreach (string first in Finals[group])
            {
                foreach (string second in a.EndsWith(first) ? Finals[group] : [])
                {
                    if (first != second && b.EndsWith(second) && a[..^first.Length].SequenceEqual(b[..^second.Length]))
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    /// <summary>Whether the letters in which two stems differ are a fleeting vowel and what it leaves behind.</summary>
    public static bool IsFleetingVowel(ReadOnlySpan<char> a, ReadOnlySpan<char> b) =>
        (a is "о" or "е" && b is "" or "ь" or "й") || (b is "о" or "е" && a is "" or "ь" or "й");

    /// <summary>The root with its fleeting vowel dropped or put in: день, дн; лед, льд; боец, бойц.</summary>
    public static IEnumerable<string> OfFleetingVowel(string root)
    {
        root = root.TrimEnd('ь');
        return root switch
        {
            [_, .., 'о' or 'е', var last] when !Letters.IsVowel(last) =>
            [
                root[..^2] + last,
                root[..^2] + 'ь' + last,
                root[..^2] + 'й' + last,
            ],
            [_, .., 'ь' or 'й', var last] => [root[..^2] + 'е' + last],
            [.., var before, var last] when !Letters.IsVowel(before) && !Letters.IsVowel(last) =>
            [
                root[..^1] + 'о' + last,
                root[..^1] + 'е' + last,
            ],
            _ => [],
        };
    }

    /// <summary>The root with the vowel that the other aspect has: нос, нас; бер, бир, бр.</summary>
    public static IEnumerable<string> OfVowel(string root)
    {
        int at = Letters.LastVowel(root);
        if (at < 0)
        {
            return root.Length > 1 ? [root.Insert(root.Length - 1, "и"), root.Insert(root.Length - 1, "ы")] : [];
        }

        string[] vowels = root[at] switch
        {
            'о' => ["а"],
            'а' => ["о"],
            'е' => ["и"],
            'и' when at == 0 => ["ы"],
            'и' => ["е", ""],
            'ы' when at == 0 => ["и"],
            'ы' => [""],
            _ => [],
        };
        return vowels.Select(vowel => root[..at] + vowel + root[(at + 1)..]);
    }

    /// <summary>The Church Slavonic twin of a root, or the other way: город, град.</summary>
    public static IEnumerable<string> OfPleophony(string root) =>
        PleophonicPairs
            .SelectMany(pair =>
                new[]
                {
                    root.Replace(pair[0], pair[1], StringComparison.Ordinal),
                    root.Replace(pair[1], pair[0], StringComparison.Ordinal),
                }
            )
            .Where(variant => variant != root);
}
