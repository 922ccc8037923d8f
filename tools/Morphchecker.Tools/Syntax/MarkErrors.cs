using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Tools.Syntax;

/// <summary>Drops commas and dashes, and adds needless ones.</summary>
internal static class MarkErrors
{
    private const double WritersWhoAdd = 0.4;
    private const double Needless = 0.03;
    private const double NeedlessIsDash = 0.08;
    private const double DashBecomesComma = 0.2;

    // How much each kind of place draws a needless comma.
    private const double AtConjunctionOrAside = 5;
    private const double AfterOpeningPhrase = 4;
    private const double AtPhraseStart = 1.3;
    private const double Elsewhere = 0.5;
    private const double AfterPreposition = 0.05;

    /// <summary>The share of marks that a writer leaves out, with the share of such writers.</summary>
    private static readonly (double, double)[] Writers = [(0, 0.4), (0.2, 0.35), (0.5, 0.18), (1, 0.07)];

    public static void Change(List<Draft> words, Random random)
    {
        double missing = random.Draw(Writers);
        double needless = random.Chance(WritersWhoAdd) ? Needless : 0;
        for (int i = 1; i < words.Count; i++)
        {
            var gap = words[i].Gap;
            if (gap != Gap.None && random.Chance(missing))
            {
                gap = gap == Gap.Dash && random.Chance(DashBecomesComma) ? Gap.Comma : Gap.None;
            }
            else if (gap == Gap.None && needless > 0 && random.Chance(needless * Lure(words[i - 1], words[i])))
            {
                gap = random.Chance(NeedlessIsDash) ? Gap.Dash : Gap.Comma;
            }

            words[i].Item = words[i].Item with { Gap = gap };
        }
    }

    private static double Lure(Draft before, Draft word) =>
        !word.Form.IsRussian ? 0
        : word.Form.Mostly(Gram.Conj | Gram.Prnt) || before.Form.Has(Gram.Prnt) ? AtConjunctionOrAside
        : before.Form.Mostly(Gram.Prep) ? AfterPreposition
        : EndsOpening(before, word) ? AfterOpeningPhrase
        : word.Form.Mostly(Gram.Prep | Gram.Verb | Gram.Npro) ? AtPhraseStart
        : Elsewhere;

    // English sets off an opening time or place from the subject.
    private static bool EndsOpening(Draft before, Draft word) =>
        before.Is(Relation.Oblique | Relation.NounModifier | Relation.Adverb)
        && (word.Is(Relation.Agreeing) ? word.Head! : word).Is(Relation.Subject);
}
