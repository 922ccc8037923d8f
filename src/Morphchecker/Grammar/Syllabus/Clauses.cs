using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>Who does what in a clause. The tree is asked first, and checked against forms and word order.</summary>
internal static class Clauses
{
    private const Gram Agreeing = Gram.Number | Gram.Gender | Gram.Person;

    private static readonly WordList Habits = WordList.Named("habit");
    private static readonly WordList Recurring = WordList.Named("weekday", "day-part");

    extension(Word word)
    {
        /// <summary>Whether it heads a phrase with no preposition that can be read in one of the cases.</summary>
        public bool IsBareIn(Gram cases) =>
            word.MightBe(cases) && NounPhrase.Of(word) is { IsBare: true } phrase && phrase.CanBe(cases);

        /// <summary>Whether it is a noun that belongs to the noun before it: дом ОТЦА, город МОСКВА.</summary>
        public bool FollowsNoun =>
            NounPhrase.Of(word) is { IsBare: true } phrase
            && phrase.Start.Before is { } before
            && before.Is(Gram.Noun)
            && !before.IsDaysOff
            && !(before.IsTime && before.Is(Gram.Datv) && before.Is(Gram.Plur))
            && (
                phrase.CanBe(Gram.Gent)
                || (word.IsName && word.Is(Relation.Apposition | Relation.Flat) && before.IsLiving == word.IsLiving)
            );

        /// <summary>Whether a noun in the genitive follows it: неделя ОТПУСКА.</summary>
        public bool HasGenitive =>
            NounPhrase.From(word.Right) is { IsBare: true } next
            && next.CanBe(Gram.Gent)
            && !next.Noun.Is(Relation.Subject)
            && !next.Noun.IsPersonal;

        /// <summary>Whether it could be the subject of something.</summary>
        public bool IsNominative =>
            word.IsBareIn(Gram.Nomn) && !(word.FollowsNoun && !word.Is(Relation.Subject)) && !word.IsSpan;

        /// <summary>Whether it is a noun of time or measure that tells how long, how often or how far.</summary>
        public bool IsSpan =>
            (word.IsTime || word.IsMeasure)
            && NounPhrase.Of(word) is { } phrase
            && (phrase.Numeral is not null || !word.Is(Relation.Subject) || phrase.First.Lemma is "каждый" or "весь");

        /// <summary>Whether a numeral or a word of quantity counts it.</summary>
        public bool IsCounted =>
            word.Dependent(Relation.Numeral) is { Lemma: not "один" } || NounPhrase.Of(word)?.Numeral is not null;

        /// <summary>Whether it is spoken to. The parser says so of stray nominatives, so a comma must too.</summary>
        public bool IsAddressed =>
            word.Is(Relation.Vocative)
            && (word.StretchEnd.MarkAfter != Gap.None || word.StretchStart.MarkBefore != Gap.None)
            && word.IsLiving
            && !word.Near(other => other.IsFinite);

        /// <summary>The word whose subject it shares: the predicate for быть, the first verb for a later one.</summary>
        public Word Predicate => word.Is(Relation.Copula | Relation.Auxiliary) ? word.Head! : word;

        /// <summary>The subject that the tree gives a predicate, its own or one that it shares.</summary>
        public Word? Subject =>
            word.Predicate is var predicate && predicate.Dependent(Relation.Subject) is { } own ? own
            : predicate.Dependent(Relation.Vocative) is { IsAddressed: false } unmarked
            && !word.Is(Gram.Impr)
            && unmarked.Index < word.Index
                ? unmarked
            : predicate.Is(Relation.Conjunct | Relation.OpenComplement) ? predicate.Head!.Subject
            : null;

        /// <summary>A word of its stretch that can be this verb's subject, the nearest before it first.</summary>
        public Word? Doer => Scan(word, leftwards: true, Does) ?? Scan(word, leftwards: false, Does);

        /// <summary>The verb that a noun depends on, even if the tree hangs it on a noun in between.</summary>
        public Word? Verb
        {
            get
            {
                var head = word.FirstConjunct.Head;
                return word.Dependent(Relation.Copula) is { } copula ? copula
                    : head is not null && head.Is(Gram.Verbal) && !StartsOwnClause(word) ? head
                    : word.Find(other => other.Is(Gram.Verb | Gram.Infn));
            }
        }

        /// <summary>The bare noun or pronoun of its stretch that can be the direct object of this verb.</summary>
        public Word? Object => Scan(word, leftwards: false, Undergoes) ?? Scan(word, leftwards: true, Undergoes);

        /// <summary>The word of its stretch that says "again and again": часто, каждый (день), по (утрам).</summary>
        public Word? Habit => word.Find(IsHabit);

        /// <summary>The finite verb or the word like надо that this infinitive follows.</summary>
        public Word? Controller => word.FindLeft(other => other.IsPredicative || other.Is(Gram.Infn));

        /// <summary>The word before it, past any circumstances: ПОМОГАЕМ по субботам в саду дедушке.</summary>
        public Word? PastCircumstances
        {
            get
            {
                var other = word.PreviousContent;
                while (NounPhrase.Of(other) is { } phrase && IsCircumstance(phrase))
                {
                    other = phrase.Opening.PreviousContent;
                }

                return other;
            }
        }

        /// <summary>The phrase of its stretch with a preposition, the nearest after it first.</summary>
        public NounPhrase? PhraseWith(string preposition, Gram cases = Gram.Case)
        {
            for (var other = word.Right; other is not null; other = other.Right)
            {
                if (other.Plain == preposition && NounPhrase.From(other.After) is { } phrase && phrase.CanBe(cases))
                {
                    return phrase;
                }
            }

            for (var other = word.Left; other is not null; other = other.Left)
            {
                if (other.Plain == preposition && NounPhrase.From(other.After) is { } phrase && phrase.CanBe(cases))
                {
                    return phrase;
                }
            }

            return null;
        }
    }

    /// <summary>Whether some reading of a predicate agrees with some nominative reading of a subject.</summary>
    public static bool Agree(Word predicate, Word subject)
    {
        var kind = predicate.PartOfSpeech;
        foreach (var noun in subject.Readings)
        {
            if (!noun.Has(Gram.Nomn) || (noun.Has(Gram.Proper | Gram.Abbr) && !subject.IsCapitalised))
            {
                continue;
            }

            foreach (var form in predicate.Readings)
            {
                bool commands = form.Has(Gram.Impr) && !predicate.Is(Gram.Impr);
                if (form.Has(kind) && !commands && Agreement.HoldsWithSubject(form.Grams, noun.Grams))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The number, person and gender that a subject asks of its predicate.</summary>
    public static Gram Asks(Word subject)
    {
        var grams = NounPhrase.Of(subject)?.Meant()?.Grams ?? subject.Grams;
        if (subject.Has(Relation.Conjunct))
        {
            return Gram.Plur | (grams.Has(Gram.Per1) ? Gram.Per1 : Gram.Per3);
        }

        var person = grams.Has(Gram.Person) ? Gram.None : Gram.Per3;
        var gender = grams.Has(Gram.Gender) ? Gram.None : SpeakersGender(subject);
        return (grams & Agreeing) | person | gender;
    }

    public static bool IsHabit(Word word) =>
        (word.In(Habits) && !word.Is(Gram.Adjf) && word.After?.Is(Gram.Modifier) != true)
        || (word.Lemma == "каждый" && word.After is { IsTime: true })
        || (word.Form == "по" && word.After is { } time && RecursOn(time));

    // In «лежали огурцы, и в руках ещё два» the verb before the comma says nothing of the hands.
    private static bool StartsOwnClause(Word noun) =>
        noun.StretchStart.Before is { Form: "и" or "а", MarkBefore: Gap.Comma } link
        && noun.FirstConjunct.Head!.Index < link.Index;

    /// <summary>A word of habit as a message quotes it, with its noun if it has one: каждый день, по утрам.</summary>
    public static string HabitSaid(Word habit) =>
        habit.Lemma is "каждый" or "по" && habit.After is { } time ? $"{habit.Cited} {time.Cited}" : habit.Cited;

    private static bool IsCircumstance(NounPhrase phrase) =>
        phrase.Preposition is not null
        || phrase.Noun.IsSpan
        || phrase.Noun.IsDaysOff
        || (phrase.Noun.FollowsNoun && NounPhrase.Of(phrase.Start.Before) is { } owner && IsCircumstance(owner));

    private static bool RecursOn(Word time) =>
        time.Form == "выходным" || (time.In(Recurring) && time.CanBe(Gram.Datv, Gram.Plur));

    // Я and ты have the gender that the sentence shows elsewhere.
    private static Gram SpeakersGender(Word subject) =>
        subject.InSentence(other =>
            other.Is(Gram.Verb | Gram.Adjs) && other.Is(Gram.Femn) && other.Subject?.Form == subject.Form
        )
            ? Gram.Femn
            : Gram.Masc;

    private static bool Does(Word verb, Word word) =>
        word.IsNominative && (Agree(verb, word) || (verb.Is(Gram.Plur) && IsJoined(word)));

    private static bool IsJoined(Word word) =>
        word.Is(Relation.Conjunct) || word.Has(Relation.Conjunct) || word.After?.Plain == "с" || word.IsCounted;

    private static bool Undergoes(Word verb, Word word) =>
        NounPhrase.Of(word) is { IsBare: true } phrase
        && (phrase.CanBe(Gram.Accs) || phrase.Numeral is not null || (verb.HasNe && phrase.CanBe(Gram.Gent)))
        && !word.IsSpan
        && !word.FollowsNoun
        && !word.Is(Relation.Subject);

    private static Word? Scan(Word from, bool leftwards, Func<Word, Word, bool> test)
    {
        var word = leftwards ? from.Left : from.Right;
        while (word is not null && !test(from, word))
        {
            word = leftwards ? word.Left : word.Right;
        }

        return word;
    }
}
