namespace Morphchecker.Teaching;

/// <summary>The lessons of resources/lessons, one for each topic and language, read when first needed.</summary>
internal static class Lessons
{
    private static readonly Dictionary<string, Lazy<Lesson>> English = Shelf("en");
    private static readonly Dictionary<string, Lazy<Lesson>> Russian = Shelf("ru");

    /// <summary>Null when there is no such topic.</summary>
    public static Lesson? Find(string topic, Language language) =>
        (language == Language.Russian ? Russian : English).GetValueOrDefault(topic)?.Value;

    /// <summary>For a topic that a user names.</summary>
    public static Lesson Of(string topic, Language language) =>
        Find(topic, language) ?? throw new MorphcheckerException(new Message("lesson.unknown", ("topic", topic)));

    public static IEnumerable<Lesson> All(Language language) => Topic.All.Select(topic => Of(topic, language));

    /// <summary>A topic's name for people. It also names the topics that stand for a whole type of error.</summary>
    public static string Title(string topic, Language language) =>
        Find(topic, language)?.Title ?? Catalogue.Of(language).Find($"lesson.{topic}") ?? topic;

    /// <summary>The lesson as Markdown, with its examples spelt out; null when there is no such topic.</summary>
    public static string? Markdown(string topic, Language language)
    {
        if (Find(topic, language) is not { } lesson)
        {
            return null;
        }

        var rows = lesson.Table.Select(row => $"| {string.Join(" | ", row)} |\n").ToList();
        rows.Insert(1, $"|{string.Concat(lesson.Table[0].Select(_ => "---|"))}\n");
        var examples = lesson.Examples.Select(e => $"- {e.Before}~~{e.Wrong}~~ **{e.Right}**{e.After}\n");
        string trap = $"**{new Message("lesson.trap").In(language)}** {lesson.Trap}";
        return $"### {lesson.Title}\n\n{lesson.Rule}\n\n{string.Concat(rows)}\n{string.Concat(examples)}\n{trap}\n";
    }

    private static Dictionary<string, Lazy<Lesson>> Shelf(string code) =>
        Topic.All.ToDictionary(topic => topic, topic => new Lazy<Lesson>(() => Read(code, topic)));

    private static Lesson Read(string code, string topic)
    {
        using var stream = typeof(Lessons).Assembly.GetManifestResourceStream($"lessons.{code}.{topic}.md")
            ?? throw new InvalidOperationException($"no lesson on {topic} in {code}");
        using var reader = new StreamReader(stream);
        return Lesson.Parse(topic, reader.ReadToEnd());
    }
}
