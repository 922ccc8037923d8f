using Morphchecker.Learning;
using Morphchecker.Storage;
using Morphchecker.Version1;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>What was learned from misspelled words and their corrections.</summary>
internal sealed record WordModel(
    LetterChannel Letters,
    RewriteChannel Rewrites,
    Registers Registers,
    MisruleRates Rates
) : IResource<WordModel>
{
    /// <summary>Read when first needed, since finding wrong words needs none. Null while it is trained.</summary>
    public Lazy<Ranker>? Ranker { get; init; }

    public static WordModel Load(Resources resources) =>
        Read(resources, resources.Open("words"), resources.MisruleRates);

    public static WordModel Read(Resources resources, ResourceFile file, MisruleRates rates)
    {
        var letters = new LetterChannel(file.ReadArray<byte>().Span.ToArray(), file.ReadArray<int>()[0]);
        var counts = new HashedTable(file);
        var rewrites = new RewriteChannel(hash => Math.Max(0, counts[hash]));
        bool isOld = file.Version == ResourceFile.OldestVersion;
        var registers = isOld ? Registers.Read(file) : resources.Get<Registers>();
        Ranker ReadRanker() =>
            new(Scorer.Read(file, RankerLayout.Features), file.ReadArray<sbyte>().Span.ToArray())
            {
                PatternCount = isOld ? RankerLayout.Patterns : int.MaxValue,
            };
        return new WordModel(letters, rewrites, registers, rates) { Ranker = new Lazy<Ranker>(ReadRanker) };
    }
}

internal static class WordModelResource
{
    extension(Resources resources)
    {
        public WordModel WordModel => resources.Get<WordModel>();
    }
}
