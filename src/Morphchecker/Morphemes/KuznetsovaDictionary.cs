using System.Globalization;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>
/// Kuznetsova and Efremova's morpheme dictionary, which cannot be shipped. Reads the full layout, with a row for each
/// morph,
/// and the root index, with its allomorph groups in a second file.
/// </summary>
internal sealed class KuznetsovaDictionary : IRootInventory
{
    private readonly Dictionary<string, List<string>> words = [];
    private readonly Dictionary<string, List<int>> groups = [];
    private int groupCount;

    private KuznetsovaDictionary() { }

    /// <summary>Every headword with each of its roots.</summary>
    public IEnumerable<(string Word, string Root)> Entries =>
        words.SelectMany(pair => pair.Value.Select(word => (word, pair.Key)));

    /// <summary>
    /// Reads a file, or the folder that holds it. A file beside it with "allomorphs" in its name is read too.
    /// </summary>
    public static KuznetsovaDictionary Load(string path)
    {
        if (Directory.Exists(path))
        {
            path = Sibling(path, "*roots*")
                ?? throw new MorphcheckerException(new Message("lexicon.no-roots-file", ("path", path)));
        }

        var dictionary = new KuznetsovaDictionary();
        foreach (var (index, line) in TextFile.Lines(path).Index())
        {
            string[] fields = [.. line.Split(line.Contains('\t') ? '\t' : ';').Select(field => field.Trim().Trim('"'))];
            if (fields.Any(field => field.Length > 0) && !dictionary.AddRow(fields) && index > 0)
            {
                throw new MorphcheckerException(
                    new Message("lexicon.bad-roots-line", ("path", path), ("line", index + 1))
                );
            }
        }

        if (dictionary.words.Count == 0)
        {
            throw new MorphcheckerException(new Message("lexicon.no-roots", ("path", path)));
        }

        string? allomorphs = Sibling(Path.GetDirectoryName(Path.GetFullPath(path))!, "*allomorphs*");
        foreach (string line in allomorphs is null ? [] : TextFile.Lines(allomorphs))
        {
            dictionary.AddGroup(line.Split('/', '→'));
        }

        return dictionary;
    }

    public IEnumerable<string> WordsWith(string root) => words.GetValueOrDefault(root) ?? [];

    public bool AreAllomorphs(string first, string second) =>
        first == second
        || (groups.TryGetValue(first, out var a) && groups.TryGetValue(second, out var b) && a.Intersect(b).Any());

    private static string? Sibling(string folder, string pattern) =>
        Directory.GetFiles(folder, pattern).Order(StringComparer.Ordinal).FirstOrDefault();

    // Drops stress, homonym numbers, (j) and notes in brackets.
    private static string Clean(string text) =>
        string.Concat(
            Letters
                .Key(text.Replace("(j)", "", StringComparison.Ordinal).Trim().Split(' ', '(')[0])
                .Where(c => Letters.IsRussian(c) || c == '-')
        );

    private bool AddRow(string[] fields)
    {
        bool full = fields.Length >= 4 && int.TryParse(fields[3], CultureInfo.InvariantCulture, out _);
        if (fields.Length < 2 || (!full && fields.Length > 3) || Clean(fields[0]).Length == 0)
        {
            return false;
        }

        if ((!full || Letters.Key(fields[2]) == "корень") && Clean(fields[1]) is { Length: > 0 } root)
        {
            (words.TryGetValue(root, out var list) ? list : words[root] = []).Add(Clean(fields[0]));
            if (
                full
                && fields.Length > 4
                && fields[4].Split('|') is var others
                && !others.All(other => AreAllomorphs(root, Clean(other)))
            )
            {
                AddGroup([root, .. others]);
            }
        }

        return true;
    }

    private void AddGroup(string[] roots)
    {
        groupCount++;
        foreach (string root in roots.Select(Clean).Where(root => root.Length > 0))
        {
            (groups.TryGetValue(root, out var list) ? list : groups[root] = []).Add(groupCount);
        }
    }
}
