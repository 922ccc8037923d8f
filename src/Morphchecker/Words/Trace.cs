namespace Morphchecker.Words;

/// <summary>The steps of one correction, for --explain.</summary>
internal sealed class Trace(Language language)
{
    /// <summary>Each has its id, which is the same in every language, its name, and what came of it.</summary>
    public List<(string Id, string Name, string Result)> Steps { get; } = [];

    public string Say(Message message) => message.In(language);

    /// <param name="id">With hyphens for spaces, it is also the key of the step's name in steps.txt.</param>
    /// <param name="results">What came of the step.</param>
    /// <param name="separator">Stands between them.</param>
    public void Add(string id, IEnumerable<string> results, string separator = ", ")
    {
        string text = string.Join(separator, results.Distinct());
        string name = Say(new Message("steps." + id.Replace(' ', '-')));
        Steps.Add((id, name, text.Length > 0 ? text : Say(new Message("steps.none"))));
    }
}
