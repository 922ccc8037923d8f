using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A wrong form so common that the dictionary lists it, with the cell that it was meant for.</summary>
internal sealed class ListedError : InflectionMisrule
{
    public override string[] Samples => ["хошь>хочешь"];

    public override FormClass Applies => FormClass.Any;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.OtherInflection;

    public override bool IsLastResort => true;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var lexeme = form.Parse.Lexeme;
        var tables = lexeme.Tables;
        var patterns = tables.Forms[lexeme.Paradigm];
        List<Draft> listed = [];
        for (int i = 0; i < patterns.Length; i++)
        {
            int tag = patterns[i].Tag;
            if (tables.TagCells[tag] == form.Parse.Cell && tables.TagGrams[tag].Has(Gram.Substandard))
            {
                listed.Add(Cuts.Of(lexeme[i], form.Class));
            }
        }

        return listed;
    }

    public override Explanation Explain(Mistake mistake)
    {
        string topic = mistake.Form.Class switch
        {
            FormClass.Noun => Topic.NounDeclension,
            FormClass.Indeclinable => Topic.Indeclinable,
            FormClass.Pronoun or FormClass.Numeral => Topic.PronounNumeral,
            FormClass.Comparative => Topic.Comparative,
            FormClass.Imperative => Topic.Imperative,
            FormClass.Past => Topic.PastTense,
            FormClass.Present or FormClass.Infinitive => Topic.IrregularVerb,
            FormClass.Adjective or FormClass.Short => Topic.HardSoftAdjective,
            _ => Topic.ParticipleGerund,
        };
        return new(mistake.Say("words.substandard"), topic);
    }
}
