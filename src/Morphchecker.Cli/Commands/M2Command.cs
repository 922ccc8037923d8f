using System.CommandLine;
using Morphchecker.Edits;

namespace Morphchecker.Cli.Commands;

internal sealed class M2Command : Command
{
    private const int BatchSize = 128;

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
            if (auto(call) == gold(call))
            {
                throw new MorphcheckerException(new Message("edits.auto-or-gold"));
            }

            var relabeller = new Relabeller(annotator(call))
            {
                Realign = auto(call),
                Trim = !untrimmed(call),
                KeepLabels = oldLabels(call),
                Explain = explain(call),
            };
            var sentences = terminal.ReadM2(file(call), encoding(call));
            terminal.Write(output(call), writer =>
                Ordered.Run(
                    sentences.Chunk(BatchSize),
                    batch => string.Concat(relabeller.Run(batch).Select(M2.Format)),
                    writer.Write
                )
            );
        });
    }
}
