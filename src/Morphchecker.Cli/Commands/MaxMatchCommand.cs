using System.CommandLine;
using Morphchecker.Edits;
using Morphchecker.Edits.Scoring;

namespace Morphchecker.Cli.Commands;

internal sealed class MaxMatchCommand : Command
{
    private const int BatchSize = 32;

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
            var outputs = terminal.Lines(system(call), encoding(call));
            var sentences = terminal.ReadM2(gold(call), encoding(call), M2Dialect.Nus);
            var details = verbose(call) ? terminal.Out : TextWriter.Null;
            Score(scorer, Pair(outputs, Terminal.NameOf(system(call)), sentences, gold(call)), details);
            terminal.Out.WriteLine($"Precision   : {scorer.Total.Precision:F4}");
            terminal.Out.WriteLine($"Recall      : {scorer.Total.Recall:F4}");
            terminal.Out.WriteLine($"F_{beta(call):F1}       : {scorer.Total.F(beta(call)):F4}");
        });
    }

    private static void Score(MaxMatch scorer, IEnumerable<(string Output, M2Sentence Gold)> pairs, TextWriter details)
    {
        int number = 0;
        void Add(List<Counts> annotators)
        {
            var (hits, alarms, misses) = scorer.Add(annotators);
            details.WriteLine($"LINE {++number}: {hits} correct, {hits + alarms} proposed, {hits + misses} gold");
        }

        Ordered.Run(
            pairs.Chunk(BatchSize),
            batch => Array.ConvertAll(batch, pair => scorer.Count(pair.Gold, M2.Tokens(pair.Output))),
            batch => Array.ForEach(batch, Add)
        );
    }

    private static IEnumerable<(string Output, M2Sentence Gold)> Pair(
        IEnumerable<string> lines,
        string name,
        IEnumerable<M2Sentence> sentences,
        string goldName
    )
    {
        using var output = lines.GetEnumerator();
        int count = 0;
        MorphcheckerException Uneven(string key, string place, string shorter) =>
            new(new Message(key, ("place", place), ("number", count + 1), ("file", shorter), ("count", count)));
        foreach (var sentence in sentences)
        {
            yield return output.MoveNext()
                ? (output.Current, sentence)
                : throw Uneven("edits.no-output", sentence.Place, name);
            count++;
        }

        if (count == 0)
        {
            throw M2Files.NothingToScore(goldName);
        }

        // Empty lines at the end of a file are no sentences.
        for (int line = count + 1; output.MoveNext(); line++)
        {
            if (!string.IsNullOrWhiteSpace(output.Current))
            {
                throw Uneven("edits.no-gold", $"{name}:{line}", goldName);
            }
        }
    }
}
