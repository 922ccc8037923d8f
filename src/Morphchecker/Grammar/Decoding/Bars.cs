namespace Morphchecker.Grammar.Decoding;

/// <summary>The least confidence at which a finding is shown, and at which it is applied.</summary>
internal readonly record struct Bars(float Show, float Apply)
{
    /// <summary>
    /// By default what is applied is right nine times in ten on learners' text. A benchmark scores by F0.5, which is
    /// best when all that is shown is applied.
    /// </summary>
    public static Bars Of(CheckLevel level, bool benchmark = false)
    {
        Bars bars = level switch
        {
            CheckLevel.Strict => new(Show: 0.75f, Apply: 0.9f),
            CheckLevel.Eager => new(Show: 0.3f, Apply: 0.4f),
            _ => new(Show: 0.55f, Apply: 0.75f),
        };
        return benchmark ? bars with { Apply = bars.Show } : bars;
    }
}
