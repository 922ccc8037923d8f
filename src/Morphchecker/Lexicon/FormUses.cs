using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Lexicon;

/// <summary>
/// Tells the forms of a lexeme that a learner should use from the rest, by their marks and by native text.
/// </summary>
internal sealed class FormUses
{
    /// <summary>Of two forms in one cell, one that costs this much more is rare: about a seventh as common.</summary>
    private const float RivalGap = 2;

    /// <summary>The same when the commoner one spells another cell too, which adds to its count: учителя.</summary>
    private const float HomonymGap = 4.5f;

    /// <summary>From a lemma this common, texts would have every group of forms that is in use.</summary>
    private const float CommonLemma = 10.5f;

    /// <summary>A group of forms is rare when its commonest costs this much more than the lemma.</summary>
    private const float GroupGap = 8;

    private const Gram Group = Gram.PartOfSpeech | Gram.Tense | Gram.Impr | Gram.Pssv | Gram.Supr;
    private const Gram Place = Gram.SecondCase | Gram.AfterPreposition | Gram.Patr | Gram.Gender | Gram.Anum;

    private readonly Resources resources;
    private readonly Lexeme lexeme;
    private readonly Parse[] standard;

    public FormUses(Resources resources, Lexeme lexeme)
    {
        this.resources = resources;
        this.lexeme = lexeme;
        standard = [.. lexeme.Forms.Where(form => ByMarks(form) == FormUse.Usual)];
    }

    /// <param name="form">Of this lexeme.</param>
    /// <param name="known">Whether the lexeme is the dictionary's. Texts say nothing of a guessed one.</param>
    public FormUse Of(Parse form, bool known)
    {
        var use = ByMarks(form);
        return use == FormUse.Usual && known && (HasCommonerRival(form) || IsInUnusedGroup(form)) ? FormUse.Rare : use;
    }

    /// <summary>Puts the commoner of two rivals first.</summary>
    public float Rank(Parse form) => Cost(form) + (SpellsOtherNumber(form) ? HomonymGap - RivalGap : 0);

    private static bool ShareCell(Parse first, Parse second) =>
        first.Cell == second.Cell && (first.Grams & Place) == (second.Grams & Place);

    private FormUse ByMarks(Parse form)
    {
        var own = form.Grams & ~lexeme.Citation.Grams;
        bool colloquial = form.Has(Gram.Infr) && !resources.Spellings.HasRare(Letters.Fold(form.Word), capital: false);
        bool partitive = form.Has(Gram.SecondCase) && form.Has(Gram.Gent);
        return form.Has(Gram.Erro) ? FormUse.Wrong
            : own.Has(Gram.Abbr) ? FormUse.Abbreviation
            : colloquial || form.Has(Gram.Cmp2) ? FormUse.Colloquial
            : own.Has(Gram.Variant | Gram.Voct) || partitive ? FormUse.Variant
            : FormUse.Usual;
    }

    private bool HasCommonerRival(Parse form) =>
        standard.Any(rival =>
            ShareCell(rival, form)
            && Letters.Fold(rival.Word) != Letters.Fold(form.Word)
            && Cost(form) - Cost(rival) >= (SpellsOtherNumber(rival) || form.Has(Gram.Supr) ? HomonymGap : RivalGap)
        );

    private bool SpellsOtherNumber(Parse form) =>
        standard.Any(other => other.Word == form.Word && other.Grams.Clashes(form.Grams, Gram.Number));

    private bool IsInUnusedGroup(Parse form)
    {
        float lemma = resources.Frequencies.LemmaCost(form.Lemma);
        var group = standard.Where(other => (other.Grams & Group) == (form.Grams & Group));
        return lemma < CommonLemma
            && (form.Grams & Group) != (lexeme.Lemma.Grams & Group)
            && !group.Any(other =>
                resources.Frequencies.Of(other.Word) is { IsAttested: true } usage && usage.Cost < lemma + GroupGap
            );
    }

    // A spelling that is mostly another word's (лета, of лето) says nothing for this one.
    private float Cost(Parse form) =>
        resources.Dictionary.Analyze(form.Word) is [var likeliest, ..] && likeliest.Lemma != form.Lemma
            ? Usage.UnseenCost
            : resources.Frequencies.Of(form.Word).Cost;
}
