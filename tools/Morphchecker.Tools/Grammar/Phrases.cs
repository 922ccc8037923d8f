using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Tools.Grammar;

/// <summary>A light analysis of a tagged sentence into noun phrases and clauses. Every answer is the number of an item, or -1.</summary>
internal readonly struct Phrases(Item[] items, Parse?[] tags)
{
    private const int Reach = 12;

    /// <summary>The first item of the noun phrase that ends in this one.</summary>
    public int StartOf(int head)
    {
        while (
            head > 0
            && items[head].Gap == Gap.None
            && (
                Is(head - 1, Gram.Modifier)
                || (Is(head - 1, Gram.Advb) && Is(head, Gram.Modifier) && Is(head - 2, Gram.Prep | Gram.Modifier))
            )
        )
        {
            head--;
        }

        return head;
    }

    /// <summary>The noun that a modifier belongs to: the next one, or for который and a participle after a comma, one before it.</summary>
    public int NounOf(int modifier)
    {
        int start = Is(modifier - 1, Gram.Prep) ? modifier - 1 : modifier;
        if (items[start].Gap == Gap.Comma && (Is(modifier, Gram.Prtf) || tags[modifier]?.Lemma == "который"))
        {
            for (int i = start - 1; i >= Math.Max(0, start - 6); i--)
            {
                if (Is(i, Gram.Nominal) && Agreement.HoldsWithSubject(GramsOf(modifier), GramsOf(i)))
                {
                    return i;
                }
            }

            return -1;
        }

        for (
            int i = modifier + 1;
            i < Math.Min(items.Length, modifier + 6)
                && (Is(i, Gram.Noun | Gram.Modifier | Gram.Advb) || items[i].Word.Key == "и");
            i++
        )
        {
            if (Is(i, Gram.Noun))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The preposition or the numeral right before a noun phrase.</summary>
    public int OpenerOf(int head) =>
        StartOf(head) is > 0 and var start
        && items[start].Gap == Gap.None
        && (Is(start - 1, Gram.Prep) || IsNumeral(start - 1))
            ? start - 1
            : -1;

    public bool IsNumeral(int at) =>
        Is(at, Gram.Numr)
        || items[at].Word.Key is "много" or "мало" or "несколько" or "сколько" or [.., >= '0' and <= '9'];

    /// <summary>The word that governs a phrase which starts here: a noun right before it, or else the nearest verb of its clause.</summary>
    public int GovernorOf(int start, bool verbsOnly = false)
    {
        if (!verbsOnly && items[start].Gap == Gap.None && Is(start - 1, Gram.Noun | Gram.Adjs | Gram.Pred))
        {
            return start - 1;
        }

        for (
            int i = start - 1;
            i >= Math.Max(0, start - 5) && items[i + 1].Gap == Gap.None && items[i].Word.IsRussian;
            i--
        )
        {
            if (Is(i, Gram.Verbal | Gram.Pred) && !(Is(i, Gram.Prtf) && i == start - 1 && items[i].Gap == Gap.None))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>The nominative that a verb or a short form agrees with: the nearest in its clause, looking back first and over an inserted clause.</summary>
    public int SubjectOf(int predicate)
    {
        foreach (var (step, crossesCommas) in (ReadOnlySpan<(int, bool)>)[(-1, false), (1, false), (-1, true)])
        {
            for (
                int i = predicate + step;
                i >= 0 && i < items.Length && Math.Abs(i - predicate) <= Reach * (crossesCommas ? 2 : 1);
                i += step
            )
            {
                if (!crossesCommas && items[step < 0 ? i + 1 : i].Gap != Gap.None)
                {
                    break;
                }

                bool nominal = Is(i, Gram.Nominal) || tags[i]?.Lemma == "который";
                if (nominal && Is(i, Gram.Nomn) && Agreement.HoldsWithSubject(GramsOf(predicate), GramsOf(i)))
                {
                    return i;
                }
            }
        }

        return -1;
    }

    public bool Is(int at, Gram any) => at >= 0 && GramsOf(at).Has(any);

    private Gram GramsOf(int at) => tags[at]?.Grams ?? Gram.None;
}
