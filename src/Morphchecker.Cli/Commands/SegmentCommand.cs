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
    private const int BatchWords = 256;
    private const int WordColumn = 28;

    private readonly Terminal terminal;

    public SegmentCommand(Terminal terminal)
        : base("segment")
    {
        this.terminal = terminal;
        var format = this.Choice("--format", "text", "tsv", "jsonl");
        var method = this.Choice("--method", "learned", "porter");
        var morphemes = this.MorphemesOption();
        var words = new WordStream(this, terminal);
        SetAction(call =>
        {
            string style = format(call);
            var splitter = Splitter(method(call), morphemes(call));
            words.Answer(call, BatchWords, batch =>
            {
                var cuts = splitter is null
                    ? Analyzer.SegmentAll(batch)
                    : [.. batch.Select(word => MorphNotation.Restore(word, splitter.Split(Letters.Key(word))))];
                return string.Concat(batch.Zip(cuts, (word, morphs) => Line(style, word, morphs)));
            });
        });
    }

    private static WordSplitter? Splitter(string method, string? morphemes) =>
        method == "porter"
            ? new WordSplitter(Resources.Default, morphemes is null ? null : KuznetsovaDictionary.Load(morphemes))
        : morphemes is null ? null
        : throw new MorphcheckerException(new Message("lexicon.morphemes-need-porter"));

    private static string Json(string word, IReadOnlyList<Morph> morphs) =>
        new JsonLine(new StringBuilder())
            .Add("word", word)
            .Add("morphs", morphs, (item, morph) =>
                item.Add("text", morph.Text).Add("type", MorphNotation.Code(morph.Type))
            )
            .End()
            .ToString();

    private string Line(string style, string word, IReadOnlyList<Morph> morphs) =>
        style switch
        {
            "tsv" => Labels.TsvLine(word, MorphNotation.Format(morphs)),
            "jsonl" => Json(word, morphs),
            _ => $"{Dashed(morphs)} {string.Join(", ", morphs.Select(Named))}\n",
        };

    private string Dashed(IReadOnlyList<Morph> morphs) =>
        terminal.Paint(MorphNotation.Dashed(morphs).PadRight(WordColumn), Colour.Bold);

    private string Named(Morph morph)
    {
        var type = new Message($"lexicon.morph-{morph.Type.ToString().ToLowerInvariant()}");
        return $"{type.In(terminal.Language)} {Terminal.Printable(morph.Text)}";
    }
}
