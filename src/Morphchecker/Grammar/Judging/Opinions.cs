using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Judging;

/// <summary>Asks the error model about any change, whoever proposed it.</summary>
internal sealed class Opinions(Resources resources)
{
    public static float AddOdds(float a, float b) => Math.Max(a, b) + MathF.Log(1 + MathF.Exp(-Math.Abs(a - b)));

    public Repair KindOf(Word word, Change change) =>
        change.Kind switch
        {
            ChangeKind.Mark => Repair.Mark,
            ChangeKind.Join => Repair.Spacing,
            ChangeKind.Capitalise or ChangeKind.Decapitalise => Repair.Capital,
            ChangeKind.Delete when IsConfused(word.Form) => Repair.DropPreposition,
            ChangeKind.Insert when IsConfused(change.Text) => Repair.AddPreposition,
            ChangeKind.Replace => KindOfReplacement(word, Letters.Key(change.Text)),
            _ => Repair.Wording,
        };

    /// <summary>The log odds of a change against none; null where the model has no opinion.</summary>
    public float? Odds(Word word, Change change, Repair repair, ItemOdds odds) =>
        repair switch
        {
            Repair.Mark => odds.Mark(change.Mark),
            Repair.Form when !word.Item.IsDoubtful => FormOdds(
                word.Profile,
                resources.WordProfiles.Of(change.Text),
                odds
            ),
            Repair.NonWord or Repair.Form => GuessOdds(
                word.Profile,
                resources.WordProfiles.Of(change.Text.Split(' ')[^1]),
                odds
            ),
            Repair.Aspect => odds.OtherAspect,
            Repair.Voice => odds.OtherVoice,
            Repair.DropPreposition => odds.DropPreposition,
            Repair.Preposition or Repair.AddPreposition => odds.Preposition(Prepositions.Number(change.Text)),
            _ => null,
        };

    private static bool IsConfused(string preposition) => Prepositions.Number(preposition) >= 0;

    private static bool HasLexeme(WordProfile word, Lexeme lexeme)
    {
        foreach (var reading in word.Parses)
        {
            if (reading.Lexeme == lexeme)
            {
                return true;
            }
        }

        return false;
    }

    private static float? FormOdds(WordProfile typed, WordProfile other, ItemOdds odds) =>
        SumOverCells(typed, other, odds, sameLexeme: true);

    // The model read one guess at the word. What it says of that guess's cells holds for any word that fills them.
    private static float? GuessOdds(WordProfile guess, WordProfile other, ItemOdds odds)
    {
        if (guess.Key == other.Key)
        {
            return 0;
        }

        if (FormOdds(guess, other, odds) is { } ofSameWord)
        {
            return ofSameWord;
        }

        bool sharesCell = Array.Exists(other.Parses, reading =>
            Array.Exists(guess.Parses, own => own.Cell == reading.Cell)
        );
        return sharesCell ? 0 : SumOverCells(guess, other, odds, sameLexeme: false);
    }

    private static float? SumOverCells(WordProfile typed, WordProfile other, ItemOdds odds, bool sameLexeme)
    {
        float? sum = null;
        foreach (byte cell in typed.OtherCells)
        {
            foreach (var reading in other.Parses)
            {
                if (reading.Cell == cell && (!sameLexeme || HasLexeme(typed, reading.Lexeme)))
                {
                    sum = sum is { } before ? AddOdds(before, odds.Form(cell)) : odds.Form(cell);
                    break;
                }
            }
        }

        return sum;
    }

    private Repair KindOfReplacement(Word word, string key)
    {
        if (IsConfused(word.Form) && IsConfused(key))
        {
            return Prepositions.Number(word.Form) == Prepositions.Number(key) ? Repair.Wording : Repair.Preposition;
        }

        var other = resources.WordProfiles.Of(key);
        if (!word.Is(Gram.Prep) && Array.Exists(other.Parses, reading => HasLexeme(word.Profile, reading.Lexeme)))
        {
            return Repair.Form;
        }

        if (!VerbChoices.Applies(word.Profile))
        {
            return Repair.Wording;
        }

        bool IsIt(Parse form) => Letters.Fold(form.Word) == key;
        return resources.VerbChoices.OtherVoice(word.Readings[0]).Any(IsIt) ? Repair.Voice
            : resources.VerbChoices.OtherAspect(word.Readings[0]).Any(IsIt) ? Repair.Aspect
            : Repair.Wording;
    }
}
