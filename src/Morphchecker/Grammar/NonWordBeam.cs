using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Picks a correction for every non-word of a sentence at once, with a beam of sentence versions under the word model.</summary>
internal sealed class NonWordBeam(Resources resources) : IResource<NonWordBeam>
{
    public const int Candidates = 7;

    private const int Width = 6;
    private const float ContextWeight = 0.7f;

    public static NonWordBeam Load(Resources resources) => new(resources);

    public void Resolve(Sentence sentence)
    {
        int first = Array.FindIndex(sentence.NonWords, word => word is not null),
            last = Array.FindLastIndex(sentence.NonWords, word => word is not null);
        List<Version> beam = [new(0, null, null, null, -1, null)];
        for (int i = Math.Max(0, first - 2); first >= 0 && i < Math.Min(sentence.Items.Length, last + 3); i++)
        {
            var item = sentence.Items[i];
            var next = new List<Version>();
            foreach (var before in beam)
            {
                var version = resources.LanguageModels.MarkOf(item.Gap) is { } mark ? Extend(before, mark) : before;
                var corrections = sentence.NonWords[i]?.Corrections ?? [];
                next.AddRange(
                    corrections.Length == 0
                        ? [Extend(version, item.Word)]
                        : corrections.Take(Candidates).Select(correction => Extend(version, correction, i))
                );
            }

            beam = [.. next.OrderBy(version => version.Cost).Take(Width)];
        }

        for (var version = beam[0]; version.Word is { } word; version = version.Before!)
        {
            sentence.Items[version.Item] = sentence.Items[version.Item] with { Word = word, IsDoubtful = true };
        }
    }

    private Version Extend(Version version, WordProfile word) =>
        version with
        {
            Cost =
                version.Cost + (ContextWeight * resources.LanguageModels.WordCost(version.Older, version.Last, word)),
            Older = version.Last,
            Last = word,
        };

    // The ranker has already paid for the word's rarity, so only what the context changes is added.
    private Version Extend(Version version, Correction correction, int item)
    {
        WordProfile[] words = [.. correction.Word.Split(' ').Select(word => resources.WordProfiles.Of(word))];
        var extended = words.Aggregate(version, Extend);
        float cost =
            extended.Cost
            - MathF.Log(correction.Probability + 1e-6f)
            - (ContextWeight * words.Sum(word => word.Usage.Cost));
        return extended with
        {
            Cost = cost,
            Before = version,
            Item = item,
            Word = words.MaxBy(word => word.Key.Length),
        };
    }

    private sealed record Version(
        float Cost,
        WordProfile? Older,
        WordProfile? Last,
        Version? Before,
        int Item,
        WordProfile? Word
    );
}

internal static class NonWordBeamResource
{
    extension(Resources resources)
    {
        public NonWordBeam NonWordBeam => resources.Get<NonWordBeam>();
    }
}
