using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>
/// не is joined to an adjective or an adverb in -о when nothing is set against it: неплохо, небольшой.
/// </summary>
internal sealed class SolidNegation : Rule
{
    /// <summary>The joined word must be in common use: this is its cost, minus the log of its frequency.</summary>
    private const float RarestJoined = 14;

    private static readonly HashSet<string> Stressing = [.. "вовсе далеко отнюдь ничуть совсем уже еще ли".Split(' ')];

    public override RuleId Id => RuleId.Spacing;

    public override string[] Topics => [Topic.SpacingHyphen];

    public override IEnumerable<string> Triggers => ["не"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мы живём в [не большом>небольшом] городе.",
                "Школа находится [не далеко>недалеко] от дома.",
                "Она [не громко>негромко] запела.",
                "Это был очень [не приятный>неприятный] разговор.",
            ],
            Allows: ["Дом не большой, а маленький.", "Это вовсе не плохо.", "Он не должен опаздывать."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from particle in tree.Words
        where
            particle.Form == "не"
            && particle.Next is { MarkBefore: Gap.None }
            && Describes(particle.Next)
            && !IsContrasted(particle)
        let joined = Letters.Key(particle.Text + particle.Next!.Text)
        where Resources.Frequencies.Of(joined) is { IsAttested: true, Cost: < RarestJoined }
        select Propose(
            new Message("sentence.solid-negation", ("right", joined)),
            because: null,
            Join(particle, joined)
        );

    // As a predicate either spelling is right: это не плохо, это неплохо.
    private static bool Describes(Word word) =>
        word.Is(Gram.Adjf)
            ? word.Is(Relation.Adjective) && !word.Is(Gram.Apro | Gram.Anum)
            : word.Is(Gram.Advb)
                && word.Is(Relation.Adverb)
                && word.Form is [_, _, _, .., 'о']
                && word.Head!.Is(Gram.Verbal);

    private static bool IsContrasted(Word particle) =>
        (particle.Previous is { } before && Stressing.Contains(before.Form))
        || particle.Tree.Words.Any(word =>
            word.Form is "а" or "ли" || word.Form.StartsWith("ни", StringComparison.Ordinal)
        );
}
