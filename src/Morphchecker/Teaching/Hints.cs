namespace Morphchecker.Teaching;

/// <summary>Findings for a learner to mend alone: the place and the topic, and nothing that tells the answer.</summary>
internal static class Hints
{
    public static Finding Of(Finding finding, Language language)
    {
        string title = Lessons.Title(Topics.Main(finding), language);

        // The deciding word may be the very form that is wanted, as in a pair of like words.
        var cause = finding.Cause is { } word && !finding.Suggestions.Any(right => Tells(word, right)) ? word : null;
        var message = cause is null
            ? new Message("lesson.hint", ("topic", title))
            : new Message("lesson.hint-cause", ("topic", title), ("cause", cause.Text));
        return finding with { Message = message.In(language), Suggestions = [], IsConfident = false, Cause = cause };
    }

    private static bool Tells(Cause cause, string suggestion) =>
        cause.Text.Equals(suggestion, StringComparison.OrdinalIgnoreCase);
}
