using System.Text;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Cli.Reports;

/// <summary>A word's readings, forms or paradigms.</summary>
internal sealed class ReadingReport(Terminal terminal, bool json)
{
    private const string Indent = "  ";

    public string Readings(string word, IReadOnlyList<Reading> readings) =>
        json ? Json(word, "readings", readings).End().ToString() : Text(word, Table(readings), "lexicon.no-readings");

    public string Forms(string word, IReadOnlyList<Reading> forms) =>
        json ? Json(word, "forms", forms).End().ToString() : Text(word, Table(forms), "lexicon.no-forms");

    public string Paradigms(string word, IReadOnlyList<Paradigm> paradigms) =>
        json
            ? Json(word, "forms", paradigms.SelectMany(paradigm => paradigm.Forms))
                .Add("paradigms", paradigms, Heading)
                .End()
                .ToString()
            : Text(word, string.Join('\n', paradigms.Select(Section)), "lexicon.no-forms");

    private static JsonLine Json(string word, string field, IEnumerable<Reading> readings) =>
        new JsonLine(new StringBuilder()).Add("word", word).Add(field, readings, Fields);

    private static JsonLine Fields(JsonLine item, Reading reading) =>
        item.Add("word", reading.Word)
            .Add("lemma", reading.Lemma)
            .Add("grammemes", reading.Grammemes)
            .Add("known", reading.Known)
            .Add("substandard", reading.Substandard)
            .Add("name", reading.Name)
            .Add("use", reading.Use.ToString());

    // The forms stand in one list, so a paradigm says how many of them are its own.
    private static JsonLine Heading(JsonLine item, Paradigm paradigm) =>
        item.Add("lemma", paradigm.Lemma.Word)
            .Add("grammemes", paradigm.Lemma.Grammemes)
            .Add("keyForms", paradigm.KeyForms)
            .Add("count", paradigm.Forms.Count);

    private string Text(string word, string body, string nothing) =>
        word.Length == 0 ? "" : terminal.Paint(word, Colour.Bold) + (body == "" ? $": {Say(nothing)}\n" : "\n" + body);

    private string Section(Paradigm paradigm)
    {
        var forms = paradigm.Forms.ToLookup(form => form.Use == FormUse.Usual);
        string keyForms = paradigm.KeyForms.Count > 0 ? $" ({string.Join(", ", paradigm.KeyForms)})" : "";
        string others = forms[false].Any() ? $"{Indent}{Say("lexicon.other-forms")}\n{Table(forms[false])}" : "";
        return $"{Indent}{terminal.Paint(paradigm.Lemma.Word + keyForms, Colour.Bold)}\n{Table(forms[true])}{others}";
    }

    private string Table(IEnumerable<Reading> readings) =>
        TextTable.Of(
            readings.Select(form => new[] { form.Word, form.Lemma, string.Join(',', form.Grammemes), Notes(form) }),
            Indent
        );

    private string Notes(Reading reading)
    {
        string?[] keys =
        [
            reading.Known ? "lexicon.known" : "lexicon.guessed",
            reading.Substandard ? "lexicon.substandard" : null,
            reading.Use == FormUse.Usual ? null : $"lexicon.use-{reading.Use.ToString().ToLowerInvariant()}",
            reading.Name ? "lexicon.name" : null,
        ];
        return string.Join(", ", keys.OfType<string>().Select(Say));
    }

    private string Say(string key) => new Message(key).In(terminal.Language);
}
