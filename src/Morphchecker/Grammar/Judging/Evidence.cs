using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Words;

namespace Morphchecker.Grammar.Judging;

/// <summary>What the main change of a proposal does, in the terms that the models know.</summary>
internal enum Repair : byte
{
    /// <summary>One of the speller's corrections of a non-word.</summary>
    NonWord,
    Form,
    Aspect,
    Voice,
    Preposition,
    DropPreposition,
    AddPreposition,

    /// <summary>A real word for another that is spelled almost alike.</summary>
    Confusion,
    Spacing,
    Phrase,
    Capital,
    Mark,

    /// <summary>Another word, or one more or less, of which the error model has no opinion.</summary>
    Wording,
}

/// <summary>What a proposal is about. The judge has a scorer for each.</summary>
internal enum Matter : byte
{
    NonWord,
    Word,
    Mark,
}

/// <summary>A proposal with all that is known for it and against it.</summary>
internal sealed class Evidence(Sentence sentence, Proposal proposal, Repair repair)
{
    public Sentence Sentence => sentence;

    public Proposal Proposal { get; set; } = proposal;

    public Repair Repair => repair;

    public Change Main => Proposal.Main;

    /// <summary>The word of the main change.</summary>
    public Word Word { get; } = sentence.Tree.Words[proposal.Main.At];

    public int At => Word.Index;

    /// <summary>The non-word that it would replace.</summary>
    public NonWord? NonWord => Main.Rewrites(At) ? sentence.NonWords[At] : null;

    public Matter Matter =>
        repair == Repair.Mark ? Matter.Mark
        : NonWord is null ? Matter.Word
        : Matter.NonWord;

    /// <summary>
    /// Proposals with the same slot compete: for a word, for the mark before it, or for a word to add.
    /// </summary>
    public (int Word, int Part) Slot { get; } =
        (
            proposal.Main.At,
            proposal.Main.Kind == ChangeKind.Mark ? 0
            : proposal.Main.Rewrites(proposal.Main.At) ? 2
            : 1
        );

    /// <summary>Every rule that asks for it.</summary>
    public Rule[] Rules { get; set; } = proposal.Rule is { } rule ? [rule] : [];

    /// <summary>Whether its rule put another repair of the same word first.</summary>
    public bool IsSecondChoice { get; init; }

    /// <summary>For a non-word, the correction that it is.</summary>
    public Correction? Correction { get; init; }

    /// <summary>The speller's probability of the correction, or of the one that it is another form of.</summary>
    public float SpellerProbability { get; init; }

    /// <summary>For a confusion, minus the log probability of the slip.</summary>
    public float SlipCost { get; init; }

    /// <summary>For a phrase, how often correctors made this rewrite.</summary>
    public int TimesRewritten { get; init; }

    /// <summary>The new words of the main change.</summary>
    public WordProfile[] NewWords { get; set; } = [];

    /// <summary>The reading of the word as it stands that is nearest to <see cref="To"/>.</summary>
    public Parse? From { get; set; }

    public Parse? To { get; set; }

    /// <summary>The error model's log odds for the main change; null where it has no opinion.</summary>
    public float? Odds { get; set; }

    /// <summary>The lowest such odds among the other changes.</summary>
    public float? FollowerOdds { get; set; }

    /// <summary>Of the stretch that the changes touch, with two items on either side.</summary>
    public Fluency Before { get; set; }

    public Fluency After { get; set; }

    /// <summary>How much commoner the new words are than the old, in log odds.</summary>
    public float Commonness { get; set; }

    /// <summary>
    /// What it costs to get what was typed from the new word by slips of letters; null with no such word.
    /// </summary>
    public float? LetterCost { get; set; }

    /// <summary>Whether the non-word is the new word's stem with an ending that some class has for its form.</summary>
    public bool IsSignalledByEnding { get; set; }

    public Fit FitBefore { get; set; }

    public Fit FitAfter { get; set; }

    public Rivalry Rivalry { get; set; }

    /// <summary>The best record among <see cref="Rules"/>.</summary>
    public RuleRecord? Record { get; set; }

    /// <summary>What the judge's first round gave it.</summary>
    public float FirstProbability { get; set; }

    /// <summary>Null unless that was promising.</summary>
    public Rehearsal? Rehearsal { get; set; }

    /// <summary>That it is right, once the judge has weighed it.</summary>
    public float Probability { get; set; }

    public Gram FromGrams => From?.Grams ?? Gram.None;

    public Gram ToGrams => To?.Grams ?? Gram.None;

    /// <summary>
    /// Whether the new form differs in a category from every reading that the word has in its lexeme.
    /// </summary>
    public bool Differs(Gram category)
    {
        if (repair is not (Repair.Form or Repair.NonWord) || To is not { } to || From?.Lexeme != to.Lexeme)
        {
            return false;
        }

        foreach (var reading in Word.Readings)
        {
            if (reading.Lexeme == to.Lexeme && ((reading.Grams ^ to.Grams) & category) == 0)
            {
                return false;
            }
        }

        return true;
    }

    public bool Rewrites(int index)
    {
        foreach (var change in Proposal.Changes)
        {
            if (change.Rewrites(index))
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>How a proposal stands among the others of its sentence.</summary>
/// <param name="BestOdds">The best odds of another in its slot.</param>
/// <param name="BestFluency">The best gain in fluency of another in its slot.</param>
/// <param name="RuleWantsOther">Whether a rule asks for another in its slot.</param>
/// <param name="RuleWantsLinked">Whether a rule would change the word's head or a dependent instead.</param>
/// <param name="RulesElsewhere">How many other words the rules would change.</param>
internal readonly record struct Rivalry(
    float? BestOdds,
    float? BestFluency,
    bool RuleWantsOther,
    bool RuleWantsLinked,
    int RulesElsewhere
);
