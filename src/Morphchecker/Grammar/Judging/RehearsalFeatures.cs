using Morphchecker.Grammar.Decoding;
using Morphchecker.Learning;

namespace Morphchecker.Grammar.Judging;

/// <summary>What the judge knows only in its second round: the first round's verdicts, and the rehearsal.</summary>
internal static class RehearsalFeatures
{
    /// <summary>Less unease than this is as good as none.</summary>
    private const float Calm = 0.003f;
    private const float MostRelief = 8;

    public static Feature<Evidence>[] All() =>
        [
            new("first-round.odds", e => Math.Clamp(Calibration.LogOdds(e.FirstProbability), -6, 6) / 2),
            new("first-round.same-place", e => Others(e, other => other.Slot == e.Slot)),
            new("first-round.linked", e => Others(e, other => other.Slot != e.Slot && AreLinked(e, other))),
            new("first-round.words-elsewhere", e => Elsewhere(e, other => other.Matter != Matter.Mark)),
            new("first-round.marks-elsewhere", e => Elsewhere(e, other => other.Matter == Matter.Mark)),
            new("rehearsal.made", e => e.Rehearsal is not null),
            new("rehearsal.relief", e => Scaled(e.Rehearsal?.Relief ?? 0)),
            new("rehearsal.lead", e => Lead(e, other => other.Slot == e.Slot)),
            new("rehearsal.lead-over-linked", e => Lead(e, other => other.Slot != e.Slot && AreLinked(e, other))),
            .. Of("form", unease => unease.Form),
            .. Of("mark", unease => unease.Mark),
            .. Of("wording", unease => unease.Wording),
            .. Of("tag", unease => unease.Tag),
            .. Of("arc", unease => unease.Arc),
        ];

    private static Feature<Evidence>[] Of(string name, Func<Unease, float> part) =>
        [
            Feature($"{name}-left", r => MathF.Log(part(r.HereAfter) + Calm) / 3 + 1),
            Feature($"{name}-relief", r => Scaled(part(r.HereBefore) - part(r.HereAfter))),
            Feature($"{name}-relief-elsewhere", r => Scaled(part(r.RestBefore) - part(r.RestAfter))),
            Feature($"{name}-left-elsewhere", r => MathF.Log(1 + part(r.RestAfter))),
        ];

    private static Feature<Evidence> Feature(string name, Func<Rehearsal, float> formula) =>
        new("rehearsal." + name, e => e.Rehearsal is { } rehearsal ? formula(rehearsal) : 0);

    // Small differences count for more than their size.
    private static float Scaled(float relief) => MathF.Asinh(Math.Clamp(relief, -MostRelief, MostRelief)) * 0.7f;

    private static bool AreLinked(Evidence a, Evidence b) =>
        (a.Matter == Matter.Mark) == (b.Matter == Matter.Mark) && Decoder.AreLinked(a.Word, b.Word);

    private static float Others(Evidence e, Func<Evidence, bool> counts) =>
        Math.Min(2, e.Sentence.Evidence.Where(other => other != e && counts(other)).Sum(one => one.FirstProbability));

    private static float Elsewhere(Evidence e, Func<Evidence, bool> counts) =>
        Others(e, other => other.Slot != e.Slot && counts(other) && !AreLinked(e, other));

    private static float Lead(Evidence e, Func<Evidence, bool> isRival)
    {
        var rivals = e.Sentence.Evidence.Where(other => other != e && isRival(other));
        return Scaled((e.Rehearsal?.Relief - rivals.Max(other => other.Rehearsal?.Relief)) ?? 0);
    }
}
