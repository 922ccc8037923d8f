using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>A noun with the words before it that agree with it, its numeral and its preposition.</summary>
internal readonly struct NounPhrase
{
    private const Gram Cases = Gram.Case & ~Gram.Voct;

    private static readonly WordList Quantities = WordList.Named("quantity");
    private static readonly WordList Rare = WordList.Named("rare-homonym");
    private static readonly WordList PluralOnly = WordList.Named("plural-only");
    private static readonly WordList SecondLocatives = WordList.Named("second-locative");

    private NounPhrase(Word noun)
    {
        (Noun, First) = (noun, noun);
        while (First.Previous is { } previous && Extends(previous, First, noun))
        {
            First = previous;
        }

        Start = First;
        if (First.Before is { } numeral && Counts(numeral, noun))
        {
            (Numeral, Start) = (numeral, numeral);
            while (Start.Before is { } more && (more.Is(Gram.Numr) || IsModifier(more, noun)))
            {
                Start = more;
            }
        }

        var before = Start.IsQuoted ? Start.Previous!.Before : Start.Before;
        Preposition = before is not null && IsPreposition(before, noun) ? before : null;
    }

    public Word Noun { get; }

    /// <summary>The first modifier after the numeral, or the noun.</summary>
    public Word First { get; }

    /// <summary>The first word after the preposition.</summary>
    public Word Start { get; }

    /// <summary>The last word of its numeral, or a word of quantity.</summary>
    public Word? Numeral { get; }

    /// <summary>The preposition that stands right before it.</summary>
    public Word? Preposition { get; }

    /// <summary>The short shape of its preposition; empty if it has none.</summary>
    public string Plain => Preposition?.Plain ?? "";

    /// <summary>Its first word, counting the preposition.</summary>
    public Word Opening => Preposition ?? Start;

    /// <summary>Whether no preposition governs it, near or far.</summary>
    public bool IsBare => Preposition is null && !Noun.Has(Relation.Preposition);

    public bool IsModified => First != Noun;

    /// <summary>The cases that the noun and its modifiers can be read in together; none if they disagree.</summary>
    public Gram Case => Shared(agreeing: true) & Cases;

    /// <summary>Whether the phrase agrees in the reading that the tagger chose, as nearly all do.</summary>
    public bool IsAsTagged => Noun.Reading is { } reading && Admits(reading) && Clashes(reading.Grams) == 0;

    /// <summary>The cases and numbers that the noun can be read in, whatever its modifiers.</summary>
    public Gram NounForms => Shared(agreeing: false);

    /// <summary>The cases of the whole phrase, or of the noun if its modifiers disagree with it.</summary>
    public Gram LooseCase => Case is not Gram.None and var whole ? whole : NounForms & Cases;

    /// <summary>Whether its forms are known well enough to be judged.</summary>
    public bool IsPlain => Noun.IsKnown && !Noun.Is(Gram.Abbr) && !Start.IsQuoted && !Noun.IsQuoted;

    /// <summary>The words that agree with the noun, in order.</summary>
    public IEnumerable<Word> Modifiers => Noun.Tree.Words[First.Index..Noun.Index].Where(Agrees);

    /// <summary>The phrase that a word heads, if it is a noun, a pronoun or an adjective that stands for one.</summary>
    public static NounPhrase? Of(Word? word) => word is not null && IsHead(word) ? new NounPhrase(word) : null;

    /// <summary>The same, if it has a preposition. It is quick to say no.</summary>
    public static NounPhrase? WithPreposition(Word word) =>
        word.Has(Relation.Preposition)
        || word.Previous is { } before && (before.Is(Gram.Prep) || before.Previous?.Is(Gram.Prep) == true)
            ? Of(word)
            : null;

    /// <summary>The phrase that begins at a word, with or without its preposition.</summary>
    public static NounPhrase? From(Word? start)
    {
        var noun = start is null || IsHead(start) ? start : start.FindRight(IsHead);
        return Of(noun) is { } phrase && phrase.Opening.Index <= start!.Index ? phrase : null;
    }

    public static bool IsHead(Word word) =>
        word.Is(Gram.Noun)
        || word.IsDaysOff
        || (word.Is(Gram.Npro) && !word.Is(Relation.Determiner | Relation.Expletive | Relation.Subordinator))
        || (word.Is(Gram.Adjf) && word.Is(Relation.Subject | Relation.Governed) && !word.Is(Gram.Fixd));

    /// <summary>Whether some reading of a modifier agrees with a form of a noun.</summary>
    public static bool AgreesWith(Word modifier, Gram noun)
    {
        foreach (var reading in modifier.Readings)
        {
            if (reading.Has(Gram.Modifier) && Agreement.Holds(reading.Grams, noun))
            {
                return true;
            }
        }

        return false;
    }

    public bool CanBe(Gram any) => (Noun.Is(any & Cases) && IsAsTagged) || LooseCase.Has(any);

    /// <summary>Whether a reading of the noun is one that a writer may have meant.</summary>
    public bool Admits(Parse reading) =>
        reading.Has(Noun.Is(Gram.Nominal) ? Gram.Nominal : Gram.Nominal | Gram.Adjf)
        && !reading.Has(Gram.Voct)
        && !IsShadowed(reading)
        && (reading.Lexeme.Paradigm == Noun.Reading?.Lexeme.Paradigm || !IsFarFetched(reading))
        && !(reading.Has(Gram.Sing) && Noun.In(PluralOnly));

    /// <summary>How many modifiers disagree with a form of the noun.</summary>
    public int Clashes(Gram noun)
    {
        int clashes = 0;
        for (var word = First; word != Noun; word = word.Next!)
        {
            clashes += Agrees(word) && !AgreesWith(word, noun) ? 1 : 0;
        }

        return clashes;
    }

    /// <summary>The reading that the writer likeliest took the noun for.</summary>
    public Parse? Meant() => Meant(Gram.None);

    // A noun after the wrong preposition is likely in the right case for that preposition.
    private Parse? Meant(Gram governed)
    {
        Parse? best = null;
        int bestScore = int.MinValue;
        foreach (var reading in Noun.Readings)
        {
            int score =
                (reading.Lexeme == Noun.Reading?.Lexeme ? 8 : 0)
                - (4 * Clashes(reading.Grams))
                + (reading.Has(governed) ? 3 : 0)
                + (reading.Has(Noun.Intended & Gram.Number) ? 2 : 0)
                + (reading.Has(IsBare ? Gram.Nomn : Gram.Sing) ? 1 : 0)
                - (Numeral is not null && reading.Has(Gram.Pltm) ? 9 : 0);
            (best, bestScore) = Admits(reading) && score > bestScore ? (reading, score) : (best, bestScore);
        }

        return best;
    }

    /// <summary>The phrase in another case, and in another number if one is named.</summary>
    public Change[]? In(Gram wanted) => In(wanted, Preposition?.Plain ?? Noun.FirstConjunct.Preposition?.Plain ?? "");

    /// <summary>The phrase with another preposition, or with none (""), in the case that goes with it.</summary>
    public Change[]? With(string preposition, Gram wanted) =>
        In(wanted, preposition) is { } rest ? [.. Behind(preposition), .. rest] : null;

    /// <summary>The change of its preposition alone.</summary>
    public Change[] Behind(string preposition) =>
        preposition == Plain ? []
        : Preposition is null ? [new(ChangeKind.Insert, Start.Index, preposition)]
        : preposition == "" ? [new(ChangeKind.Delete, Preposition.Index)]
        : [new(ChangeKind.Replace, Preposition.Index, preposition)];

    /// <summary>Its modifiers, made to agree with a form of the noun.</summary>
    public Change[]? AgreeWith(Gram noun)
    {
        var gender = noun.Has(Gram.Common) ? Gram.None : noun & Gram.Gender;
        var wanted = (noun & (Cases | Gram.Number)) | gender | (noun.Has(Gram.Anim) ? Gram.Anim : Gram.Inan);
        List<Change> changes = [];
        foreach (var modifier in Modifiers.Where(modifier => !AgreesWith(modifier, noun)))
        {
            var reading = modifier.Is(Gram.Modifier)
                ? modifier.Reading!.Value
                : Array.Find(modifier.Readings, other => other.Has(Gram.Modifier));
            if (Forms.Change(modifier, Forms.Of(reading, wanted)) is not { } change)
            {
                return null;
            }

            changes.AddRange(change);
        }

        return [.. changes];
    }

    private static bool Agrees(Word word) => word.Is(Gram.Modifier) || (word.Is(Relation.Agreeing) && Declines(word));

    private static bool Declines(Word word) => word.MightBe(Gram.Modifier) && !word.Is(Gram.Advb | Gram.Numr);

    private static bool IsModifier(Word word, Word noun) =>
        Agrees(word)
        && word.Lemma != "который"
        && !word.IsDaysOff
        && !(word.Form == "мою" && word.Before?.Form == "я")
        && !(
            word.IsCapitalised && word.MightBe(Gram.Name)
            || word.IsName && word.MightBe(Gram.Surn) && !word.Is(Relation.Agreeing)
        )
        && !noun.IsPersonal
        && word.FirstConjunct is var first
        && (first.Head == noun ? !first.Is(Relation.Subject | Relation.Expletive) : Leans(first, noun));

    // Самый leans on the adjective after it; and a plain adjective right before a noun is its own, whatever the tree.
    private static bool Leans(Word word, Word noun) =>
        word.Is(Relation.Agreeing)
        && (
            word.Lemma == "самый" && word.Head?.Head == noun
            || word.Next == noun
                && noun.Is(Gram.Noun)
                && !(word.Head is { } head && head.Is(Gram.Noun) && AgreesWith(word, head.Grams))
        );

    private static bool Extends(Word word, Word first, Word noun) =>
        first.MarkBefore switch
        {
            Gap.None => IsModifier(word, noun) || (first != noun && Links(word, first, noun)),
            Gap.Comma => first != noun && first.Is(Relation.Conjunct | Relation.Adjective) && IsModifier(word, noun),
            _ => false,
        };

    private static bool Links(Word word, Word first, Word noun) =>
        word.Form is "и" or "или"
            ? word.Before is { } other && IsModifier(other, noun)
            : word.Form is "очень" or "более" or "менее" or "наиболее"
                || (word.Is(Gram.Advb) && word.Head == first && !word.In(Quantities));

    private static bool Counts(Word word, Word noun) =>
        noun.Is(Gram.Noun | Gram.Adjf)
        && (
            word.Is(Gram.Numr)
            || (word.IsNumber && !word.Form.AsSpan().ContainsAnyInRange('а', 'я'))
            || (
                word.In(Quantities)
                && (
                    word.Head == noun
                    || word.Form is "много" or "сколько" or "несколько"
                    || word.Form is "немного" or "мало" && word.Next == noun
                )
            )
        );

    // Около, вокруг and the like are adverbs too.
    private static bool IsPreposition(Word word, Word noun) =>
        word.Is(Relation.Preposition)
            ? word.MightBe(Gram.Prep) && (word.Head == noun || word.Next == noun || !word.MightBe(Gram.Advb))
            : word.Is(Gram.Prep) && (word.Form.Length <= 3 || !word.MightBe(Gram.Advb | Gram.Grnd | Gram.Noun));

    // Урок is also a form of урка. A word that neither the tagger nor frequency speaks for is not considered.
    private bool IsFarFetched(Parse reading) =>
        reading.Has(Gram.Abbr | Gram.Substandard)
        || (reading.Has(Gram.Proper) ? !Noun.IsCapitalised : !IsLikely(reading));

    // The tagger takes even a very rare word that fits: соль as the note, вода as a form of вод.
    private bool IsShadowed(Parse reading) =>
        Noun.Readings[0] is var likeliest
        && reading.Lexeme.Paradigm != likeliest.Lexeme.Paradigm
        && likeliest.Has(Gram.Noun)
        && !Noun.IsName
        && (
            reading.Has(Gram.Fixd) && !likeliest.Has(Gram.Fixd)
            || reading.Lexeme == Noun.Reading?.Lexeme && Rare.Has(Noun.Lemma)
        );

    private bool IsLikely(Parse reading) =>
        !reading.Has(Gram.Noun)
        || Noun.Is(Gram.Pltm | Gram.Proper | Gram.Adjf)
        || reading.Lexeme == Noun.Readings[0].Lexeme
        || reading.Lexeme.Stem == Noun.Reading?.Lexeme.Stem && reading.Has(Noun.Grams & Gram.Gender);

    private Gram Shared(bool agreeing)
    {
        var found = Gram.None;
        foreach (var reading in Noun.Readings)
        {
            if (Admits(reading) && (!agreeing || Clashes(reading.Grams) == 0))
            {
                found |= reading.Grams & (Cases | Gram.Number);
            }
        }

        return found;
    }

    private Change[]? In(Gram wanted, string preposition)
    {
        var governed =
            preposition == Plain ? Gram.None
            : preposition is "в" or "на" && Plain is "в" or "на" && CanBe(wanted) ? wanted
            : Plain == "о" ? Gram.Loct
            : Prepositions.Cases(Plain);
        if (
            Meant(governed) is not { } reading
            || Forms.Of(reading, wanted | Shape(wanted, preposition)) is not { } form
        )
        {
            return null;
        }

        // Год has two plurals, and лет is the one for counting time.
        var noun =
            Noun.Lemma == "год" && form.Has(Gram.Plur) && form.Has(Gram.Gent)
                ? (Noun.Form == "лет" ? [] : [new Change(ChangeKind.Replace, Noun.Index, "лет") { Form = form }])
                : Forms.Change(Noun, form)!;
        return AgreeWith(form.Grams) is { } modifiers ? [.. noun, .. modifiers, .. Names(reading, form)] : null;
    }

    private Gram Shape(Gram wanted, string preposition) =>
        Noun.Is(Gram.Per3) && preposition is not ("" or "благодаря" or "согласно" or "навстречу" or "вопреки")
            ? Gram.AfterPreposition
        : wanted.Has(Gram.Loct) && preposition is "в" or "на" && Noun.In(SecondLocatives) ? Gram.SecondCase
        : Gram.None;

    // The names after a person follow it: к другу Антону, с Анной Петровной.
    private List<Change> Names(Parse from, Parse to)
    {
        List<Change> changes = [];
        for (var name = Noun.After; from.Has(Gram.Anim) && name is { IsName: true }; name = name.After)
        {
            var alike = name.Readings.Where(reading =>
                reading.Has(Gram.Name | Gram.Surn | Gram.Patr)
                && reading.Has(from.Grams & Cases)
                && !reading.Grams.Clashes(from.Grams, Gram.Gender)
                && !reading.Grams.Clashes(from.Grams, Gram.Number)
            );
            var same = name;
            changes.AddRange(
                alike.Take(1).SelectMany(one => Forms.Change(same, Forms.Of(one, to.Grams & Cases)) ?? [])
            );
        }

        return changes;
    }
}
