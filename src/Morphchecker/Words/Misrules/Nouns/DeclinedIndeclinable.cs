using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An ending on a noun that never changes.</summary>
internal sealed class DeclinedIndeclinable : InflectionMisrule
{
    public override string[] Samples => ["пианином>пианино", "шоссем>шоссе", "жюрями>жюри"];

    public override FormClass Applies => FormClass.Indeclinable;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.OtherInflection;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        string word = draft.Stem;
        bool isDirect = form.Has(Gram.Sing) && form.Has(Gram.Nomn);
        if (word.Length < 4 || !Sounds.EndsInVowel(word) || isDirect || form.Has(Gram.Proper & ~Gram.Geox))
        {
            yield break;
        }

        // A thing changes in the accusative only if it looks feminine.
        bool isAccusative = form.HasAll(Gram.Sing | Gram.Accs);
        var endings = NounStems
            .EndingsOf(form.Parse.Grams)
            .Where(ending =>
                ending != "" && ending != "ью" && (!isAccusative || form.Has(Gram.Anim) || word[^1] == 'а')
            );
        foreach (string ending in endings.Where(ending => SuitsGender(form, ending)).SelectMany(Sounds.HardAndSoft))
        {
            yield return new Draft(word[..^1], ending);
            yield return new Draft(word, ending);
            if (ending.Length > 1 && ending[1] != 'й')
            {
                yield return new Draft(word, ending[1..]);
            }
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        string[] models = [.. Models.Where(model => model != mistake.Form.Lemma)];
        return new(mistake.Say("nouns.indeclinable", ("first", models[0]), ("second", models[1])), Topic.Indeclinable);
    }

    // A woman's name or title is not taken for a masculine noun.
    private static bool SuitsGender(Target form, string ending) =>
        !form.HasAll(Gram.Femn | Gram.Anim | Gram.Sing) || ending is not ("ом" or "а");

    private static string[] Models => ["метро", "такси", "кино"];
}
