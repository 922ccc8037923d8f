using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Guesses all the non-words of a sentence at once, by a beam of its versions under the word model.</summary>
internal sealed class NonWordBeam(Resources resources)
{
    public const int Candidates = 8;

    private const int Width = 6;
    private const float ContextWeight = 0.7f;
    private const float LeastProbability = 1e-6f;

    /// <summary>A trigram reaches this far from a word.</summary>
    private const int Reach = 2;

    public void Resolve(Sentence sentence)
    {
        int first = Array.FindIndex(sentence.NonWords, word => word is not null);
        if (first < 0)
        {
            return;
        }

        int last = Array.FindLastIndex(sentence.NonWords, word => word is not null);
        List<Version> beam = [new Version()];
        for (int i = Math.Max(0, first - Reach); i <= last + Reach && i < sentence.Items.Length; i++)
        {
            var next = beam.SelectMany(version => Continuations(version, sentence, i));
            beam = [.. next.OrderBy(version => version.Cost).Take(Width)];
        }

        for (var guess = beam[0].Latest; guess is not null; guess = guess.Before)
        {
            sentence.Items[guess.Item] = sentence.Items[guess.Item] with { Word = guess.Word, IsDoubtful = true };
        }
    }

    private IEnumerable<Version> Continuations(Version before, Sentence sentence, int at)
    {
        var item = sentence.Items[at];
        var version = resources.LanguageModels.MarkOf(item.Gap) is { } mark ? Extend(before, mark) : before;
        return sentence.NonWords[at] is { Corrections: [_, ..] corrections, IsOnlyQueried: false }
            ? corrections.Take(Candidates).Select(correction => Extend(version, correction, at))
            : [Extend(version, item.Word)];
    }

    private Version Extend(Version version, WordProfile word)
    {
        float cost = ContextWeight * resources.LanguageModels.WordCost(version.Older, version.Last, word);
        return new Version(version.Cost + cost, version.Last, word, version.Latest);
    }

    // The ranker has already paid for the word's rarity, so only what the context changes is added.
    private Version Extend(Version version, Correction correction, int item)
    {
        var words = Array.ConvertAll(correction.Word.Split(' '), word => resources.WordProfiles.Of(word));
        var extended = words.Aggregate(version, Extend);
        float paid = ContextWeight * words.Sum(word => word.Usage.Cost);
        return extended with
        {
            Cost = extended.Cost - paid - MathF.Log(correction.Probability + LeastProbability),
            Latest = new Guess(item, words.MaxBy(word => word.Key.Length)!, version.Latest),
        };
    }

    private sealed record Guess(int Item, WordProfile Word, Guess? Before);

    private sealed record Version(
        float Cost = 0,
        WordProfile? Older = null,
        WordProfile? Last = null,
        Guess? Latest = null
    );
}
