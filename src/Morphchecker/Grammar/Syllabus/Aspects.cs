using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>A verb's partner of the other aspect.</summary>
internal static class Aspects
{
    private static readonly VerbPairs Taught = new("aspect");
    private static readonly VerbPairs SettingOut = new("setting-out");

    /// <summary>Whether a verb is of this aspect and cannot be of the other, as использовать can.</summary>
    public static bool IsOnly(Word verb, Gram aspect) =>
        verb.Is(aspect) && (IsTaught(verb) || !verb.CanBe(Gram.Aspect & ~aspect, verb.PartOfSpeech));

    /// <summary>Whether it is one of the everyday pairs of the table.</summary>
    public static bool IsTaught(Word verb) => (Taught.FirstOf(verb.Lemma) ?? Taught.SecondOf(verb.Lemma)) is not null;

    public static string? Imperfective(Resources resources, Word verb) =>
        Taught.FirstOf(verb.Lemma) ?? SettingOut.SecondOf(verb.Lemma) ?? Derived(resources, verb);

    public static string? ImperfectiveOf(string perfective) => Taught.FirstOf(perfective);

    public static string? Perfective(Resources resources, Word verb) =>
        Taught.SecondOf(verb.Lemma) ?? Derived(resources, verb);

    private static string? Derived(Resources resources, Word verb) =>
        resources.AspectPairs.Of(verb.Lemma).FirstOrDefault();
}
