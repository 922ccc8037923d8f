namespace Morphchecker.Tools.Syntax;

/// <summary>Sentences that are drawn alike.</summary>
/// <param name="Sentences">At least one.</param>
/// <param name="Share">Its part of the words that are drawn, in any unit.</param>
internal sealed record Pool(List<TreeWord[]> Sentences, double Share)
{
    public long Words { get; } = Sentences.Sum(sentence => (long)sentence.Length);

    /// <summary>Whether its trees keep the conventions of another parser.</summary>
    public bool IsSilver { get; init; }
}

internal static class Mixture
{
    /// <summary>Draws sentences until they have enough words.</summary>
    public static IEnumerable<(TreeWord[] Sentence, Pool Pool)> Draw(
        IReadOnlyList<Pool> pools,
        int words,
        Random random
    )
    {
        while (words > 0)
        {
            var pool = pools[random.Draw(pools.Count, i => pools[i].Share * pools[i].Sentences.Count / pools[i].Words)];
            var sentence = pool.Sentences[random.Next(pool.Sentences.Count)];
            words -= sentence.Length;
            yield return (sentence, pool);
        }
    }
}
