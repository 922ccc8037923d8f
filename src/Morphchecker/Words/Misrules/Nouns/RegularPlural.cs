using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The regular plural of a noun that has its own.</summary>
internal sealed class RegularPlural : InflectionMisrule
{
    public override string[] Samples =>
        ["поезды>поезда", "стулы>стулья", "крестьянины>крестьяне", "лисёнки>лисята", "другами>друзьями"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem ? FaultKind.Gender : FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var noun = form.Noun;
        bool inMi = draft.Ending == "ьми";
        if (noun.IsGenitivePlural || !(noun.HasIrregularPlural || inMi))
        {
            return [];
        }

        string[] endings = [.. NounStems.EndingsOf(form.Parse.Grams).SelectMany(Sounds.HardAndSoft)];
        if (draft.Ending == "е" && noun.IsNominativePlural)
        {
            endings = [.. endings, "е"];
        }

        var drafts =
            from stem in new[] { noun.Oblique, noun.Lemma.Stem, draft.Stem }.Distinct()
            from ending in endings
            select new Draft(stem, ending);
        return endings.Length == 0 ? [] : drafts.Prepend(Regular(noun, endings[0])).Distinct();
    }

    public override Explanation Explain(Mistake mistake)
    {
        var noun = mistake.Form.Noun;
        var plural = noun.Plural ?? mistake.Right;
        bool sameStem = mistake.Built.Stem == mistake.Right.Stem;
        string key = plural switch
        {
            _ when mistake.Right.Ending == "ьми" && sameStem => "nouns.plural-mi",
            _ when sameStem && !noun.IsNominativePlural => "nouns.plural-follows",
            { Stem: [.., 'ь'], Ending: "я" } when noun.HasPluralStem => "nouns.plural-ja",
            { Stem: [.., 'а' or 'я', 'н'], Ending: "е" } when noun.Lemma.Stem is [.., 'и', 'н'] => "nouns.plural-ane",
            { Stem: [.., 'а' or 'я', 'т'] } when noun.Lemma.Stem is [.., 'н', 'о', 'к'] => "nouns.plural-ata",
            _ when noun.HasPluralStem => "nouns.plural-own-stem",
            { Ending: "а" or "я" } when noun.Declension == Declension.Masculine => "nouns.plural-a",
            { Ending: "и" } when noun.IsNeuter => "nouns.plural-neuter-i",
            _ => "nouns.plural-exception",
        };
        string nominative = mistake.WordOf(Gram.Plur | Gram.Nomn);
        string forms = noun.IsNominativePlural ? nominative : $"{nominative}, {ModelWords.Shown(mistake.Form.Parse)}";
        var rule = mistake.Say(key, ("plural", forms));
        return noun.IsNominativePlural
            ? new Explanation(rule, Topic.IrregularPlural).WithModel()
            : new Explanation(rule, Topic.IrregularPlural, Topic.NounDeclension);
    }

    private static Draft Regular(NounStems noun, string hard)
    {
        string ending = noun.IsNeuter && noun.IsNominativePlural ? "а" : hard;
        bool isSoft = Sounds.EndsInUnpaired(noun.Oblique) ? ending == "ы" && noun.Oblique[^1] != 'ц' : noun.IsSoft;
        return new Draft(noun.Oblique, isSoft ? Sounds.Soften(ending) : ending);
    }
}
