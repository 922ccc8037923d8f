using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>What was learned from misspelled words and their corrections.</summary>
internal sealed record WordModel(LetterChannel Letters, RewriteChannel Rewrites, Registers Registers, Ranker? Ranker)
    : IResource<WordModel>
{
    public static WordModel Load(Resources resources)
    {
        var file = resources.Open("words");
        var letters = new LetterChannel(file.ReadArray<byte>().Span.ToArray(), file.ReadArray<int>()[0]);
        HashedTable counts = new(file),
            levels = new(file);
        return new WordModel(
            letters,
            new RewriteChannel(hash => Math.Max(0, counts[hash])),
            new Registers(hash => levels[hash]),
            new Ranker(Scorer.Read(file, () => []), file.ReadArray<sbyte>().Span.ToArray())
        );
    }
}

internal static class WordModelResource
{
    extension(Resources resources)
    {
        public WordModel WordModel => resources.Get<WordModel>();
    }
}
