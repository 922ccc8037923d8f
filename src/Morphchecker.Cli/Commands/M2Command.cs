using System.CommandLine;
using Morphchecker.Edits;

namespace Morphchecker.Cli.Commands;

internal sealed class M2Command : Command
{
    public M2Command(Terminal terminal)
        : base("m2")
    {
        var file = this.Operand("file");
        var output = this.OutputOption();
        var auto = this.Switch("-auto");
        var gold = this.Switch("-gold");
        var untrimmed = this.Switch("-no_min");
        var oldLabels = this.Switch("-old_cats");
        var annotator = this.AnnotatorOptions();
        var explain = this.Switch("--explain");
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
