using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Words.Forms;

/// <summary>
/// Cuts a form where a learner would. Only the endings of its own cell are tried, so писем has none. A final ь or й
/// counts as an ending, since it gives way to one.
/// </summary>
internal static class Cuts
{
    private static readonly string[] Vowels = ["а", "я", "о", "е", "у", "ю", "ы", "и"];
    private static readonly string[] Direct = [.. Vowels, "ь", "й"];
    private static readonly string[] GenitivePlural = ["ов", "ев", "ей", .. Direct];
    private static readonly string[] Instrumental = ["ами", "ями", "ьми", "ом", "ем", "ой", "ей", "ою", "ею", "ью"];
    private static readonly string[] OtherPlural = ["ам", "ям", "ах", "ях"];
    private static readonly string[] Pronoun = [.. Endings.Adjective, "еми", "ех", "ь", "й"];
    private static readonly string[] Numeral = ["умя", "емя", "ьмя", "ух", "ум", "ью", .. Pronoun];
    private static readonly string[] Imperative = ["ите", "йте", "ьте", "те", "и", "й", "ь"];
    private static readonly string[] Gerund = ["вши", "ши", "в", "а", "я"];
    private static readonly string[] Comparative = ["ее", "е"];

    public static Draft Of(Parse form, FormClass kind)
    {
        string word = Letters.Fold(form.Word);
        string postfix = !form.Has(Gram.Verbal)
            ? ""
            : word switch
            {
                [_, _, .., 'с', 'я'] => "ся",
                [_, _, .., 'с', 'ь'] => "сь",
                _ => "",
            };
        var body = word.AsSpan(0, word.Length - postfix.Length);
        int room = kind == FormClass.Noun ? form.Suffix.Length : body.Length - 1;
        string ending = "";
        foreach (string choice in Choices(form, kind))
        {
            if (choice.Length > ending.Length && choice.Length <= room && body.EndsWith(choice))
            {
                ending = choice;
            }
        }

        return new Draft(word[..(body.Length - ending.Length)], ending, postfix);
    }

    private static string[] Choices(Parse form, FormClass kind) =>
        kind switch
        {
            FormClass.Noun when form.Has(Gram.Ablt) => Instrumental,
            FormClass.Noun when form.Has(Gram.Sing | Gram.Nomn) => Direct,
            FormClass.Noun => form.Has(Gram.Gent | Gram.Accs) ? GenitivePlural : OtherPlural,
            FormClass.Pronoun => Pronoun,
            FormClass.Numeral => Numeral,
            FormClass.Comparative => Comparative,
            FormClass.Present => Endings.Present,
            FormClass.Past => Endings.Past,
            FormClass.Infinitive => Endings.Infinitive,
            FormClass.Imperative => Imperative,
            FormClass.Gerund => Gerund,
            _ when kind.HasFlag(FormClass.Adjective) => Endings.Adjective,
            _ when kind.HasFlag(FormClass.Short) => Vowels,
            _ => [],
        };
}
