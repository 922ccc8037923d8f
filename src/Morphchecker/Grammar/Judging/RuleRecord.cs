namespace Morphchecker.Grammar.Judging;

/// <summary>How a rule has done on text that no model was trained on.</summary>
/// <param name="NativeRate">Its proposals per 100,000 words of right native text.</param>
/// <param name="Fired">Its proposals in corrected learner and school text.</param>
/// <param name="Right">Those of them that the corrector made too.</param>
/// <param name="Mended">The errors put into native text, and those of its samples, that it mended.</param>
/// <param name="Missed">Its wrong repairs in that text, beyond what its native rate accounts for.</param>
internal readonly record struct RuleRecord(float NativeRate, int Fired, int Right, int Mended, int Missed)
{
    public const int NativeWords = 100_000;

    /// <summary>For a rule that is newer than the judge: it passes only where the models agree with it.</summary>
    public static readonly RuleRecord Untried = new(NativeRate: 10, 0, 0, 0, 0);

    /// <summary>The log odds that a proposal in a learner's text is right.</summary>
    public float LearnerOdds => MathF.Log((Right + 1f) / (Fired - Right + 1f));

    /// <summary>The log of its right proposals over its wrong ones, in all the text.</summary>
    public float Merit => MathF.Log((Right + Mended + 1) / (Fired - Right + Missed + NativeRate + 0.5f));
}
