using Morphchecker.Learning;

namespace Morphchecker.Words.Ranking;

/// <summary>The last steps of --explain: the order of the candidates, and what decided it.</summary>
internal static class RankingTrace
{
    private const int FeaturesShown = 5;

    public static void Add(Trace? trace, Ranker ranker, List<Candidate> ranked)
    {
        if (trace is null)
        {
            return;
        }

        trace.Add(
            "ranked",
            ranked.Select(c => FormattableString.Invariant($"{c.Key} {c.Probability:F2} ({Sources(trace, c.Origins)})"))
        );
        var weighed = ranked.FindAll(candidate => candidate.Features.Length > 0);
        if (weighed is not [var best, ..])
        {
            return;
        }

        var rival = weighed.ElementAtOrDefault(1);
        var patterns = new Contribution(
            "patterns",
            ranker.ScorePatterns(best.Patterns) - ranker.ScorePatterns(rival?.Patterns ?? [])
        );
        var decisive = ranker
            .Scorer.Decisive(best.Features, rival?.Features, FeaturesShown)
            .Append(patterns)
            .OrderByDescending(contribution => Math.Abs(contribution.LogOdds))
            .Take(FeaturesShown);
        trace.Add(
            "decided by",
            decisive.Select(c => FormattableString.Invariant($"{c.Feature} {c.LogOdds:+0.0;-0.0}"))
        );
    }

    private static string Sources(Trace trace, Origin origins) =>
        string.Join(
            " + ",
            Enum.GetValues<Origin>()
                .Where(origin => int.IsPow2((int)origin) && origins.HasFlag(origin))
                .Select(origin => trace.Say(new Message("steps.origin-" + origin.ToString().ToLowerInvariant())))
        );
}
