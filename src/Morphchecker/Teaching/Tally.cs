namespace Morphchecker.Teaching;

/// <summary>The errors of some essays, counted by topic.</summary>
internal sealed class Tally
{
    private const double RateBase = 100;

    private readonly Dictionary<string, int> counts = [];

    public Tally(string name, IEnumerable<Essay> essays)
    {
        Name = name;
        Essays = [.. essays];
        Words = Essays.Sum(essay => essay.Words);
        foreach (var slip in Essays.SelectMany(essay => essay.Slips))
        {
            counts[slip.Topic] = Count(slip.Topic) + 1;
        }

        Errors = counts.Values.Sum();
        Topics = [.. counts.Keys.OrderByDescending(Count).ThenBy(topic => topic, StringComparer.Ordinal)];
    }

    /// <summary>Of the student or the period.</summary>
    public string Name { get; }

    public IReadOnlyList<Essay> Essays { get; }

    public long Words { get; }

    public int Errors { get; }

    /// <summary>Those with errors, the commonest first.</summary>
    public IReadOnlyList<string> Topics { get; }

    /// <summary>All errors per 100 words.</summary>
    public double Rate => Per100Words(Errors);

    public int Count(string topic) => counts.GetValueOrDefault(topic);

    public double RateOf(string topic) => Per100Words(Count(topic));

    public IEnumerable<Slip> SlipsOf(string topic) =>
        Essays.SelectMany(essay => essay.Slips).Where(slip => slip.Topic == topic);

    /// <summary>The dated essays by period, the earliest first.</summary>
    public List<Tally> Periods() => Split(essay => essay.Period);

    /// <summary>In the order of their names.</summary>
    public List<Tally> Students() => Split(essay => essay.Student);

    private List<Tally> Split(Func<Essay, string?> name) =>
        [
            .. Essays
                .Where(essay => name(essay) is not null)
                .GroupBy(essay => name(essay)!, StringComparer.OrdinalIgnoreCase)
                .OrderBy(group => Authorship.SortKey(group.Key), StringComparer.Ordinal)
                .Select(group => new Tally(group.Key, group)),
        ];

    private double Per100Words(int errors) => Words == 0 ? 0 : RateBase * errors / Words;
}
