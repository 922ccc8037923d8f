using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>-ся left off a verb that needs it, put on one that has none, or put before the ending.</summary>
internal sealed class MisplacedPostfix : InflectionMisrule
{
    public override string[] Samples =>
        ["надеет>надеется", "опаздываюсь>опаздываю", "учисю>учусь", "купаеться>купается"];

    public override FormClass Applies =>
        FormClass.Present | FormClass.Past | FormClass.Infinitive | FormClass.Imperative;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.OtherInflection;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        if (draft.Postfix == "")
        {
            yield return draft with
            {
                Postfix = Sounds.EndsInVowel(draft.Word) ? "сь" : "ся",
            };
            yield break;
        }

        yield return draft with
        {
            Postfix = "",
        };
        if (!form.Is(FormClass.Infinitive) && draft.Ending != "")
        {
            yield return new Draft(draft.Stem, "ся" + draft.Ending);
            yield return new Draft(form.Verb.Infinitive.Stem, "с" + Sounds.Soften(draft.Ending));
            yield return new Draft(form.Verb.Infinitive.Word, Sounds.Soften(draft.Ending));
        }

        if (form.Has(Gram.Per3))
        {
            yield return draft with
            {
                Ending = draft.Ending + "ь",
            };
        }
    }

    public override Explanation Explain(Mistake mistake) =>
        (mistake.Right.Postfix, mistake.Built.Postfix) switch
        {
            ("", _) => new(mistake.Say("verbs.postfix-needless"), Topic.Reflexive),
            (_, not "") => new(mistake.Say("verbs.postfix-tsya"), Topic.Tsya, Topic.Reflexive),
            _ when mistake.Built.Ending == mistake.Right.Ending => new(
                mistake.Say("verbs.postfix-missing"),
                Topic.Reflexive
            ),
            _ => new(mistake.Say("verbs.postfix-last"), Topic.Reflexive),
        };
}
