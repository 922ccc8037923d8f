using Morphchecker.Lexicon;

namespace Morphchecker.Words.Forms;

/// <summary>The stems and the conjugation of a verb. They are named after the forms that show them.</summary>
internal sealed class VerbStems
{
    private static readonly Gram[] Persons =
    [
        Gram.Per1 | Gram.Sing,
        Gram.Per2 | Gram.Sing,
        Gram.Per3 | Gram.Sing,
        Gram.Per1 | Gram.Plur,
        Gram.Per2 | Gram.Plur,
        Gram.Per3 | Gram.Plur,
    ];

    private static readonly string[] Pronouns = ["я", "ты", "он", "мы", "вы", "они"];
    private static readonly string[][] FirstEndings =
    [
        ["у", "ю"],
        ["ешь"],
        ["ет"],
        ["ем"],
        ["ете"],
        ["ут", "ют"],
    ];
    private static readonly string[][] SecondEndings =
    [
        ["ю", "у"],
        ["ишь"],
        ["ит"],
        ["им"],
        ["ите"],
        ["ят", "ат"],
    ];

    private readonly Target form;

    public VerbStems(Target form)
    {
        this.form = form;
        Infinitive = form.Cut(Gram.Infn) ?? form.Right;
        var he = form.Cut(Gram.Verb | Gram.Per3 | Gram.Sing);
        var they = form.Cut(Gram.Verb | Gram.Per3 | Gram.Plur) ?? he ?? Infinitive;
        They = they.Stem;
        He = (he ?? they).Stem;
        I = (form.Cut(Gram.Verb | Gram.Per1 | Gram.Sing, Gram.Impr) ?? they).Stem;
        IsSecond = they.Ending is "ат" or "ят" or "ит";
        IsAthematic = he is { Ending: "" };
        IsMixed = IsAthematic || (he is { } third && IsSecond != (third.Ending == "ит"));
        Root =
            Sounds.EndsInVowel(Infinitive.Stem) && Infinitive.Ending == "ть" ? Infinitive.Stem[..^1] : Infinitive.Stem;
    }

    public Draft Infinitive { get; }

    /// <summary>The infinitive's stem without its last vowel: пис for писать.</summary>
    public string Root { get; }

    public string I { get; }

    /// <summary>The stem of the ты, он, мы and вы forms.</summary>
    public string He { get; }

    public string They { get; }

    public bool IsSecond { get; }

    /// <summary>дать, есть and their compounds.</summary>
    public bool IsAthematic { get; }

    /// <summary>Those, and хотеть and бежать, which fit neither conjugation.</summary>
    public bool IsMixed { get; }

    /// <summary>Whether the present is built as that of читать is.</summary>
    public bool IsLikeChitat => They == Infinitive.Stem && Sounds.EndsInVowel(They);

    /// <summary>рисовать, рисуют.</summary>
    public bool IsOva => Infinitive.Stem is [.., 'о' or 'е', 'в', 'а'] && They is [.., 'у' or 'ю'];

    /// <summary>давать, дают.</summary>
    public bool IsAvat => Infinitive.Stem == They + "ва";

    /// <summary>The distinct stems of the present.</summary>
    public IEnumerable<string> PresentStems => new[] { They, He, I }.Distinct();

    public string Pronoun => Pronouns[Person];

    public string IForm => WordOf(Persons[0]) ?? TheyForm;

    public string YouForm => WordOf(Persons[1]) ?? TheyForm;

    public string TheyForm => WordOf(Persons[^1]) ?? WordOf(Persons[2]) ?? form.Parse.Word;

    /// <summary>The я, ты and они forms, from which the others follow.</summary>
    public string KeyForms => string.Join(", ", new[] { IForm, YouForm, TheyForm }.Distinct());

    public string AllForms => string.Join(", ", Persons.Select(WordOf).OfType<string>());

    public Message Tense => form.Has(Gram.Perf) ? new Message("verbs.future") : new Message("verbs.present");

    private int Person =>
        (form.Has(Gram.Plur) ? 3 : 0)
        + (form.Parse.Grams & Gram.Person) switch
        {
            Gram.Per1 => 0,
            Gram.Per2 => 1,
            _ => 2,
        };

    public string PastEnding =>
        (form.Parse.Grams & (Gram.Gender | Gram.Plur)) switch
        {
            Gram.Masc => "л",
            Gram.Femn => "ла",
            Gram.Neut => "ло",
            _ => "ли",
        };

    /// <summary>The endings of the form's person in a conjugation, hard and soft.</summary>
    public string[] EndingsOf(bool second) => (second ? SecondEndings : FirstEndings)[Person];

    /// <summary>The form's person on a stem, with the endings that can be written after it.</summary>
    public IEnumerable<Draft> Conjugate(string stem, bool second) =>
        EndingsOf(second).Where(ending => CanFollow(stem, ending)).Select(ending => form.With(stem, ending));

    /// <summary>The same in the verb's own conjugation, and then in the other.</summary>
    public IEnumerable<Draft> ConjugateBothWays(string stem) =>
        Conjugate(stem, IsSecond).Union(Conjugate(stem, !IsSecond));

    public static bool CanFollow(string stem, string ending) =>
        ending[0] switch
        {
            'у' or 'а' => !Sounds.EndsInVowel(stem) && stem is not [.., 'ь'],
            'ю' or 'я' => !Sounds.EndsInUnpaired(stem),
            _ => true,
        };

    private string? WordOf(Gram person) => form.Find(Gram.Verb | person, Gram.Impr)?.Word;
}
