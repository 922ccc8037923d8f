using Morphchecker.Storage;

namespace Morphchecker.Words.Spelling;

/// <summary>Words that show the vowel of a common root under stress. The dictionary itself has no stress.</summary>
internal sealed class StressedRoots : IResource<StressedRoots>
{
    private const string StressMark = "\u0301";

    private static readonly string[] Alternating =
    [
        "бер/бир",
        "тер/тир",
        "дер/дир",
        "стел/стил",
        "лаг/лож",
        "раст/рос",
        "скак/скоч",
    ];

    private readonly string[] entries = Tables.Words("stressed-roots");

    public static StressedRoots Load(Resources resources) => new();

    /// <summary>Both shapes of a verb root whose vowel stress cannot show, or null for any other root.</summary>
    public static string? TwinOf(string root) => Array.Find(Alternating, pair => pair.Split('/').Contains(root));

    /// <summary>Another word in which this letter of the root is stressed, with its stress mark.</summary>
    public string? WordFor(string root, int place, string except)
    {
        var bare = root.AsSpan().TrimEnd('ь');
        foreach (string entry in entries)
        {
            int open = entry.IndexOf('[');
            if (entry.Length <= open + bare.Length + 1 || entry[open + bare.Length + 1] != ']')
            {
                continue;
            }

            var own = entry.AsSpan(open + 1, bare.Length);
            if (place < own.Length && char.IsUpper(own[place]) && own.Equals(bare, StringComparison.OrdinalIgnoreCase))
            {
                string word = entry.Replace("[", "").Replace("]", "").ToLowerInvariant();
                bool isPlain = word.Count(Text.Letters.IsVowel) == 1;
                return word == except ? null
                    : isPlain ? word
                    : word.Insert(open + place + 1, StressMark);
            }
        }

        return null;
    }
}

internal static class StressedRootsResource
{
    extension(Resources resources)
    {
        public StressedRoots StressedRoots => resources.Get<StressedRoots>();
    }
}
