using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words;

/// <summary>How often learners apply each misrule to each kind of word, when they get a word wrong.</summary>
/// <param name="level">Minus the log of the rate under a key, in steps; negative for a key that is not listed.</param>
internal sealed class MisruleRates(Func<ulong, int> level) : IResource<MisruleRates>
{
    public const float CostStep = 0.125f;
    public const int LevelBits = 8;

    /// <summary>For a misrule or a cell that training never met.</summary>
    private const float UnseenCost = 8;

    public static MisruleRates Load(Resources resources)
    {
        var table = new HashedTable(resources.Open("rates"));
        return new MisruleRates(key => table[key]);
    }

    public static ulong KeyOf(Misrule misrule) => Hashing.Of(misrule.Name);

    /// <summary>A masculine and a neuter adjective, which are mostly alike, share a key.</summary>
    public static ulong KeyOf(Gram tag)
    {
        var cell = tag.Cell() & ~Gram.Animacy;
        return Hashing.Finish(
            (ulong)(cell.Has(Gram.Neut) && !cell.Has(Gram.Nomn | Gram.Accs) ? (cell & ~Gram.Neut) | Gram.Masc : cell)
        );
    }

    /// <summary>
    /// Keys for the misrule's plain or other drafts, for them on this kind of word, and for this one.
    /// </summary>
    public static (ulong Misrule, ulong Kind, ulong Change) KeysOf(Target form, Step step)
    {
        ulong misrule = Hashing.Of(step.Misrule.Name, step.IsPlain ? 0u : 1u);
        ulong kind = Hashing.Combine(misrule, Hashing.Of(form.Right.Ending, KindOf(form)));
        var (stem, ending, _) = step.Built;
        int growth = stem.Length - form.Right.Stem.Length;
        uint change = stem == form.Right.Stem ? 0 : (uint)(growth << 16) + (Sounds.EndsInVowel(stem) ? 1u : 2u);
        return (misrule, kind, Hashing.Combine(kind, Hashing.Of(ending, change)));
    }

    public float CostOf(Misrule misrule) => Cost(KeyOf(misrule)) ?? UnseenCost;

    /// <summary>How rare a tag's cell is among the forms of its class of words, in learners' writing.</summary>
    public float CostOf(Gram tag) => Cost(KeyOf(tag)) ?? UnseenCost;

    public float CostOf(Misbuilding way) =>
        CostOf(way.Form, way.First) + (way.Second is { } second ? CostOf(way.Form, second) : 0);

    private static uint KindOf(Target form)
    {
        uint inClass =
            form.Is(FormClass.Noun) ? (uint)form.Noun.Declension + (form.Has(Gram.Plur) ? 8u : 0)
            : form.Is(FormClass.Verbal) && !form.Is(FormClass.Participle) && form.Verb.IsLikeChitat ? 1u
            : 0;
        string stem = form.Right.Stem;
        uint lastLetter =
            Sounds.EndsInVelar(stem) ? 1u
            : Sounds.EndsInUnpaired(stem) ? 2u
            : 0;
        return ((uint)form.Class << 6) + (lastLetter << 4) + inClass;
    }

    private float CostOf(Target form, Step step)
    {
        var (misrule, kind, change) = KeysOf(form, step);
        return Cost(change) ?? Cost(kind) ?? Cost(misrule) ?? UnseenCost;
    }

    private float? Cost(ulong key) => level(key) is >= 0 and var found ? found * CostStep : null;
}

internal static class MisruleRatesResource
{
    extension(Resources resources)
    {
        public MisruleRates MisruleRates => resources.Get<MisruleRates>();
    }
}
