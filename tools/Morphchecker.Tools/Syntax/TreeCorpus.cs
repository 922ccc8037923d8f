using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tools.Syntax;

/// <summary>Training sentences: from the treebanks, or native text with a parser's trees.</summary>
internal sealed class TreeCorpus(ItemCorpus corpus, DataFolder data)
{
    private const int ShortestNative = 3;
    private const int LongestNative = 70;
    private const int SentencesAtOnce = 500;

    private readonly Lazy<HashSet<string>> tested = new(() =>
        [.. Treebank.TestParts.SelectMany(name => Treebank.Read(data, name)).Select(Text)]
    );

    /// <summary>The sentences of treebanks, without any that a test part also has.</summary>
    public List<TreeWord[]> Treebanks(params string[] names) =>
        [
            .. names
                .SelectMany(name => Treebank.Read(data, name))
                .Where(tokens => tokens.Length <= SentenceSplitter.MaxTokens && !tested.Value.Contains(Text(tokens)))
                .Select(Words),
        ];

    /// <summary>The training part of a file of native text, in chunks that suit the parser.</summary>
    public IEnumerable<Item[][]> Chunks(NativeSource source, int mostWords)
    {
        var sentences = corpus.Sentences(new NativeCorpus(data).Training(source)).Where(IsProse);
        long words = 0;
        foreach (var chunk in sentences.Chunk(SentencesAtOnce).TakeWhile(_ => words < mostWords))
        {
            words += chunk.Sum(items => items.Length);
            yield return chunk;
        }

        Log.Line($"{source.Name}: {words} items");
    }

    /// <param name="source">A file of native text.</param>
    /// <param name="parser">Null leaves the sentences unparsed.</param>
    /// <param name="mostWords">Where to stop reading.</param>
    public List<TreeWord[]> Native(NativeSource source, Parser? parser, int mostWords)
    {
        IEnumerable<TreeWord[]> Trees(Item[][] chunk) =>
            parser is null
                ? chunk.Select(items => Array.ConvertAll(items, TreeWord.Unparsed))
                : chunk.Zip(parser.Decide(chunk), (items, decisions) => items.Zip(decisions, TreeWord.Of).ToArray());
        return [.. Chunks(source, mostWords).SelectMany(Trees)];
    }

    public TreeWord[] Words(TreebankToken[] tokens)
    {
        var folded = Item.Fold(tokens.Length, i => Item.GapOf(tokens[i].Form));
        short HeadOf(TreebankToken token) =>
            token.Head == 0 ? (short)Decision.NoHead
            : folded.FindIndex(item => item.Token + 1 == token.Head) is >= 0 and var head ? (short)head
            : TreeWord.UnknownHead;

        var words = new TreeWord[folded.Count];
        foreach (var (i, (number, gap)) in folded.Index())
        {
            var token = IsPossessive(tokens, number) ? AsDeterminer(tokens[number]) : tokens[number];
            var item = new Item(corpus.Profile(token.Form), Capitals.Of(token.Form), gap);
            words[i] = new TreeWord(
                item,
                Admitted(item, token),
                HeadOf(token),
                TreeWord.NumberOf(Label.Named(token.Relation))
            );
        }

        return words;
    }

    private static string Text(TreebankToken[] tokens) => string.Join(' ', tokens.Select(token => token.Form));

    private static bool IsProse(Item[] items) =>
        items.Length is >= ShortestNative and <= LongestNative
        && items.Count(item => item.Word.IsKnown) > items.Length / 2;

    // SynTagRus makes его in его дом a personal pronoun in the genitive. The gold trees and the lexicon do not.
    private static bool IsPossessive(TreebankToken[] tokens, int i) =>
        tokens[i].Relation == "nmod" && tokens[i].Head > i + 1 && Letters.Key(tokens[i].Form) is "его" or "ее" or "их";

    private static TreebankToken AsDeterminer(TreebankToken token) =>
        token with
        {
            Classes = Gram.Adjf,
            Features = Gram.None,
            Relation = "det",
        };

    /// <summary>A tag that fits no reading says nothing about them.</summary>
    private static uint Admitted(Item item, TreebankToken token)
    {
        uint admitted = TreeWord.Select(item, token.Admits);
        uint pronouns = admitted & TreeWord.Select(item, reading => reading.Has(Gram.Npro));
        return pronouns != 0 ? pronouns
            : admitted != 0 ? admitted
            : TreeWord.Select(item, _ => true);
    }
}
