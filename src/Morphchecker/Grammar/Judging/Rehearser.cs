using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Judging;

/// <summary>How a sentence looks to the networks before and after a proposal is carried out.</summary>
internal sealed record Rehearsal(Unease HereBefore, Unease HereAfter, Unease RestBefore, Unease RestAfter)
{
    public float Relief => (HereBefore + RestBefore).Total - (HereAfter + RestAfter).Total;
}

/// <summary>
/// Carries out proposals, each alone, and has the networks read the results. A right repair leaves its own word beyond
/// doubt, and often clears the words that agree with it.
/// </summary>
internal sealed class Rehearser(Resources resources)
{
    public void Run(IReadOnlyList<Evidence> proposals)
    {
        var versions = proposals.Select(VersionOf).Where(version => version.Items.Count > 0).ToList();
        var utterances = versions.ConvertAll(version => new Utterance([.. version.Items], version.Spelling));
        resources.ErrorModel.Read(utterances, (i, tree, scores) =>
        {
            var (evidence, after) = (versions[i].Evidence, Unease.OfEach(tree, scores));
            var (hereBefore, restBefore) = Sums(evidence.Sentence.Unease, at => Touches(evidence, at));
            var (hereAfter, restAfter) = Sums(after, at => Touches(evidence, versions[i].Origins[at]));
            evidence.Rehearsal = new Rehearsal(hereBefore, hereAfter, restBefore, restAfter);
        });
    }

    private static bool Touches(Evidence evidence, int at) =>
        Array.Exists(evidence.Proposal.Changes, change =>
            change.At == at || change.Rewrites(at) || (change.Kind == ChangeKind.Delete && change.At + 1 == at)
        );

    private static (Unease Here, Unease Elsewhere) Sums(Unease[] each, Predicate<int> isHere)
    {
        Unease here = default;
        Unease elsewhere = default;
        for (int i = 0; i < each.Length; i++)
        {
            (here, elsewhere) = isHere(i) ? (here + each[i], elsewhere) : (here, elsewhere + each[i]);
        }

        return (here, elsewhere);
    }

    private Version VersionOf(Evidence evidence)
    {
        var version = new Version(evidence);
        var pending = Gap.None;
        foreach (var (at, item) in evidence.Sentence.Items.Index())
        {
            if (!Touches(evidence, at))
            {
                version.Add(item, at);
                continue;
            }

            // The mark before a deleted word passes to the next.
            var (gap, words) = Changed(item, at, evidence.Proposal.Changes);
            pending = gap == Gap.None ? pending : gap;
            foreach (var word in words)
            {
                version.Add(word with { Gap = pending }, at);
                pending = Gap.None;
            }
        }

        return version;
    }

    private (Gap Gap, Item[] Words) Changed(Item item, int at, Change[] changes)
    {
        var gap = item.Gap;
        Item[] before = [];
        Item[] own = [item];
        Item[] after = [];
        foreach (var change in changes)
        {
            switch (change.Kind)
            {
                case ChangeKind.Join when change.At + 1 == at:
                    return (Gap.None, []);
                case var _ when change.At != at:
                    break;
                case ChangeKind.Mark:
                    gap = change.Mark;
                    break;
                case ChangeKind.Insert:
                    before = NewWords(change, like: default);
                    break;
                case ChangeKind.Append:
                    after = NewWords(change, like: default);
                    break;
                case ChangeKind.Capitalise or ChangeKind.Decapitalise:
                    own = [item with { Casing = change.Kind == ChangeKind.Capitalise ? Casing.Title : Casing.Lower }];
                    break;
                default:
                    own = NewWords(change, like: item);
                    break;
            }
        }

        return (gap, [.. before, .. own, .. after]);
    }

    private Item[] NewWords(Change change, Item like) =>
        [
            .. from word in change.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            select like with
            {
                Word = resources.WordProfiles.Of(word),
            },
        ];

    /// <summary>A changed sentence, with the old place that each of its items stands for.</summary>
    private sealed record Version(Evidence Evidence)
    {
        public List<Item> Items { get; } = [];

        public List<int> Origins { get; } = [];

        public string Spelling(int at) => Items[at].Word.Key;

        public void Add(Item item, int origin)
        {
            Items.Add(item);
            Origins.Add(origin);
        }
    }
}
