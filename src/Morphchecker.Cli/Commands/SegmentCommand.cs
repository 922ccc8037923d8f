using System.CommandLine;
using System.Text;
using Morphchecker.Cli.Reports;
using Morphchecker.Formats.Reports;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

internal sealed class SegmentCommand : Command
{
    public SegmentCommand(Terminal terminal)
        : base("segment")
    {
        var format = this.Choice("--format", "text", "tsv", "jsonl");
        var method = this.Choice("--method", "learned", "porter");
        var morphemes = this.MorphemesOption();
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            string style = format(call);
            var splitter =
                method(call) == "porter"
                    ? new WordSplitter(
                        Resources.Default,
                        morphemes(call) is { } path ? KuznetsovaDictionary.Load(path) : null
                    )
                : morphemes(call) is null ? null
                : throw new MorphcheckerException("--morphemes needs --method porter");
            words.Answer(call, 256, batch =>
            {
                var cuts = splitter is null
                    ? Analyzer.SegmentAll(batch)
                    : [.. batch.Select(word => MorphNotation.Restore(word, splitter.Split(Letters.Key(word))))];
                var text = new StringBuilder();
                foreach (var (word, morphs) in batch.Zip(cuts))
                {
                    _ = style switch
                    {
                        "tsv" => text.Append(Labels.TsvLine(word, MorphNotation.Format(morphs))),
                        "jsonl" => new JsonLine(text)
                            .Add("word", word)
                            .Add(
                                "morphs",
                                morphs.Select(m => new[] { m.Text, MorphNotation.Code(m.Type) }),
                                (item, m) => item.Add("text", m[0]).Add("type", m[1])
                            )
                            .End(),
                        _ => text.Append(terminal.Paint(MorphNotation.Dashed(morphs).PadRight(28), Colour.Bold))
                            .Append(' ')
                            .AppendJoin(
                                ", ",
                                morphs.Select(m =>
                                    $"{m.Type.ToString().ToLowerInvariant()} {Terminal.Printable(m.Text)}"
                                )
                            )
                            .Append('\n'),
                    };
                }

                return text.ToString();
            });
        });
    }
}
