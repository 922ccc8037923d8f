using System.CommandLine;
using System.Text;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Reports;
using Morphchecker.Formats.Teaching;
using Morphchecker.Teaching;

namespace Morphchecker.Cli.Commands;

internal sealed class LessonCommand : Command
{
    private const string Every = "all";
    private const string Indent = "  ";
    private const int LineWidth = 80;

    public LessonCommand(Terminal terminal)
        : base("lesson")
    {
        var topics = this.Operands("topic");
        var output = this.OutputOption();
        var format = this.Format(output, "text", "html", "md", "jsonl");
        var language = this.LanguageOption();
        SetAction(call =>
        {
            var reader = language(call);
            var names = topics(call) is [] or [Every] ? Topic.All : topics(call);
            var lessons = Array.ConvertAll(names, topic => Lessons.Of(topic, reader));
            var colours = output(call) is null ? terminal : null;
            string text = format(call) switch
            {
                "html" => LessonHtml.Page(names, reader),
                "md" => string.Join('\n', names.Select(topic => Lessons.Markdown(topic, reader))),
                "jsonl" => string.Concat(lessons.Select(Json)),
                _ when topics(call) is [] => List(lessons, reader),
                _ => string.Join('\n', lessons.Select(lesson => Text(lesson, reader, colours))),
            };
            terminal.Write(output(call), writer => writer.Write(text));
        });
    }

    private static string List(Lesson[] lessons, Language language)
    {
        int width = lessons.Max(lesson => lesson.Topic.Length);
        var groups = lessons
            .GroupBy(lesson => Topics.GroupOf(lesson.Topic))
            .Select(group =>
                $"{new Message($"lesson.group-{group.Key}").In(language)}\n"
                + TextTable.Of(group.Select(lesson => new[] { lesson.Topic.PadRight(width), lesson.Title }), Indent)
            );
        return string.Join('\n', groups);
    }

    private static string Text(Lesson lesson, Language language, Terminal? terminal)
    {
        string Example(LessonExample example) =>
            $"{Indent}{example.Before}[{Labels.Paint(example.Wrong, Colour.Red, terminal)} → "
            + $"{Labels.Paint(example.Right, Colour.Green, terminal)}]{example.After}\n";

        var rows = lesson.Table.Select(row => Array.ConvertAll(row, cell => cell.Replace(Lesson.Emphasis, "")));
        return string.Join(
            '\n',
            Labels.Paint(lesson.Title, Colour.Bold, terminal) + "\n",
            Wrapped(lesson.Rule),
            TextTable.Of(rows, Indent),
            string.Concat(lesson.Examples.Select(Example)),
            Wrapped($"{new Message("lesson.trap").In(language)} {lesson.Trap}")
        );
    }

    private static string Wrapped(string paragraph)
    {
        List<string> lines = [];
        foreach (string word in paragraph.Split(' '))
        {
            if (lines is [.., var last] && last.Length + word.Length < LineWidth)
            {
                lines[^1] = $"{last} {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    private static StringBuilder Json(Lesson lesson) =>
        new JsonLine(new StringBuilder())
            .Add("topic", lesson.Topic)
            .Add("title", lesson.Title)
            .Add("rule", lesson.Rule)
            .Add("table", lesson.Table, (json, row) => json.Add("cells", row))
            .Add("examples", lesson.Examples, (json, example) =>
                json.Add("wrong", example.Before + example.Wrong + example.After)
                    .Add("right", example.Before + example.Right + example.After)
            )
            .Add("trap", lesson.Trap)
            .End();
}
