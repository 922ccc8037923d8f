using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Models;

/// <summary>
/// What a stretch costs by words and by tags, and the mean length of the word n-grams that were known.
/// </summary>
internal readonly record struct Fluency(float Words, float Tags, float Order);

/// <summary>The trigram models over words and over morphological tags.</summary>
internal sealed class LanguageModels(Resources resources, ResourceFile file) : IResource<LanguageModels>
{
    public const float UnseenTag = 14;

    private readonly WordProfile comma = new(resources, ",");
    private readonly WordProfile dash = new(resources, "—");

    public static LanguageModels Load(Resources resources) => new(resources, resources.Open("ngrams"));

    public NgramModel Words { get; } = new(file);

    public NgramModel Tags { get; } = new(file);

    public WordProfile? MarkOf(Gap gap) =>
        gap switch
        {
            Gap.Comma => comma,
            Gap.Dash => dash,
            _ => null,
        };

    /// <summary>The items with their marks put back between them.</summary>
    public void Unfold(ReadOnlySpan<Item> items, List<WordProfile?> words)
    {
        foreach (var item in items)
        {
            if (MarkOf(item.Gap) is { } mark)
            {
                words.Add(mark);
            }

            words.Add(item.Word);
        }
    }

    public float WordCost(WordProfile? older, WordProfile? last, WordProfile? next) =>
        Words.Cost(Symbol(older), Symbol(last), Symbol(next), next?.Usage.Cost ?? 0).Cost;

    /// <summary>What the word model charges for a word in the place of an item, and for what follows it.</summary>
    public float CostAt(Item[] items, int at, WordProfile word)
    {
        var last = Before(items, at);
        var older =
            items[at].Gap == Gap.None ? Before(items, at - 1)
            : at > 0 ? items[at - 1].Word
            : null;
        return WordCost(older, last, word) + WordCost(last, word, After(items, at));
    }

    /// <summary>Whether native text has an item together with a word next to it.</summary>
    public bool IsKnownBesideNeighbour(Item[] items, int at) =>
        (Before(items, at) is { IsRussian: true } before && Words.Has(before.Symbol, items[at].Word.Symbol))
        || (After(items, at) is { IsRussian: true } after && Words.Has(items[at].Word.Symbol, after.Symbol));

    /// <summary>Measures all but the first two words, which are history. Null is the edge of the sentence.</summary>
    public Fluency Measure(List<WordProfile?> words)
    {
        float byWords = 0,
            byTags = 0,
            orders = 0;
        for (int i = 2; i < words.Count; i++)
        {
            var (cost, order) = Words.Cost(
                Symbol(words[i - 2]),
                Symbol(words[i - 1]),
                Symbol(words[i]),
                words[i]?.Usage.Cost ?? 0
            );
            (byWords, orders) = (byWords + cost, orders + order);
            byTags += Tags.Cost(Tag(words[i - 2]), Tag(words[i - 1]), Tag(words[i]), UnseenTag).Cost;
        }

        return new Fluency(byWords, byTags, orders / Math.Max(1, words.Count - 2));
    }

    private static ulong Symbol(WordProfile? word) => word?.Symbol ?? NgramModel.Boundary;

    private static ulong Tag(WordProfile? word) => word?.TagSymbol ?? NgramModel.Boundary;

    private WordProfile? Before(Item[] items, int at) =>
        at < 0 ? null : MarkOf(items[at].Gap) ?? (at > 0 ? items[at - 1].Word : null);

    private WordProfile? After(Item[] items, int at) =>
        at + 1 < items.Length ? MarkOf(items[at + 1].Gap) ?? items[at + 1].Word : null;
}

internal static class LanguageModelsResource
{
    extension(Resources resources)
    {
        public LanguageModels LanguageModels => resources.Get<LanguageModels>();
    }
}
