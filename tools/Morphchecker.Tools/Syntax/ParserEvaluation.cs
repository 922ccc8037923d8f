using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tools.Syntax;

/// <summary>Scores the parser on the test parts of the treebanks. Punctuation and subtypes do not count.</summary>
internal static class ParserEvaluation
{
    public static void Run(Resources resources, DataFolder data)
    {
        var corpus = new ItemCorpus(resources);
        var corrupter = new Corrupter(resources, new Confusions(resources, data), corpus);
        foreach (string name in Treebank.TestParts)
        {
            var sentences = Treebank.Read(data, name).ToList();
            Console.WriteLine($"{name}: {OnRightText(resources.Parser, sentences)}");
            var random = new Random(1);
            var trees = sentences.Select(new TreeCorpus(corpus, data).Words);
            Console.WriteLine(
                $"  {OnWrongForms(resources.Parser, [.. trees.Select(tree => corrupter.Corrupt(tree, random))])}"
            );
        }
    }

    private static string Percent(IEnumerable<bool> hits) => $"{100 * hits.Average(hit => hit ? 1.0 : 0):F1}%";

    private static string Plain(string label) => label.Split(':')[0];

    private static string OnRightText(Parser parser, List<TreebankToken[]> sentences)
    {
        var trees = parser.ParseTokens([.. sentences.Select(tokens => tokens.Select(token => token.Form).ToArray())]);
        var words = (
            from pair in sentences.Zip(trees)
            from token in pair.First.Index()
            where token.Item.Relation != "punct"
            let word = pair.Second.WordAt(token.Index)
            let head = word?.Head is { } above ? pair.Second.TokenOf[above.Index] + 1 : 0
            select (Gold: token.Item, Word: word, Attached: word is not null && head == token.Item.Head)
        ).ToList();
        var labelled = words.Select(w => w.Attached && Plain(w.Word!.Label.Name) == Plain(w.Gold.Relation));
        var tagged = words.Where(w => w.Gold.Classes != 0 && w.Word is { IsRussian: true });
        return $"head {Percent(words.Select(w => w.Attached))}, head and relation {Percent(labelled)}, "
            + $"tag {Percent(tagged.Select(w => w.Word!.Reading is { } reading && w.Gold.Admits(reading)))}";
    }

    private static string OnWrongForms(Parser parser, List<List<Draft>> sentences)
    {
        var decisions = parser.Decide([.. sentences.Select(words => words.Select(word => word.Item).ToArray())]);
        var wrong = (
            from pair in sentences.Zip(decisions)
            from word in pair.First.Zip(pair.Second)
            where word.First.Item.Word != word.First.Form
            let head = word.Second.Head == Decision.NoHead ? null : pair.First[word.Second.Head]
            select (Attached: head == word.First.Head, Related: word.First.Is(word.Second.Label.Relation))
        ).ToList();
        return $"words put in a wrong form: head {Percent(wrong.Select(w => w.Attached))}, "
            + $"head and relation {Percent(wrong.Select(w => w.Attached && w.Related))}";
    }
}
