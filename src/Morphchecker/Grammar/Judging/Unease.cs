using Morphchecker.Grammar.Checks;
using Morphchecker.Grammar.Models;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Judging;

/// <summary>How wrong some words look to the networks. Each part is minus the log probability of being right.</summary>
/// <param name="Form">Their endings, by the error model.</param>
/// <param name="Mark">The commas and dashes before them.</param>
/// <param name="Wording">Their prepositions, aspect and voice.</param>
/// <param name="Tag">Their endings, by the tagger.</param>
/// <param name="Arc">Their heads and relations.</param>
internal readonly record struct Unease(float Form, float Mark, float Wording, float Tag, float Arc)
{
    /// <summary>The networks are never to be trusted beyond this.</summary>
    private const float LeastProbability = 0.001f;
    private const float NegligibleLogOdds = -8;

    public float Total => Form + Mark + Wording + Tag;

    public static Unease operator +(Unease a, Unease b) =>
        new(a.Form + b.Form, a.Mark + b.Mark, a.Wording + b.Wording, a.Tag + b.Tag, a.Arc + b.Arc);

    /// <summary>By the error model alone.</summary>
    public static Unease Of(Item item, ItemOdds odds) =>
        new(
            Cost(1 - FormCheck.Doubt(item.Word, odds)),
            Cost(1 / (1 + OddsOfMarks(item.Gap, odds))),
            Cost(1 / (1 + OddsOfWording(item.Word, odds))),
            Tag: 0,
            Arc: 0
        );

    public static Unease[] OfEach(Tree tree, ErrorScores scores) =>
        Array.ConvertAll(tree.Words, word =>
            Of(word.Item, scores[word.Index]) with
            {
                Tag = Cost(word.FormConfidence),
                Arc = Cost(word.Confidence),
            }
        );

    private static float Cost(float probability) => -MathF.Log(Math.Clamp(probability, LeastProbability, 1));

    private static float Odds(float logOdds) => logOdds > NegligibleLogOdds ? MathF.Exp(logOdds) : 0;

    private static float OddsOfMarks(Gap typed, ItemOdds odds)
    {
        float sum = 0;
        for (var mark = Gap.None; mark <= Gap.Dash; mark++)
        {
            sum += mark == typed ? 0 : Odds(odds.Mark(mark));
        }

        return sum;
    }

    private static float OddsOfWording(WordProfile word, ItemOdds odds)
    {
        if (!word.IsRussian)
        {
            return 0;
        }

        float sum = Prepositions.Number(word.Key) >= 0 ? Odds(odds.DropPreposition) : 0;
        for (int number = 0; number < Prepositions.Confused.Length; number++)
        {
            sum += Odds(odds.Preposition(number));
        }

        return VerbChoices.Applies(word) ? sum + Odds(odds.OtherAspect) + Odds(odds.OtherVoice) : sum;
    }
}
