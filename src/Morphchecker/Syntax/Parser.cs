using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Syntax;

/// <summary>Finds what depends on what. Until it has a model, it hangs every word on the first verb.</summary>
internal sealed class Parser(Resources resources) : IResource<Parser>
{
    public static Parser Load(Resources resources) => new(resources);

    /// <summary>Give it many sentences at once: those of like length are batched.</summary>
    public Tree[] Parse(IReadOnlyList<Utterance> sentences) =>
        [.. sentences.Zip(resources.Tagger.Tag([.. sentences.Select(sentence => sentence.Items)]), Flat)];

    /// <summary>One sentence as it stands, with no spelling corrected.</summary>
    public Tree Parse(string sentence)
    {
        string[] tokens = Tokenizer.Words(sentence);
        var folded = Item.Fold(tokens.Length, i => Item.GapOf(tokens[i]));
        Item[] items =
        [
            .. folded.Select(item => new Item(
                resources.WordProfiles.Of(tokens[item.Token]),
                Capitals.Of(tokens[item.Token]),
                item.Gap
            )),
        ];
        return Parse([new Utterance(items, i => tokens[folded[i].Token])])[0];
    }

    private static Tree Flat(Utterance sentence, Parse?[] readings)
    {
        int root = Math.Max(0, Array.FindIndex(readings, reading => reading?.Has(Gram.Verb) == true));
        Decision Decide(Parse? reading, int i) =>
            i == root ? new(Decision.NoHead, Label.Root, reading) : new(root, Label.Unspecified, reading);
        return new Tree(sentence, [.. readings.Select(Decide)]);
    }
}

internal static class ParserResource
{
    extension(Resources resources)
    {
        public Parser Parser => resources.Get<Parser>();
    }
}
