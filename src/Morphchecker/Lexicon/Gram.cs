namespace Morphchecker.Lexicon;

/// <summary>
/// The OpenCorpora grammemes that the product reasons about, under their own names. A tag's text keeps the rest.
/// </summary>
[Flags]
internal enum Gram : ulong
{
    None = 0,
    Noun = 1UL << 0,
    Adjf = 1UL << 1,
    Adjs = 1UL << 2,
    Comp = 1UL << 3,
    Verb = 1UL << 4,
    Infn = 1UL << 5,
    Prtf = 1UL << 6,
    Prts = 1UL << 7,
    Grnd = 1UL << 8,
    Numr = 1UL << 9,
    Advb = 1UL << 10,
    Npro = 1UL << 11,
    Pred = 1UL << 12,
    Prep = 1UL << 13,
    Conj = 1UL << 14,
    Prcl = 1UL << 15,
    Intj = 1UL << 16,
    Anim = 1UL << 17,
    Inan = 1UL << 18,
    Masc = 1UL << 19,
    Femn = 1UL << 20,
    Neut = 1UL << 21,
    Sing = 1UL << 22,
    Plur = 1UL << 23,
    Nomn = 1UL << 24,
    Gent = 1UL << 25,
    Datv = 1UL << 26,
    Accs = 1UL << 27,
    Ablt = 1UL << 28,
    Loct = 1UL << 29,
    Voct = 1UL << 30,
    Per1 = 1UL << 31,
    Per2 = 1UL << 32,
    Per3 = 1UL << 33,
    Past = 1UL << 34,
    Pres = 1UL << 35,
    Futr = 1UL << 36,
    Impr = 1UL << 37,
    Pssv = 1UL << 38,
    Supr = 1UL << 39,
    Cmp2 = 1UL << 40,
    Perf = 1UL << 41,
    Impf = 1UL << 42,
    Tran = 1UL << 43,
    Intr = 1UL << 44,
    Impe = 1UL << 45,
    Apro = 1UL << 46,
    Anum = 1UL << 47,
    Fixd = 1UL << 48,
    Sgtm = 1UL << 49,
    Pltm = 1UL << 50,
    Abbr = 1UL << 51,
    Name = 1UL << 52,
    Surn = 1UL << 53,
    Patr = 1UL << 54,
    Geox = 1UL << 55,
    Orgn = 1UL << 56,
    Prnt = 1UL << 57,

    /// <summary>Ms-f: a noun that agrees as masculine or feminine.</summary>
    Common = 1UL << 58,

    /// <summary>Af-p: the н- form of a pronoun after a preposition.</summary>
    AfterPreposition = 1UL << 59,

    /// <summary>gen2 and loc2 (чаю, в лесу), which also count as Gent and Loct.</summary>
    SecondCase = 1UL << 60,

    /// <summary>A bookish or old form that stands beside the usual one (водою).</summary>
    Variant = 1UL << 61,
    Infr = 1UL << 62,

    /// <summary>Erro and Dist: listed as a misspelling or a distortion.</summary>
    Erro = 1UL << 63,

    PartOfSpeech = (1UL << 17) - 1,
    Animacy = Anim | Inan,
    Gender = Masc | Femn | Neut,
    Number = Sing | Plur,
    Case = Nomn | Gent | Datv | Accs | Ablt | Loct | Voct,
    Person = Per1 | Per2 | Per3,
    Tense = Past | Pres | Futr,
    Aspect = Perf | Impf,
    Verbal = Verb | Infn | Prtf | Prts | Grnd,
    Adjectival = Adjf | Adjs | Comp,
    Modifier = Adjf | Prtf,
    Nominal = Noun | Npro,
    Proper = Name | Surn | Patr | Geox | Orgn,
    Substandard = Infr | Erro,
}
