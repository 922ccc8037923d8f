using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>мать, дочь or a noun in -мя, declined without its -ер- or -ен-.</summary>
internal sealed class ShortNounStem : InflectionMisrule
{
    public override string[] Samples => ["племем>племенем", "знами>знамени", "дочи>дочери"];

    public override FormClass Applies => FormClass.Noun;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        string stem = form.Noun.Lemma.Stem;
        if (draft.Stem != stem + "ер" && draft.Stem != stem + "ен")
        {
            return [];
        }

        return NounStems
            .EndingsOf(form.Parse.Grams)
            .Where(ending => ending.Length > 0)
            .SelectMany(Sounds.HardAndSoft)
            .Select(ending => new Draft(stem, ending));
    }

    public override Explanation Explain(Mistake mistake)
    {
        var rule = mistake.Say(mistake.Right.Stem is [.., 'р'] ? "nouns.adds-er" : "nouns.adds-en");
        return mistake.Form.Has(Gram.Plur)
            ? new Explanation(rule, Topic.NounDeclension, Topic.IrregularPlural)
            : new Explanation(rule, Topic.NounDeclension);
    }
}
