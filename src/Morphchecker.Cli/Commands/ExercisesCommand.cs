using System.CommandLine;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Teaching;
using Morphchecker.Teaching.Practice;

namespace Morphchecker.Cli.Commands;

internal sealed class ExercisesCommand : Command
{
    private readonly Terminal terminal;

    public ExercisesCommand(Terminal terminal)
        : base("exercises")
    {
        this.terminal = terminal;
        var files = this.Operands("file");
        var output = this.OutputOption();
        var format = this.Format(output, ExerciseFiles.Formats);
        var topics = this.Texts("--topic", "TOPIC,...");
        var count = this.Count("--count", Worksheet.UsualCount, 1, Worksheet.MostCount);
        var drills = this.Switch("--drills");
        var options = this.CheckerOptions(sentences: true);
        var reading = this.ReadOptions();
        SetAction(call =>
        {
            string style = format(call);
            string[] chosen = string.Join(',', topics(call)).Split(',', StringSplitOptions.RemoveEmptyEntries);
            Flags.AtMostOne(("--drills", drills(call)), ("FILE", files(call).Length > 0));
            if (drills(call) && chosen.Length == 0)
            {
                throw new MorphcheckerException(new Message("exercises.drills-need-topic"));
            }

            var checker = new Checker(options(call));
            var sheet = new Worksheet(checker, chosen, count(call));
            var inputs = drills(call) ? [] : Inputs.Expand(files(call));
            Inputs.Protect(inputs, output(call));
            var read = reading(call);
            int status = Gather(sheet, inputs.ConvertAll(input => new Document(input, read, terminal.Open)), checker);
            var exercises = drills(call) ? sheet.Drills() : sheet.Exercises();
            if (exercises.Count == 0)
            {
                terminal.Warn(
                    new Message(chosen.Length == 0 ? "exercises.none-from-errors" : "exercises.none-on-topic")
                );
            }

            string text = ExerciseFiles.Write(exercises, style, checker.Options.Language);
            terminal.Write(output(call), writer => writer.Write(text));
            return status;
        });
    }

    private int Gather(Worksheet sheet, List<Document> documents, Checker checker)
    {
        int failures = 0;
        new DocumentRun(checker, terminal).Run(
            documents,
            (_, block) => sheet.Add(block.Block.Text, block.Findings),
            (_, _, failure) =>
            {
                // With nothing read, an existing output file is left as it is.
                if (failure is not null)
                {
                    terminal.Warn(++failures < documents.Count ? failure.Reason : throw failure);
                }
            }
        );
        return failures > 0 ? App.Failed : App.Done;
    }
}
