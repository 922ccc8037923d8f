namespace Morphchecker.Grammar.Syllabus;

/// <summary>A list of verb-pairs.txt, read both ways. Of a verb's several partners, the first counts.</summary>
internal sealed class VerbPairs
{
    private readonly Dictionary<string, string> seconds = [];
    private readonly Dictionary<string, string> firsts = [];

    public VerbPairs(string name)
    {
        foreach (string[] pair in WordList.Named(name).Words.Select(entry => entry.Split('/')))
        {
            seconds.TryAdd(pair[0], pair[1]);
            firsts.TryAdd(pair[1], pair[0]);
        }
    }

    public IEnumerable<string> Firsts => seconds.Keys;

    public IEnumerable<string> Seconds => firsts.Keys;

    public string? SecondOf(string first) => seconds.GetValueOrDefault(first);

    public string? FirstOf(string second) => firsts.GetValueOrDefault(second);
}
