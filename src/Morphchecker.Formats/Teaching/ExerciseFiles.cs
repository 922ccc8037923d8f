using System.Text;
using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;
using Morphchecker.Teaching.Practice;
using static Morphchecker.Formats.Reports.Html;

namespace Morphchecker.Formats.Teaching;

/// <summary>Exercises with their key: as text, a page to print, Anki's notes, Moodle's GIFT or JSON Lines.</summary>
internal static class ExerciseFiles
{
    public static readonly string[] Formats = ["text", "html", "anki", "gift", "jsonl"];

    public static string Write(List<Exercise> exercises, string format, Language language)
    {
        var words = new Wording("exercises", language);
        return format switch
        {
            "html" => Page(exercises, words),
            "anki" => Anki(exercises, words),
            "gift" => Gift(exercises, words),
            "jsonl" => string.Concat(exercises.Select(Json)),
            _ => Text(exercises, words),
        };
    }

    /// <summary>The cue stands in brackets after the gap, as in a textbook.</summary>
    private static string Posed(Exercise exercise, Func<string, string> escape, string gap, string cue)
    {
        string[] sides = exercise.Text.Split(Exercise.Gap, 2);
        return $"{escape(sides[0])}{gap} {cue}{escape(sides[1])}";
    }

    private static string Bracketed(Exercise exercise) =>
        exercise.Cue.Contains('(') ? $"[{exercise.Cue}]" : $"({exercise.Cue})";

    private static IEnumerable<IGrouping<string, (int Index, Exercise Item)>> ByTopic(List<Exercise> exercises) =>
        exercises.Index().GroupBy(exercise => exercise.Item.Topic);

    private static string Text(List<Exercise> exercises, Wording words)
    {
        var lines = new List<string>();
        foreach (var topic in ByTopic(exercises))
        {
            lines.Add(words.Title(topic.Key));
            lines.AddRange(
                topic.Select(e => $"{e.Index + 1, 4}. {Posed(e.Item, text => text, Exercise.Gap, Bracketed(e.Item))}")
            );
            lines.Add("");
        }

        if (exercises.Count > 0)
        {
            lines.Add(words["key"]);
            lines.AddRange(exercises.Select((exercise, i) => $"{i + 1, 4}. {exercise.Answer}"));
        }

        return string.Concat(lines.Select(line => PlainText.Printable(line) + "\n"));
    }

    private static string Page(List<Exercise> exercises, Wording words)
    {
        var html = new StringBuilder(Head(words["title"], words.Language));
        void Line(string line) => html.Append(line).Append('\n');

        Line($"<p class=\"name\">{words["name"]} <span class=\"gap\"></span></p><p>{words["instruction"]}</p>");
        foreach (var topic in ByTopic(exercises))
        {
            string rule = Lessons.Find(topic.Key, words.Language)?.Rule ?? "";
            Line($"<section class=\"practice\"><h2>{Escape(words.Title(topic.Key))}</h2>");
            Line($"<p class=\"rule\">{Escape(rule)}</p><ol lang=\"ru\" start=\"{topic.First().Index + 1}\">");
            foreach (var (_, exercise) in topic)
            {
                string cue = $"<span class=\"cue\">{Escape(Bracketed(exercise))}</span>";
                Line($"<li>{Posed(exercise, Escape, "<span class=\"gap\"></span>", cue)}</li>");
            }

            Line("</ol></section>");
        }

        Line($"<section class=\"key\"><h2>{words["key"]}</h2><ol lang=\"ru\">");
        exercises.ForEach(exercise => Line($"<li>{Escape(exercise.Answer)}</li>"));
        return html.Append("</ol></section>").Append(Foot).ToString();
    }

    // Fields are HTML, so that a quotation mark cannot open a quoted field. Each begins with a tag,
    // so that neither Anki takes a line for a comment nor a spreadsheet takes it for a formula.
    private static string Anki(List<Exercise> exercises, Wording words)
    {
        static string Field(string text) => Inert(Escape(PlainText.Printable(text)));
        string Note(Exercise exercise)
        {
            string front = Posed(exercise, Field, Exercise.Gap, $"<i>{Field(Bracketed(exercise))}</i>");
            string[] sides = exercise.Text.Split(Exercise.Gap, 2);
            string back = $"{Field(sides[0])}<b>{Field(exercise.Answer)}</b>{Field(sides[1])}";
            string title = Field(words.Title(exercise.Topic));
            return $"<div>{front}</div>\t<div>{back}</div><small>{title}</small>\t{exercise.Topic}\n";
        }

        return "#separator:tab\n#html:true\n#tags column:3\n" + string.Concat(exercises.Select(Note));
    }

    // Anki reads [sound:…], [latex] and \(…\) inside a field.
    private static string Inert(string html) => html.Replace("[", "&#91;").Replace("\\", "&#92;");

    private static string Gift(List<Exercise> exercises, Wording words)
    {
        static string Plain(string text) =>
            string.Concat(PlainText.Printable(text).Select(c => "\\~=#{}:".Contains(c) ? $"\\{c}" : $"{c}"));
        static string Text(string text) => Plain(WithoutTags(text));
        string Question(Exercise exercise, int index)
        {
            string answers = $"{{{string.Join(' ', exercise.Accepted().Select(answer => $"={Plain(answer)}"))}}}";
            string question = Posed(exercise, Text, answers, Text(Bracketed(exercise)));
            return $"::{Plain(words.Title(exercise.Topic))} {index + 1}::[html]{question}\n\n";
        }

        return string.Concat(exercises.Select(Question));
    }

    private static string WithoutTags(string text) =>
        text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static string Json(Exercise exercise) =>
        new JsonLine(new StringBuilder())
            .Add("topic", exercise.Topic)
            .Add("text", exercise.Text)
            .Add("lemma", exercise.Lemma)
            .Add("answer", exercise.Answer)
            .Add("cue", exercise.Cue)
            .Add("accepted", exercise.Accepted())
            .Add("source", exercise.Source)
            .End()
            .ToString();
}
