using Morphchecker.Grammar;
using Morphchecker.Grammar.Checks;
using Morphchecker.Grammar.Judging;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Words;
using Morphchecker.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>Puts one error into a right sentence, of the kinds that learners make.</summary>
internal sealed class LearnerErrors
{
    private static readonly Gram[] Categories = [Gram.Case, Gram.Number, Gram.Gender, Gram.Person];

    private readonly Resources resources;
    private readonly Random random;
    private readonly (string Name, int Share, Func<Word, Change[]> Make)[] kinds;

    /// <summary>From a right word to what the rules' samples have in its place.</summary>
    private readonly ILookup<string, string> mistaken;

    public LearnerErrors(Resources resources, IEnumerable<string> samples, Random random)
    {
        (this.resources, this.random) = (resources, random);
        mistaken = samples
            .SelectMany(Sample.Edits)
            .Where(IsOtherWord)
            .ToLookup(edit => Letters.Key(edit.Right), edit => Letters.Normalize(edit.Wrong));
        var generator = new ErrorGenerator(resources, random, resources.WordModel.Letters);
        kinds =
        [
            ("one-form", 34, OtherForm),
            ("dictionary-form", 8, DictionaryForm),
            ("phrase-case", 8, PhraseInOtherCase),
            ("other-class", 12, EndingOfOtherClass),
            ("inflection", 10, word => Write(word, generator.Misinflect(word.Reading!.Value))),
            ("like-samples", 8, word => Write(word, Pick(mistaken[word.Form]))),
            ("spacing", 3, Unhyphenated),
            ("aspect", 3, OtherAspect),
            ("voice", 3, word =>
                Write(
                    word,
                    VerbChoices.Applies(word.Profile)
                        ? Pick(resources.VerbChoices.OtherVoice(word.Readings[0]).Select(form => form.Word))
                        : null
                )
            ),
            ("soft-sign", 2, word =>
                Write(
                    word,
                    Pick(
                        Forms(word)
                            .Select(form => form.Word)
                            .Where(form => FormCheck.DiffersInSoftSign(word.Form, Letters.Fold(form)))
                    )
                )
            ),
            ("preposition", 4, OtherPreposition),
            ("preposition-shape", 2, word => Write(word, word.Is(Gram.Prep) ? Prepositions.Base(word.Form) : null)),
            ("no-comma", 4, word => word.MarkBefore == Gap.Comma ? [new Change(ChangeKind.Mark, word.Index)] : []),
            ("needless-comma", 3, CommaAfterOpening),
            ("names", 2, word =>
                word.Profile.Usage.IsAlwaysCapitalised ? [new Change(ChangeKind.Decapitalise, word.Index)] : []
            ),
        ];
    }

    /// <summary>Null when the kind of error that was drawn fits nowhere in the sentence.</summary>
    public SentencePair? PutInto(string[] tokens, Tree tree)
    {
        int draw = random.Next(kinds.Sum(kind => kind.Share));
        var (name, _, make) = kinds.First(kind => (draw -= kind.Share) < 0);
        Word[] words = [.. tree.Words.Where(word => word is { IsKnown: true, Reading: not null })];
        random.Shuffle(words);
        var changes = words.Select(make).FirstOrDefault(own => own.Length > 0);
        return changes is null
            ? null
            : new SentencePair(name, [.. tree.Words.SelectMany(word => Tokens(word, changes))], tokens);
    }

    private static string[] Tokens(Word word, Change[] changes)
    {
        var (mark, text) = (word.MarkBefore, word.Text);
        foreach (var change in changes.Where(change => change.At == word.Index))
        {
            (mark, text) = change.Kind switch
            {
                ChangeKind.Mark => (change.Mark, text),
                ChangeKind.Decapitalise => (mark, text.ToLowerInvariant()),
                _ => (mark, Capitals.Copy(text, Letters.Fold(change.Text))),
            };
        }

        string written = mark switch
        {
            Gap.Comma => $", {text}",
            Gap.Dash => $"— {text}",
            _ => text,
        };
        return written.Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static Change[] Write(Word word, string? wrong) =>
        wrong is null || Letters.Key(wrong) == word.Form || (word.Index > 0 && word.Casing != Casing.Lower)
            ? []
            : [new Change(ChangeKind.Replace, word.Index, wrong)];

    private static IEnumerable<Parse> Forms(Word word) =>
        word.Reading!.Value.Lexeme.Forms.Where(form =>
            !form.Has(Gram.Substandard | Gram.Variant | Gram.Voct | Gram.SecondCase | Gram.Abbr)
        );

    private static Change[] DictionaryForm(Word word) =>
        word.Is(Gram.Noun | Gram.Adjf | Gram.Verb | Gram.Npro) && !word.Is(Gram.Nomn)
            ? Write(word, word.Reading!.Value.Lemma)
            : [];

    private static Change[] Unhyphenated(Word word) =>
        word.Form.Count('-') == 1 && word.MightBe(Gram.Apro | Gram.Advb | Gram.Npro | Gram.Prep)
            ? Write(word, word.Form.Replace('-', ' '))
            : [];

    // English sets off an opening phrase of time or place, and its speakers do so in Russian.
    private static Change[] CommaAfterOpening(Word word) =>
        word.Is(Relation.Oblique)
        && word.Head == word.Tree.Root
        && word.Preposition?.Index == 0
        && word.Subtree.Last().Next is { MarkBefore: Gap.None, IsMark: false } next
            ? [new Change(ChangeKind.Mark, next.Index) { Mark = Gap.Comma }]
            : [];

    // A form that nothing in the sentence agrees with can change and leave the sentence right.
    private static bool IsBound(Word word, Gram category) =>
        word.Is(Gram.Nominal)
            ? category == Gram.Case || (category == Gram.Number && word.Has(Relation.Agreeing | Relation.Numeral))
            : word.Is(Gram.Case)
                || (word.Is(Relation.Copula | Relation.Auxiliary) ? word.Head! : word).Has(Relation.Subject);

    private bool IsOtherWord((string Wrong, string Right) edit) =>
        edit.Wrong.Length > 0
        && !edit.Right.Contains(' ')
        && !resources
            .WordProfiles.Of(edit.Wrong)
            .Parses.Any(wrong =>
                resources
                    .WordProfiles.Of(edit.Right)
                    .Parses.Any(right => right.Lexeme == wrong.Lexeme && !right.Has(Gram.Npro))
            );

    private T? Pick<T>(IEnumerable<T> items) => items.ToArray() is [_, ..] all ? all[random.Next(all.Length)] : default;

    private Change[] OtherForm(Word word)
    {
        const Gram Kind = Gram.PartOfSpeech | Gram.Tense | Gram.Impr | Gram.Pssv | Gram.Supr;
        var category = Pick(Categories.Where(one => word.Is(one) && IsBound(word, one)));
        bool DiffersOnlyInIt(Parse form) =>
            ((form.Grams ^ word.Grams) & Kind) == 0
            && Array.TrueForAll(Categories, one => form.Grams.Clashes(word.Grams, one) == (one == category));
        var forms = Forms(word).Where(DiffersOnlyInIt).Select(form => form.Word);
        return category == Gram.None ? [] : Write(word, Pick(forms.Where(form => Letters.Fold(form) != word.Form)));
    }

    private Change[] EndingOfOtherClass(Word word)
    {
        var (stem, _, postfix) = resources.Endings.Split(word.Reading!.Value);
        var misbuilt = EndingSignals.Of(word.Grams).Select(ending => stem + ending + postfix);
        return word.Is(Gram.Fixd | Gram.Nomn)
            ? []
            : Write(word, Pick(misbuilt.Where(wrong => !resources.Dictionary.Contains(wrong))));
    }

    private Change[] PhraseInOtherCase(Word word)
    {
        var cases = (Gram[])[Gram.Nomn, Gram.Nomn, Gram.Gent, Gram.Datv, Gram.Accs, Gram.Accs, Gram.Ablt, Gram.Loct];
        var changes = word.Is(Gram.Noun) && !word.Is(Gram.Nomn) ? Reinflection.Of(word, Pick(cases)) : [];
        return changes is [var main, ..] && Letters.Fold(main.Text) != word.Form ? changes : [];
    }

    // Elsewhere the other aspect mostly gives another right sentence.
    private Change[] OtherAspect(Word word) =>
        VerbChoices.Applies(word.Profile)
        && word.Is(Gram.Infn)
        && word.Is(Gram.Impf)
        && word.Previous?.Is(Gram.Verb) == true
            ? Write(word, Pick(resources.VerbChoices.OtherAspect(word.Readings[0]).Select(form => form.Word)))
            : [];

    private static Change[] OtherPreposition(Word word) =>
        word.Is(Relation.Preposition)
            ? Write(
                word,
                word.Form switch
                {
                    "в" => "на",
                    "на" => "в",
                    "из" => "с",
                    "от" => "из",
                    _ => null,
                }
            )
            : [];
}
