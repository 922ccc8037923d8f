using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Models;

/// <summary>What a stretch of a sentence costs: by words, by tags, and how long the n-grams were that the word model knew.</summary>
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
}

internal static class LanguageModelsResource
{
    extension(Resources resources)
    {
        public LanguageModels LanguageModels => resources.Get<LanguageModels>();
    }
}
