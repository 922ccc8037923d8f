using Morphchecker.Text;

namespace Morphchecker.Words.Forms;

/// <summary>A consonant and what it turns into: с and ш in прошу.</summary>
internal readonly record struct Mutation(string From, string To);

/// <summary>How the last letter of a stem and an ending affect each other. Letters are folded.</summary>
internal static class Sounds
{
    private static readonly Mutation[] Mutations =
    [
        new("ст", "щ"),
        new("ск", "щ"),
        new("д", "ж"),
        new("д", "жд"),
        new("з", "ж"),
        new("г", "ж"),
        new("т", "ч"),
        new("т", "щ"),
        new("к", "ч"),
        new("с", "ш"),
        new("х", "ш"),
        new("б", "бл"),
        new("п", "пл"),
        new("в", "вл"),
        new("м", "мл"),
        new("ф", "фл"),
    ];

    public static bool EndsInHushing(string stem) => stem is [.., 'ж' or 'ш' or 'ч' or 'щ'];

    public static bool EndsInVelar(string stem) => stem is [.., 'г' or 'к' or 'х'];

    public static bool EndsInVowel(string stem) => stem.Length > 0 && Letters.IsVowel(stem[^1]);

    /// <summary>Whether spelling, and not the softness of the stem, picks the vowel after it.</summary>
    public static bool EndsInUnpaired(string stem) => EndsInHushing(stem) || EndsInVelar(stem) || stem is [.., 'ц'];

    /// <summary>The ending as a soft stem has it: ая gives яя, and ыми gives ими.</summary>
    public static string Soften(string ending) =>
        ending switch
        {
            ['а', .. var rest] => 'я' + rest,
            ['у', .. var rest] => 'ю' + rest,
            ['ы', .. var rest] => 'и' + rest,
            ['о', .. var rest] => 'е' + rest,
            _ => ending,
        };

    public static string Harden(string ending) =>
        ending switch
        {
            ['я', .. var rest] => 'а' + rest,
            ['ю', .. var rest] => 'у' + rest,
            ['и', .. var rest] => 'ы' + rest,
            ['е', .. var rest] => 'о' + rest,
            _ => ending,
        };

    public static bool IsSoft(string ending) => ending is ['я' or 'ю' or 'и' or 'е' or 'ь' or 'й', ..];

    /// <summary>The soft ending for a hard one, and the hard for a soft.</summary>
    public static string Twin(string ending) => IsSoft(ending) ? Harden(ending) : Soften(ending);

    /// <summary>A hard ending, and its soft twin if it has one.</summary>
    public static string[] HardAndSoft(string ending) =>
        Soften(ending) is var soft && soft != ending ? [ending, soft] : [ending];

    /// <summary>The stem with each mutation that its last consonant can undergo.</summary>
    public static IEnumerable<string> Mutate(string stem)
    {
        foreach (var (from, to) in Mutations)
        {
            if (stem.Length > from.Length && stem.EndsWith(from, StringComparison.Ordinal))
            {
                yield return stem[..^from.Length] + to;
            }
        }
    }

    /// <summary>The stems of which this one could be a mutation.</summary>
    public static IEnumerable<string> Unmutate(string stem)
    {
        foreach (var (from, to) in Mutations)
        {
            if (stem.Length > to.Length && stem.EndsWith(to, StringComparison.Ordinal))
            {
                yield return stem[..^to.Length] + from;
            }
        }
    }

    /// <summary>The mutation that turns one stem into the other, if there is one.</summary>
    public static Mutation? Between(string plain, string mutated)
    {
        foreach (var mutation in Mutations)
        {
            if (
                plain.EndsWith(mutation.From, StringComparison.Ordinal)
                && mutated.EndsWith(mutation.To, StringComparison.Ordinal)
                && plain.AsSpan(..^mutation.From.Length).SequenceEqual(mutated.AsSpan(..^mutation.To.Length))
            )
            {
                return mutation;
            }
        }

        return null;
    }

    /// <summary>The vowel that the first stem has and the second has lost: ден and дн, боец and бойц.</summary>
    public static char? FleetingVowel(string full, string reduced)
    {
        if (full is [_, .., 'е'] && reduced is [.., 'ь'] && full.AsSpan(..^1).SequenceEqual(reduced.AsSpan(..^1)))
        {
            return 'е';
        }

        if (full is not [_, .., 'о' or 'е' or 'и' or 'я', var last] || !reduced.EndsWith(last) || Letters.IsVowel(last))
        {
            return null;
        }

        return reduced.AsSpan(..^1).TrimEnd("ьй").SequenceEqual(full.AsSpan(..^2)) ? full[^2] : null;
    }

    public static bool EndsInTwoConsonants(string stem) =>
        stem is [_, .., var before, not 'ь' and var last] && !Letters.IsVowel(before) && !Letters.IsVowel(last);
}
