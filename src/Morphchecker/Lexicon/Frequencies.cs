using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>What native text says of words, with modern prose weighted up.</summary>
internal sealed class Frequencies(ResourceFile file) : IResource<Frequencies>
{
    public const int LetterCount = 34;

    public static Frequencies Load(Resources resources) => new(resources.Open("frequencies"));

    /// <summary>
    /// From each standard spelling that is seen or to be expected to its <see cref="Usage"/>.
    /// It also holds the names and rare words that are attested but have no paradigm in the dictionary.
    /// </summary>
    public Automaton Forms { get; } = new(file.ReadArray<uint>());

    public Automaton Lemmas { get; } = new(file.ReadArray<uint>());

    /// <summary>The cost of a letter after two others, in eighths, over rare words and names.</summary>
    private MappedArray<byte> LetterCosts { get; } = file.ReadArray<byte>();

    public static int LetterNumber(char c) => Math.Min(Automaton.Label(c), LetterCount - 2) + 1;

    public Usage Of(ReadOnlySpan<char> word) => new(Forms.Find(word));

    public float LemmaCost(ReadOnlySpan<char> lemma) => new Usage(Lemmas.Find(lemma)).Cost;

    /// <summary>The cost of making the word up letter by letter: low for what looks like a word or a name.</summary>
    public float NoveltyCost(ReadOnlySpan<char> word)
    {
        int history = 0,
            total = 0;
        for (int i = 0; i <= word.Length; i++)
        {
            int next = (history * LetterCount) + (i < word.Length ? LetterNumber(word[i]) : 0);
            total += LetterCosts[next];
            history = next % (LetterCount * LetterCount);
        }

        return total / 8f;
    }
}

internal static class FrequenciesResource
{
    extension(Resources resources)
    {
        public Frequencies Frequencies => resources.Get<Frequencies>();
    }
}
