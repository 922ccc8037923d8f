using System.CommandLine;
using Morphchecker.Cli.Reports;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Cli.Commands;

internal sealed class ParseCommand : Command
{
    private const int LinesAtOnce = 256;

    public ParseCommand(Terminal terminal)
        : base("parse")
    {
        var files = this.Operands("files");
        var tokenized = this.Switch("--tokenized");
        var lines = this.Choice("--lines", "auto", "wrapped", "sentences");
        var encoding = this.EncodingOption();
        var output = this.OutputOption();

        IEnumerable<string> BlocksOf(string file, ParseResult call)
        {
            using var reader = terminal.Read(file, encoding(call));
            foreach (string block in Blocks.Read(reader))
            {
                yield return block;
            }
        }

        SetAction(call =>
        {
            var names = files(call).DefaultIfEmpty(Terminal.StandardInput);
            var ends = new LineEnds(Enum.Parse<LineBreaks>(lines(call), ignoreCase: true));
            terminal.Write(output(call), writer =>
            {
                int number = 0;
                void Write(string[] trees) =>
                    Array.ForEach(trees, tree => writer.Write($"# sent_id = {++number}\n{tree}"));
                if (tokenized(call))
                {
                    var all = names.SelectMany(file => terminal.Lines(file, encoding(call)));
                    Ordered.Run(all.Chunk(LinesAtOnce), OfLines, Write);
                }
                else
                {
                    Ordered.Run(names.SelectMany(file => BlocksOf(file, call)), text => OfText(text, ends), Write);
                }
            });
        });
    }

    private static string[] OfLines(string[] lines)
    {
        var sentences = Array.ConvertAll(lines, line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries));
        return [.. Resources.Default.Parser.ParseTokens(sentences).Select(tree => ConllU.Format(tree, _ => true))];
    }

    private static string[] OfText(string text, LineEnds ends)
    {
        var sentences = SentenceSplitter.Split(text, ends);
        var forms = sentences.ConvertAll(tokens => Array.ConvertAll(tokens, token => Hyphenation.Join(token.In(text))));
        bool IsSpaced(Token token) => token.End == text.Length || char.IsWhiteSpace(text[token.End]);
        var trees = Resources.Default.Parser.ParseTokens(forms);
        return [.. trees.Zip(sentences, (tree, tokens) => ConllU.Format(tree, i => IsSpaced(tokens[i])))];
    }
}
