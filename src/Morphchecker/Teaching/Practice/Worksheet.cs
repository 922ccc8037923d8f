using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>Gathers exercises from texts, topic by topic.</summary>
internal sealed class Worksheet
{
    public const int UsualCount = 10;
    public const int MostCount = 1000;

    /// <summary>How many other words follow a learner's own errors on a topic.</summary>
    private const int DrillsAfterErrors = 4;

    private readonly Checker checker;
    private readonly GapMaker gaps;
    private readonly string[] chosen;
    private readonly int count;
    private readonly Dictionary<string, int> errorCounts = [];
    private readonly Dictionary<string, List<Exercise>> fromErrors = [];
    private readonly Dictionary<string, List<Exercise>> fromText = [];

    /// <param name="checker">Judges the gaps, and gives the cues their language.</param>
    /// <param name="topics">Those to practise. Without any, they are the topics of the errors.</param>
    /// <param name="count">The most exercises on one topic.</param>
    public Worksheet(Checker checker, IEnumerable<string> topics, int count)
    {
        (this.checker, this.count) = (checker, count);
        gaps = new GapMaker(checker);
        chosen = [.. topics.Distinct().Select(topic => Lessons.Of(topic, checker.Options.Language).Topic)];
        if (Array.Find(chosen, topic => !GapMaker.Suits(topic)) is { } unfit)
        {
            throw new MorphcheckerException(new Message("exercises.unfit-topic", ("topic", unfit)));
        }
    }

    /// <summary>Takes what a text has to offer: its errors, and on the chosen topics its right words too.</summary>
    public void Add(string text, IReadOnlyList<Finding> findings, CancellationToken cancellation = default)
    {
        foreach (string topic in findings.Select(Topics.Main))
        {
            errorCounts[topic] = errorCounts.GetValueOrDefault(topic) + 1;
        }

        foreach (var sentence in RightSentence.In(text, findings, checker))
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (start, error) in sentence.Mended)
            {
                string topic = Topics.Main(error);
                if (IsWanted(topic) && Of(fromErrors, topic).Count < count)
                {
                    Keep(Of(fromErrors, topic), gaps.ForError(sentence, start, error));
                }
            }

            foreach (string topic in chosen.Where(topic => Of(fromText, topic).Count < count))
            {
                var made = sentence.Tokens.Select(token => gaps.ForWord(sentence, token, topic));
                Keep(Of(fromText, topic), made.FirstOrDefault(exercise => exercise is not null));
            }
        }
    }

    /// <summary>The chosen topics in their order, or else the commonest errors first.</summary>
    public List<Exercise> Exercises()
    {
        var topics = chosen.Length > 0 ? chosen : Commonest();
        return [.. topics.SelectMany(On)];
    }

    /// <summary>The ready sentences on the chosen topics, for practice with no text.</summary>
    public List<Exercise> Drills() => [.. chosen.SelectMany(topic => DrillsOn(topic, []).Take(count))];

    private static List<Exercise> Of(Dictionary<string, List<Exercise>> shelves, string topic) =>
        shelves.TryGetValue(topic, out var shelf) ? shelf : shelves[topic] = [];

    private static void Keep(List<Exercise> shelf, Exercise? exercise)
    {
        if (exercise is not null && !shelf.Exists(other => Repeats(other, exercise)))
        {
            shelf.Add(exercise);
        }
    }

    // One exercise would show the other's answer, or ask the same.
    private static bool Repeats(Exercise first, Exercise second) =>
        first.Solved() == second.Solved()
        || (Letters.Key(first.Answer) == Letters.Key(second.Answer) && !first.Cue.Contains(" / "));

    private bool IsWanted(string topic) => chosen.Length == 0 || chosen.Contains(topic);

    private IEnumerable<string> Commonest() =>
        errorCounts.Keys.OrderByDescending(topic => errorCounts[topic]).ThenBy(topic => topic, StringComparer.Ordinal);

    private IEnumerable<Exercise> On(string topic)
    {
        var own = Of(fromErrors, topic);
        var exercises = new List<Exercise>(own);
        Of(fromText, topic).ForEach(exercise => Keep(exercises, exercise));
        if (errorCounts.ContainsKey(topic))
        {
            exercises.AddRange(DrillsOn(topic, own.ConvertAll(exercise => exercise.Lemma)).Take(DrillsAfterErrors));
        }

        return exercises.Take(count);
    }

    private IEnumerable<Exercise> DrillsOn(string topic, List<string> models) =>
        checker.Resources.Drills.On(topic, models, checker.Options.Language);
}
