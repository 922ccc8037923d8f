using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words;

/// <summary>Letters that stand where the right word has other morphs.</summary>
/// <param name="Resources">The models.</param>
/// <param name="Typed">The letters.</param>
/// <param name="Right">Those of the right word's morphs.</param>
/// <param name="Type">Of those morphs; null when there are none.</param>
/// <param name="IsBeforeRoot">Whether the place is not past the start of the root.</param>
internal readonly record struct MorphChange(
    Resources Resources,
    string Typed,
    string Right,
    MorphType? Type,
    bool IsBeforeRoot
)
{
    /// <summary>So few letters are two affixes only by chance.</summary>
    private const int Short = 3;

    /// <summary>Whether all that differs is a vowel, which is likelier a slip than a morph.</summary>
    public bool IsOneVowel =>
        EditDistance.Shared(Typed, Right) is var (start, end)
        && IsVowelOrNothing(Typed[start..^end])
        && IsVowelOrNothing(Right[start..^end]);

    public bool IsPrefixes =>
        Typed.Length is > 0 and <= 2 * Affixes.Longest
        && Affixes.PrefixRuns(Typed, 2)[^1] is { } run
        && (run.Length == 1 || Typed.Length > Short);

    public bool IsSuffixes =>
        Typed.Length is > 0 and <= 2 * Affixes.Longest
        && Affixes.SuffixRuns(Typed, Typed.Length > Short ? 2 : 1)[0] is not null;

    private static bool IsVowelOrNothing(string letters) =>
        letters is "" or "й" or "ь" || (letters is [var one] && Letters.IsVowel(one));
}

/// <summary>A right form in its morphs, for a misrule to change.</summary>
internal sealed class Formation(Resources resources, Parse form)
{
    public Resources Resources => resources;

    public Parse Form => form;

    public List<Morph> Morphs { get; } = resources.RootIndex.MorphsOf(form);

    public int Root => Morphs.FindIndex(morph => morph.Type == MorphType.Root);

    /// <summary>The place of the last morph of the stem.</summary>
    public int Last => Morphs.FindLastIndex(morph => morph.Type is MorphType.Root or MorphType.Suffix);

    public bool IsSuffixed => Last >= 0 && Morphs[Last].Type == MorphType.Suffix;

    public string Before(int place) => string.Concat(Morphs.Take(place).Select(morph => morph.Text));

    /// <summary>The word with other letters in the place of some morphs.</summary>
    public string Replace(int first, int count, string letters) =>
        Before(first) + letters + string.Concat(Morphs.Skip(first + count).Select(morph => morph.Text));
}

/// <summary>
/// A way to put a word together from the wrong morphs. It is found by comparing the word with one of the same root.
/// </summary>
internal abstract class DerivationMisrule : Misrule
{
    protected static string[] CommonPrefixes =>
        ["в", "вы", "до", "за", "из", "на", "о", "об", "от", "пере", "по", "под", "при", "про", "раз", "с", "у"];

    public abstract bool Explains(MorphChange change);

    /// <summary>What learners might write for a form.</summary>
    public abstract IEnumerable<string> Build(Formation word);

    public abstract FaultKind KindOf(Parse form);

    /// <summary>The key of a message that may use {lemma}, {typed} and {right}.</summary>
    public abstract string MessageKey { get; }

    /// <summary>The key of one that may also use {base}, the word that the right one is made from.</summary>
    public virtual string? MessageKeyWithBase => null;
}
