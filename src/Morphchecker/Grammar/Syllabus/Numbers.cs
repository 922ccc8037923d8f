using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>The form that a number asks of its noun.</summary>
internal enum Count : byte
{
    /// <summary>A fraction, a range of years, a word of quantity.</summary>
    Other,

    /// <summary>1, 21, 101: the singular.</summary>
    One,

    /// <summary>2, 3, 4, 22, оба, полтора: the genitive singular.</summary>
    Few,

    /// <summary>5 to 20, 25, двое: the genitive plural.</summary>
    Many,
}

/// <summary>Numerals in words and in digits.</summary>
internal static class Numbers
{
    private static readonly WordList Quantities = WordList.Named("quantity");

    /// <summary>Whether a number stands before a noun and its modifiers. It is quick to say no.</summary>
    public static bool MayCount(Word noun)
    {
        var word = noun.Previous;
        while (word is not null && (word.Is(Gram.Modifier | Gram.Advb) || word.Form == "и"))
        {
            word = word.Previous;
        }

        return word is not null && (word.IsNumber || word.Is(Gram.Numr));
    }

    /// <summary>Its value, if it is a whole number in digits.</summary>
    public static int? ValueOf(Word word) => word.IsNumber && int.TryParse(word.Form, out int value) ? value : null;

    public static Count CountOf(Word numeral) =>
        ValueOf(numeral) is { } value
            ? (value % 100, value % 10) switch
            {
                (>= 11 and <= 14, _) => Count.Many,
                (_, 1) => Count.One,
                (_, 2 or 3 or 4) => Count.Few,
                _ => Count.Many,
            }
        : numeral.Lemma is "два" or "три" or "четыре" or "оба" or "полтора" ? Count.Few
        : numeral.Is(Gram.Numr) && !numeral.In(Quantities) && !numeral.Form.Contains('-') ? Count.Many
        : Count.Other;

    /// <summary>Whether a noun after a number names the part of the day: семь утра.</summary>
    public static bool IsHourOfDay(Word noun) =>
        noun.Form is "утра" or "вечера" or "ночи"
        || noun.Form == "дня" && noun.Previous?.Previous?.Plain is "в" or "до" or "с";

    /// <summary>The cases that a numeral in words can be read in.</summary>
    public static Gram CasesOf(Word numeral)
    {
        var cases = Gram.None;
        foreach (var reading in numeral.Readings)
        {
            cases |= reading.Has(Gram.Numr) ? reading.Grams & Gram.Case : Gram.None;
        }

        return cases;
    }

    /// <summary>A phrase with another preposition, in the accusative; if it is counted, its numeral is.</summary>
    public static Change[]? Direct(NounPhrase phrase, string preposition)
    {
        if (phrase.Numeral is not { } numeral)
        {
            return phrase.With(preposition, Gram.Accs);
        }

        List<Change> changes = [.. phrase.Behind(preposition)];
        var wanted = Gram.Accs | Gram.Inan | (phrase.Noun.Grams & Gram.Gender);
        foreach (
            var word in numeral.Tree.Words[phrase.Start.Index..phrase.First.Index].Where(word => word.Is(Gram.Numr))
        )
        {
            changes.AddRange(Forms.Change(word, Forms.Of(word, wanted)) ?? []);
        }

        var count = CountOf(numeral);
        return Counted(phrase, count == Count.Other ? Count.Many : count) is { } noun ? [.. changes, .. noun] : null;
    }

    /// <summary>The noun as it is after a numeral in the nominative; its adjectives are plural.</summary>
    public static Change[]? Counted(NounPhrase phrase, Count count)
    {
        var noun = phrase.Noun;
        if (count == Count.One)
        {
            bool isObject = !phrase.IsBare || noun.Is(Relation.Governed) && noun.Verb is not null;
            return phrase.In(Gram.Sing | (isObject ? Gram.Accs : Gram.Nomn));
        }

        if (count == Count.Many)
        {
            return noun.Lemma == "человек" && !phrase.IsModified
                ? [new Change(ChangeKind.Replace, noun.Index, "человек")]
                : phrase.In(Gram.Gent | Gram.Plur);
        }

        if (phrase.Meant() is not { } reading)
        {
            return null;
        }

        bool mayStay = reading.Has(Gram.Femn) && phrase.Clashes(Gram.Nomn | Gram.Plur) == 0;
        var modifiers = mayStay ? [] : phrase.AgreeWith(Gram.Gent | Gram.Plur);
        var own = Forms.Change(noun, Forms.Of(reading, Gram.Gent | Gram.Sing));
        return own is null || modifiers is null ? null : [.. own, .. modifiers];
    }
}
