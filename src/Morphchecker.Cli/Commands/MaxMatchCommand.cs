using System.CommandLine;
using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;

namespace Morphchecker.Cli.Commands;

internal sealed class MaxMatchCommand : Command
{
    public MaxMatchCommand(Terminal terminal)
        : base("maxmatch")
    {
        var system = this.Operand("system");
        var gold = this.Operand("gold");
        var beta = this.BetaOption();
        var unchanged = this.Count("--max_unchanged_words", 2, 0, 100);
        var loose = this.Switch("--ignore_whitespace_casing");
        var verbose = this.Switch("--verbose", "-v", "--very_verbose");
        var encoding = this.EncodingOption();
        SetAction(call =>
        {
            var scorer = new MaxMatch(beta(call), unchanged(call), loose(call));
            var pairs = Pair(
                terminal.Lines(system(call), encoding(call)),
                Terminal.NameOf(system(call)),
                M2.Read(terminal.Lines(gold(call), encoding(call)), gold(call)),
                gold(call)
            );
            int number = 0;
            bool shown = verbose(call);
            Ordered.Run(
                pairs.Chunk(32),
                batch => Array.ConvertAll(batch, pair => scorer.Count(pair.Gold, M2.Tokens(pair.Output))),
                batch => Array.ForEach(batch, annotators =>
                    {
                        var (hits, alarms, misses) = scorer.Add(annotators);
                        terminal.Out.Write(
                            shown
                                ? $"LINE {++number}: {hits} correct, {hits + alarms} proposed, {hits + misses} gold\n"
                                : ""
                        );
                    })
            );
            terminal.Out.Write(
                $"Precision   : {scorer.Total.Precision:F4}\nRecall      : {scorer.Total.Recall:F4}\nF_{beta(call):F1}       : {scorer.Total.F(beta(call)):F4}\n"
            );
        });
    }

    private static IEnumerable<(string Output, M2Sentence Gold)> Pair(
        IEnumerable<string> lines,
        string name,
        IEnumerable<M2Sentence> sentences,
        string goldName
    )
    {
        using var output = lines.GetEnumerator();
        int number = 0;
        foreach (var sentence in sentences)
        {
            yield return output.MoveNext()
                ? (output.Current, sentence)
                : throw new MorphcheckerException(
                    $"{sentence.Place}: sentence {number + 1} has no output: {name} ends after {number} lines"
                );
            number++;
        }

        // Empty lines at the end of a file are no sentences.
        for (int line = number + 1; number == 0 || output.MoveNext(); line++)
        {
            if (number == 0 || !string.IsNullOrWhiteSpace(output.Current))
            {
                throw new MorphcheckerException(
                    number == 0
                        ? $"{goldName}: there are no sentences to score"
                        : $"{name}:{line}: this line has no gold sentence: {goldName} ends after {number} sentences"
                );
            }
        }
    }
}
