using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words.Sources;

/// <summary>
/// Words with the same phonetic key (Remnev, section 4.1): all vowels are one, a voiced consonant is its voiceless
/// twin, and signs and doubling do not count. Keys are not stored: the automaton is walked with only those edits
/// allowed.
/// </summary>
internal sealed class SoundSource(Resources resources) : ICandidateSource
{
    private const float EditCost = 2.5f;
    private const float Beam = 3;
    private const float Doubtful = 17;

    /// <summary>Letters as they are heard, and as they are written.</summary>
    public static readonly (string Heard, string Written)[] Clusters =
    [
        ("щ", "сч"),
        ("щ", "жч"),
        ("щ", "зч"),
        ("сч", "щ"),
        ("шч", "щ"),
        ("ч", "тщ"),
        ("ч", "тч"),
        ("шт", "чт"),
        ("шн", "чн"),
        ("хк", "гк"),
        ("хч", "гч"),
        ("ца", "тся"),
        ("ца", "ться"),
        ("цца", "тся"),
        ("цца", "ться"),
        ("тса", "тся"),
        ("тса", "ться"),
        ("ц", "тс"),
        ("ц", "дс"),
        ("ц", "дц"),
        ("ц", "тц"),
        ("тс", "ц"),
        ("тс", "дц"),
        ("сн", "стн"),
        ("зн", "здн"),
        ("сл", "стл"),
        ("нц", "лнц"),
        ("рц", "рдц"),
        ("нск", "нтск"),
        ("уств", "увств"),
        ("аств", "авств"),
        ("ово", "ого"),
        ("ова", "ого"),
        ("ава", "ого"),
        ("ево", "его"),
        ("ева", "его"),
        ("йа", "я"),
        ("йу", "ю"),
        ("йо", "е"),
        ("йе", "е"),
        ("ьо", "е"),
    ];

    private static readonly LetterChannel SameKey = Build();

    public Origin Origin => Origin.Sound;

    public static bool SoundAlike(char a, char b) => Code(a) == Code(b);

    public void Propose(Misspelling word)
    {
        Search(word, word.Key, 0);
        foreach (var (heard, written) in word.BestPrior > Doubtful ? Clusters : [])
        {
            if (word.Key.LastIndexOf(heard, StringComparison.Ordinal) is >= 0 and var at)
            {
                string respelled = string.Concat(word.Key.AsSpan(0, at), written, word.Key.AsSpan(at + heard.Length));
                if (resources.Frequencies.Of(respelled).Packed != 0)
                {
                    word.Propose(respelled, Origin, EditCost + 3);
                }

                Search(word, respelled, EditCost);
            }
        }
    }

    private void Search(Misspelling word, string spelling, float spent)
    {
        var found = new List<(string Word, float Cost)>();
        var search = new FuzzySearch(
            resources,
            spelling,
            stackalloc char[MorphDictionary.MaxWordLength + 4],
            SameKey,
            Math.Min(33, word.BestPrior + Beam) - spent,
            Beam,
            found
        );
        search.InCommonWords(5);
        if (word.BestPrior > 23 && spent == 0)
        {
            search.InRareWords(4);
        }

        foreach (var (candidate, cost) in found)
        {
            word.Propose(candidate, Origin, spent + cost + 3);
        }
    }

    private static char Code(char c) =>
        Letters.IsVowel(c)
            ? 'а'
            : c switch
            {
                'б' => 'п',
                'в' => 'ф',
                'г' => 'к',
                'д' => 'т',
                'з' => 'с',
                'ж' or 'щ' => 'ш',
                'ъ' => 'ь',
                _ => c,
            };

    private static LetterChannel Build()
    {
        const int N = LetterChannel.Symbols;
        const byte Cost = (byte)(EditCost * LetterChannel.Scale);
        var costs = new byte[LetterChannel.Size];
        var plain = costs.AsSpan(0, N * N);
        plain.Fill(byte.MaxValue);
        for (int typed = 0; typed < 32; typed++)
        {
            for (int meant = 0; meant < 32; meant++)
            {
                plain[(typed * N) + meant] = SoundAlike((char)('а' + typed), (char)('а' + meant))
                    ? Cost
                    : byte.MaxValue;
            }
        }

        for (int context = (2 * N) - 1; context >= 0; context--)
        {
            var table = costs.AsSpan(context * N * N, N * N);
            plain.CopyTo(table);
            foreach (int silent in (ReadOnlySpan<int>)['ь' - 'а', 'ъ' - 'а', Math.Min(context % N, 31)])
            {
                table[(silent * N) + LetterChannel.Nothing] = table[(LetterChannel.Nothing * N) + silent] = Cost;
            }
        }

        return new LetterChannel(costs, byte.MaxValue);
    }
}
