using System.CommandLine;
using Morphchecker.Edits;

namespace Morphchecker.Cli.Commands;

internal sealed class M2Command : Command
{
    public M2Command(Terminal terminal)
        : base("m2", "Label the edits of an M2 file afresh, as errant_m2 does.")
    {
        var file = this.Operand("file", "The M2 file.");
        var output = this.OutputOption();
        var auto = this.Switch("-auto", "Apply the edits and extract them again.");
        var gold = this.Switch("-gold", "Keep the edits' spans.");
        var untrimmed = this.Switch("-no_min", "With -gold: do not trim the tokens that both sides of an edit share.");
        var oldLabels = this.Switch("-old_cats", "With -gold: keep the labels too.");
        var annotator = this.AnnotatorOptions();
        var explain = this.Switch("--explain", "Give the rule behind each label in the comment field.");
        var encoding = this.EncodingOption();
        SetAction(call =>
        {
            var relabeller =
                auto(call) != gold(call)
                    ? new Relabeller(annotator(call))
                    {
                        Realign = auto(call),
                        Trim = !untrimmed(call),
                        KeepLabels = oldLabels(call),
                        Explain = explain(call),
                    }
                    : throw new MorphcheckerException("give exactly one of -auto and -gold");
            var sentences = M2.Read(terminal.Lines(file(call), encoding(call)), Terminal.NameOf(file(call)));
            terminal.Write(output(call), writer =>
                Ordered.Run(
                    sentences.Chunk(128),
                    batch => string.Concat(relabeller.Run(batch).Select(M2.Format)),
                    writer.Write
                )
            );
        });
    }
}
