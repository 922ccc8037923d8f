using Morphchecker.Storage;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>A named class of words from the tables: days of the week, verbs of position. Words have е for ё.</summary>
internal sealed class WordList
{
    private const int Lengths = 16;

    private static readonly Dictionary<string, WordList> Lists = Read("word-lists", "places", "verb-pairs");

    private readonly List<string> entries = [];
    private readonly HashSet<string> words = [];

    // For each length, the first letters that occur. Most words are turned away by it, with no hashing.
    private readonly ulong[] initials = new ulong[Lengths];

    /// <summary>In the order of the table.</summary>
    public IReadOnlyList<string> Words => entries;

    public static WordList Named(string name) => Lists[name];

    /// <summary>Several lists as one.</summary>
    public static WordList Named(params string[] names)
    {
        var all = new WordList();
        foreach (string name in names)
        {
            all.Add(Lists[name].entries);
        }

        return all;
    }

    public bool Has(string word) =>
        word.Length > 0 && (initials[word.Length % Lengths] & Initial(word)) != 0 && words.Contains(word);

    private static ulong Initial(string word) => 1UL << word[0];

    private static Dictionary<string, WordList> Read(params string[] tables)
    {
        var lists = new Dictionary<string, WordList>();
        foreach (string line in tables.SelectMany(Tables.Lines))
        {
            string[] sides = line.Split(" = ");
            lists.TryAdd(sides[0], new WordList());
            lists[sides[0]].Add(sides[1].Split(' '));
        }

        return lists;
    }

    private void Add(IEnumerable<string> more)
    {
        foreach (string word in more.Where(words.Add))
        {
            entries.Add(word);
            initials[word.Length % Lengths] |= Initial(word);
        }
    }
}
