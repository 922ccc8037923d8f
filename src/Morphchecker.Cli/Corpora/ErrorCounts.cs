namespace Morphchecker.Cli.Corpora;

/// <summary>A corpus's words and errors, by group and label.</summary>
internal sealed class ErrorCounts
{
    public const string All = "all";

    public SortedDictionary<string, ErrorGroup> Groups { get; } = new(StringComparer.Ordinal);

    /// <summary>Of several labels joined by commas, the likeliest is counted, so that shares add up.</summary>
    public void Add(string group, IEnumerable<string> tokens, IEnumerable<string> labels)
    {
        Groups.TryAdd(group, new ErrorGroup());
        Groups[group].Words += tokens.Count(token => token.Any(char.IsLetter));
        foreach (string label in labels.Select(label => label.Split(',')[0]))
        {
            Groups[group].Labels[label] = Groups[group].Labels.GetValueOrDefault(label) + 1;
        }
    }
}

internal sealed class ErrorGroup
{
    public long Words { get; set; }

    public Dictionary<string, long> Labels { get; } = [];

    public long Errors => Labels.Values.Sum();

    public IEnumerable<KeyValuePair<string, long>> Ranked =>
        Labels.OrderByDescending(label => label.Value).ThenBy(label => label.Key, StringComparer.Ordinal);

    public double Share(long count) => 100.0 * count / Math.Max(1, Errors);

    public double PerThousand(long count) => 1000.0 * count / Math.Max(1, Words);
}
