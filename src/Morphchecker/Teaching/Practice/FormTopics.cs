using System.Text.RegularExpressions;
using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>Which right forms show the rule of a topic about word forms.</summary>
internal static partial class FormTopics
{
    private const Gram Oblique = Gram.Gent | Gram.Datv | Gram.Ablt | Gram.Loct;
    private const Gram NonPast = Gram.Pres | Gram.Futr;

    private static readonly Dictionary<string, Func<Form, bool>> Tests = new()
    {
        [Topic.GenitivePlural] = form => form.Is(Gram.Noun, Gram.Gent, Gram.Plur) && !form.Is(Gram.Fixd),
        [Topic.IrregularPlural] = form => form.Is(Gram.Noun, Gram.Nomn, Gram.Plur) && IsIrregularPlural(form),
        [Topic.FleetingVowel] = form => form.Is(Gram.Noun, Gram.Masc) && DropsVowel(form),
        [Topic.NounDeclension] = form => form.Is(Gram.Noun, Oblique) && HasOwnDeclension(form),
        [Topic.Indeclinable] = form => form.Is(Gram.Noun, Gram.Fixd, Oblique) && !form.Is(Gram.Abbr),
        [Topic.HardSoftNoun] = form => form.Is(Gram.Noun, Oblique | Gram.Accs) && HasSoftStem(form),
        [Topic.HardSoftAdjective] = form => form.Is(Gram.Adjf) && form.Lemma is [.., 'н', 'и', 'й'],
        [Topic.SpellingRuleEnding] = form => form.Is(Gram.Noun | Gram.Adjf) && RuledEnding().IsMatch(form.Word),
        [Topic.OvaVerbs] = form => form.Is(Gram.Verb, NonPast | Gram.Impr) && LosesOva(form),
        [Topic.ConsonantMutation] = form => form.Is(Gram.Verb, NonPast, Gram.Per1, Gram.Sing) && Mutates(form),
        [Topic.OverMutation] = form => IsSecondConjugation(form) && form.Paradigm.Any(Mutates),
        [Topic.ConjugationClass] = IsSecondConjugation,
        [Topic.IrregularVerb] = form => form.Is(Gram.Verb, NonPast) && IrregularInfinitive().IsMatch(form.Lemma),
        [Topic.PastTense] = form => form.Is(Gram.Verb, Gram.Past) && !form.Word.StartsWith(form.Stem, Ordinal),
        [Topic.Imperative] = form => form.Is(Gram.Verb, Gram.Impr) && !form.Is(Gram.Per1),
        [Topic.Comparative] = form => form.Is(Gram.Comp) && !form.Is(Gram.Cmp2),
        [Topic.ParticipleGerund] = form => form.Is(Gram.Grnd),
        [Topic.PronounNumeral] = form => form.Is(Gram.Numr, Oblique),
    };

    private static StringComparison Ordinal => StringComparison.Ordinal;

    public static bool Covers(string topic) => Tests.ContainsKey(topic);

    public static bool Shows(string topic, Parse reading) => Tests[topic](new Form(reading));

    private static bool IsIrregularPlural(Form form) =>
        form.Word != form.Lemma
        && (
            form.Is(Gram.Masc)
                ? form.Word[^1] is 'а' or 'я' or 'е' || form.Word[0] != form.Lemma[0]
                : form.Is(Gram.Neut) && form.Word is [.., 'ь', 'я'] or [.., 'и'] && form.Lemma is not [.., 'ь', 'е']
        );

    private static bool DropsVowel(Form form) =>
        FleetingEnd().Match(form.Lemma) is { Success: true } end
        && form.Word.StartsWith(form.Lemma[..end.Index], Ordinal)
        && !form.Word.StartsWith(form.Lemma[..(end.Index + 2)], Ordinal);

    private static bool HasOwnDeclension(Form form) =>
        form.Lemma is [.., 'м' or 'и', 'я'] or [.., 'и', 'е'] || (form.Is(Gram.Femn) && form.Lemma[^1] == 'ь');

    private static bool HasSoftStem(Form form) =>
        !HasOwnDeclension(form) && form.Lemma[^1] is 'ь' or 'я' && form.Word != form.Lemma;

    private static bool LosesOva(Form form) =>
        form.Stem is [.., 'о' or 'е', 'в', 'а'] && !form.Word.StartsWith(form.Stem, Ordinal);

    private static bool Mutates(Form form) =>
        form.Is(Gram.Verb, NonPast, Gram.Per1, Gram.Sing)
        && MutatedStem().Match(form.Word) is { Success: true } stem
        && !form.Lemma.StartsWith(stem.Value, Ordinal);

    private static bool IsSecondConjugation(Form form) =>
        form.Is(Gram.Verb, NonPast) && SecondConjugationEnding().IsMatch(form.Word);

    [GeneratedRegex("(?:[гкхжшчщ]и(?:е|х|м|ми)?|[жшчщц](?:ем|ей|его|ему|ев))$")]
    private static partial Regex RuledEnding();

    [GeneratedRegex("[ое][бвгджзклмнпрстцч]ь?$")]
    private static partial Regex FleetingEnd();

    [GeneratedRegex("^.+(?:[жчшщ]|[бпвмф]л)(?=[ую](?:сь)?$)")]
    private static partial Regex MutatedStem();

    [GeneratedRegex("(?:ишь|ит|им|ите|ат|ят)(?:ся|сь)?$")]
    private static partial Regex SecondConjugationEnding();

    [GeneratedRegex(
        "(?:(?:д|ст|зн)авать|чь|ти|сть|хотеть|ехать|бежать|брать|звать|взять|^(?:да|жи|пи|пе|мы)ть)(?:с.)?$"
    )]
    private static partial Regex IrregularInfinitive();

    /// <summary>A reading, with е for ё.</summary>
    private readonly struct Form(Parse reading)
    {
        public string Word { get; } = Letters.Fold(reading.Word);

        public string Lemma { get; } = Letters.Fold(reading.Lemma);

        /// <summary>A verb's infinitive without -ть and -ся.</summary>
        public string Stem =>
            (Lemma is [.. var bare, 'с', 'я' or 'ь'] ? bare : Lemma) is [.. var stem, 'т', 'ь'] ? stem : Lemma;

        public IEnumerable<Form> Paradigm => reading.Lexeme.Forms.Select(form => new Form(form));

        /// <summary>Whether it has a grammeme from each of the sets.</summary>
        public bool Is(params Gram[] each) => each.All(reading.Has);
    }
}
