namespace Morphchecker.Teaching;

/// <summary>What a class gets wrong, who does, and how that changes.</summary>
internal sealed class ClassReport
{
    /// <summary>How many topics are put forward to teach next.</summary>
    public const int CommonestCount = 5;

    private const int ExampleCount = 3;

    /// <summary>An example that is this likely to be right is shown before those that are not.</summary>
    private const double SureEnough = 0.7;

    public ClassReport(IEnumerable<Essay> essays, IReadOnlyList<string> unread)
    {
        All = new Tally("", essays);
        Students = All.Students();
        Periods = All.Periods();
        Unread = unread;
    }

    public Tally All { get; }

    public List<Tally> Students { get; }

    public List<Tally> Periods { get; }

    /// <summary>One message for each file that is not counted, or not whole.</summary>
    public IReadOnlyList<string> Unread { get; }

    public bool ShowsProgress => Periods.Count > 1;

    public IEnumerable<string> Commonest => All.Topics.Take(CommonestCount);

    /// <summary>Sure errors in short sentences first, and each error once.</summary>
    public static IEnumerable<Slip> Clearest(IEnumerable<Slip> slips) =>
        slips.OrderBy(Unfitness).DistinctBy(slip => slip.Wrong.ToLowerInvariant());

    public int StudentsWith(string topic) => Students.Count(student => student.Count(topic) > 0);

    /// <summary>For each of the class's periods; null where the student handed nothing in.</summary>
    public List<double?> RatesByPeriod(Tally student)
    {
        var own = student.Periods().ToDictionary(period => period.Name, StringComparer.OrdinalIgnoreCase);
        return Periods.ConvertAll(period => own.GetValueOrDefault(period.Name)?.Rate);
    }

    /// <summary>Different errors, from different students where there are enough, in short sentences.</summary>
    public List<(string Student, Slip Slip)> Examples(string topic) =>
        [
            .. Students
                .SelectMany(student =>
                    Clearest(student.SlipsOf(topic))
                        .Select((slip, turn) => (Student: student.Name, Slip: slip, Turn: turn))
                )
                .OrderBy(example => example.Slip.Confidence < SureEnough)
                .ThenBy(example => example.Turn)
                .ThenBy(example => Unfitness(example.Slip))
                .DistinctBy(example => example.Slip.Wrong.ToLowerInvariant())
                .Take(ExampleCount)
                .Select(example => (example.Student, example.Slip)),
        ];

    private static (bool Doubtful, int Length) Unfitness(Slip slip) =>
        (slip.Confidence < SureEnough, slip.Before.Length + slip.After.Length);
}
