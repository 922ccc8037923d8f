using System.Globalization;
using Morphchecker.Teaching;

namespace Morphchecker.Formats.Reports;

/// <summary>The words and numbers of a report, in its reader's language.</summary>
/// <param name="Area">The file of resources/messages that has them.</param>
/// <param name="Language">The reader's.</param>
internal readonly record struct Wording(string Area, Language Language)
{
    public string this[string name, params (string Name, object? Value)[] values] =>
        new Message($"{Area}.{name}", values).In(Language);

    public string Title(string topic) => Lessons.Title(topic, Language);

    /// <summary>With one decimal, after a point or a comma.</summary>
    public string Number(double value) =>
        value.ToString("0.0", CultureInfo.InvariantCulture).Replace('.', Language == Language.Russian ? ',' : '.');

    /// <summary>With its thousands set apart.</summary>
    public string Whole(long value) =>
        value.ToString("N0", CultureInfo.InvariantCulture).Replace(',', Language == Language.Russian ? '\u00A0' : ',');

    /// <summary>"3 words", from the message of this name in reports.txt.</summary>
    public string Counted(string noun, long count) =>
        new Message($"reports.n-{noun}", ("count", Whole(count)), ("n", count)).In(Language);
}
