using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Version1;

/// <summary>
/// The first government.bin: a count for each hashed chain of a governor, a preposition and a case. It cannot list a
/// lemma's chains, so each is asked for in turn, and it knows nothing of dependents.
/// </summary>
internal sealed class ChainCounts(ResourceFile file) : IFrameCounts
{
    private static readonly Gram[] Cases = [Gram.Gent, Gram.Datv, Gram.Accs, Gram.Ablt, Gram.Loct];
    private static readonly string[] Openers =
    [
        "",
        .. Prepositions.Confused,
        .. "под перед между про без из-за из-под около после против среди вокруг".Split(' '),
    ];

    private readonly HashedTable counts = new(file);

    public Valency Of(string lemma, Role role)
    {
        if (role == Role.Dependent)
        {
            return Valency.Unseen;
        }

        var frames = (
            from opener in Openers
            from inCase in Cases
            let count = counts[Key(lemma, opener, inCase)]
            where count > 0
            orderby count descending
            select new Frame(opener, inCase, count, 0)
        ).ToList();
        int uses = frames.Sum(frame => frame.Count);
        return new Valency(uses, [.. frames.Select(frame => frame with { Rate = (float)frame.Count / uses })]);
    }

    public MotionUse Motion(string verb)
    {
        int Count(string preposition, Gram inCase) => Math.Max(0, counts[Key(verb, preposition, inCase)]);
        int InOrOn(Gram inCase) => Count("в", inCase) + Count("на", inCase);
        return new MotionUse(Position: InOrOn(Gram.Loct), Movement: InOrOn(Gram.Accs));
    }

    private static ulong Key(string lemma, string preposition, Gram inCase) =>
        Hashing.Combine(Hashing.Combine(Hashing.Of(lemma), Hashing.Of(preposition)), (ulong)inCase);
}
