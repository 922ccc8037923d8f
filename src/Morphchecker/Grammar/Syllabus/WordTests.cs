using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>
/// Questions about a word that trust word order and the lexicon, where the parser may be misled by the very error.
/// A stretch is a run of words with no mark and no conjunction in it.
/// </summary>
internal static class WordTests
{
    private const int LongestStretch = 14;

    // It stands in commas, and still parts nothing: дай, пожалуйста, книгу.
    private const string Please = "пожалуйста";

    private static readonly WordList Times = WordList.Named(
        "weekday",
        "month",
        "season",
        "day-part",
        "time-unit",
        "time-other"
    );

    private static readonly WordList Measures = WordList.Named("measure");

    extension(Word word)
    {
        /// <summary>The word before it, unless a comma or a dash parts them.</summary>
        public Word? Before => word.MarkBefore == Gap.None ? word.Previous : null;

        public Word? After => word.MarkAfter == Gap.None ? word.Next : null;

        /// <summary>The word before it in its stretch.</summary>
        public Word? Left =>
            (word.Previous is { Form: Please } aside ? aside.Previous : word.Before) is { IsBoundary: false } left
                ? left
                : null;

        public Word? Right =>
            (word.Next is { Form: Please } aside ? aside.Next : word.After) is { IsBoundary: false } right
                ? right
                : null;

        public bool IsBoundary =>
            word.IsMark
            || word.Form is "и" or "а" or "но" or "или" or "если" or "чтобы" or "когда" or "чем" or "хотя" or "потому"
            || (word.Form == "что" && word.Is(Relation.Subordinator));

        public bool IsCapitalised => word.Casing != Casing.Lower;

        public bool IsName => word.IsCapitalised && (word.Is(Gram.Proper) || !word.StartsSentence);

        public bool StartsSentence => word.Previous is null or { IsMark: true };

        /// <summary>Whether it opens a quotation, as a title does.</summary>
        public bool IsQuoted => word.Previous?.Form is "«" or "\"" or "“" or "„";

        /// <summary>As it was typed, without the capital that starts a sentence.</summary>
        public string Typed => word.IsName || !word.IsRussian ? word.Text : word.Text.ToLowerInvariant();

        /// <summary>As a message quotes it: a misspelled word is shown corrected, unless it is a name.</summary>
        public string Cited =>
            word.IsName || !word.IsRussian || Letters.Fold(word.Typed) == word.Form
                ? word.Typed
                : word.Reading?.Word ?? word.Form;

        /// <summary>The dictionary form as a message quotes it, with ё and a name's capital.</summary>
        public string Headword =>
            word.Reading?.Lemma is not { } lemma ? word.Text
            : word.IsName ? char.ToUpperInvariant(lemma[0]) + lemma[1..]
            : lemma;

        public bool IsPersonal => word.Is(Gram.Npro) && word.Is(Gram.Person);

        /// <summary>Whether it names a living being. Он and она are taken to.</summary>
        public bool IsLiving =>
            word.IsPersonal && word.Form != "оно"
            || (word.Is(Gram.Noun) && word.Is(Gram.Anim))
            || word.Lemma is "кто" or "никто" or "себя" or "кто-то" or "кто-нибудь" or "семья";

        public bool IsTime => word.Is(Gram.Noun) && (word.In(Times) || word.IsHour);

        /// <summary>Whether it is час, which after a numeral the tagger may take for часы, a clock.</summary>
        public bool IsHour =>
            word.Lemma == "час"
            || word.Lemma == "часы" && word.Before is { } count && (count.IsNumber || count.Is(Gram.Numr));

        /// <summary>Whether it is выходные as a noun, which the tagger may take for an adjective.</summary>
        public bool IsDaysOff =>
            word.Form is "выходные" or "выходных" or "выходным"
            && word.Next?.Lemma != "день"
            && word.Previous?.Is(Gram.Prep) == true
            && (word.Next?.Is(Gram.Plur) != true || word.Next?.IsLiving == true);

        /// <summary>Whether it is like полчаса, which speech leaves undeclined and takes for a plural.</summary>
        public bool IsHalf =>
            word.Form is "полчаса" or "полгода" or "полминуты" or "полдня" or "полвека" or "полкило" or "полмесяца";

        public bool IsMeasure => word.Is(Gram.Noun) && word.In(Measures);

        public bool IsFinite => word.Is(Gram.Verb);

        public bool IsReflexive => word.Is(Gram.Verbal) && word.Lemma is [.., 'с', 'я' or 'ь'];

        public bool IsBe => word.Lemma == "быть";

        /// <summary>Whether it can be the predicate of a clause.</summary>
        public bool IsPredicative =>
            word.Is(Gram.Verb) || word.Is(Gram.Pred | Gram.Adjs | Gram.Prts) && !word.IsManner || word.Form == "нет";

        /// <summary>Whether it is a word like хорошо that serves a verb, whichever reading the tagger chose.</summary>
        public bool IsManner => word.Is(Relation.Adverb) && word.MightBe(Gram.Advb);

        public bool HasNe => word.Before?.Form == "не";

        /// <summary>For a preposition, its short shape: в for во.</summary>
        public string Plain => Prepositions.Base(word.Form);

        public bool In(WordList list) => list.Has(word.Lemma) || list.Has(word.Form) || word.IsHour && list.Has("час");

        /// <summary>The nearest word to the left in its stretch that passes a test.</summary>
        public Word? FindLeft(Func<Word, bool> test)
        {
            var other = word.Left;
            while (other is not null && !test(other))
            {
                other = word.Index - other.Index < LongestStretch ? other.Left : null;
            }

            return other;
        }

        public Word? FindRight(Func<Word, bool> test)
        {
            var other = word.Right;
            while (other is not null && !test(other))
            {
                other = other.Index - word.Index < LongestStretch ? other.Right : null;
            }

            return other;
        }

        /// <summary>Another word of its stretch that passes a test.</summary>
        public Word? Find(Func<Word, bool> test) => word.FindLeft(test) ?? word.FindRight(test);

        public bool Near(Func<Word, bool> test) => word.Find(test) is not null;

        /// <summary>The nearest word before it in the whole sentence that passes a test.</summary>
        public Word? FindEarlier(Func<Word, bool> test)
        {
            var other = word.Previous;
            while (other is not null && !test(other))
            {
                other = other.Previous;
            }

            return other;
        }

        public Word? FindLater(Func<Word, bool> test)
        {
            var other = word.Next;
            while (other is not null && !test(other))
            {
                other = other.Next;
            }

            return other;
        }

        /// <summary>Whether any other word of the sentence passes a test.</summary>
        public bool InSentence(Func<Word, bool> test) => (word.FindEarlier(test) ?? word.FindLater(test)) is not null;

        /// <summary>The next word of its stretch that is no adverb or particle.</summary>
        public Word? NextContent => word.FindRight(other => !other.IsAdverbial);

        public Word? PreviousContent => word.FindLeft(other => !other.IsAdverbial);

        public bool IsAdverbial =>
            (word.Is(Gram.Advb | Gram.Prcl) || word.IsManner)
                && word.Form is not ("это" or "нет" or "много" or "мало" or "несколько")
            || word.Form is "тоже" or "также" or "же" or "ли";

        /// <summary>The first word of its stretch.</summary>
        public Word StretchStart => word.FindLeft(other => other.Left is null) ?? word;

        public Word StretchEnd => word.FindRight(other => other.Right is null) ?? word;
    }
}
