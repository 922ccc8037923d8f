using System.Collections.Concurrent;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Grammar;

/// <summary>Text as sentences of items, with one profile for each spelling however many there are.</summary>
internal sealed class ItemCorpus(Resources resources)
{
    private readonly ConcurrentDictionary<string, WordProfile> profiles = [];

    public WordProfile Profile(string word) =>
        profiles.GetOrAdd(Letters.Key(word), static (key, resources) => new WordProfile(resources, key), resources);

    public IEnumerable<Item[]> Sentences(IEnumerable<string> lines) =>
        lines.SelectMany(line => SentenceSplitter.Split(line).Select(tokens => Items(line, tokens)));

    public Item[] Items(string text, Token[] tokens) =>
        [
            .. Item.Fold(tokens.Length, i => Item.GapOf(tokens[i].In(text)))
                .Select(item => new Item(
                    Profile(tokens[item.Token].In(text).ToString()),
                    Capitals.Of(tokens[item.Token].In(text)),
                    item.Gap
                )),
        ];

    public List<(Item[] Items, NativeSource Source)> Native(DataFolder data)
    {
        var corpus = new NativeCorpus(data);
        List<(Item[] Items, NativeSource Source)> sentences =
        [
            .. NativeCorpus.WithEveryday.SelectMany(source =>
                Sentences(corpus.Training(source)).Select(items => (items, source))
            ),
        ];
        Log.Line(
            $"{sentences.Count} sentences, {sentences.Sum(s => (long)s.Items.Length)} items, {profiles.Count} spellings"
        );
        return sentences;
    }
}
