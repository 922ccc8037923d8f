using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A gerund built on another stem, or with the suffix of the other aspect.</summary>
internal sealed class OtherGerund : InflectionMisrule
{
    public override string[] Samples => ["держая>держа", "советовая>советуя", "улыбнувся>улыбнувшись", "сделая>сделав"];

    public override FormClass Applies => FormClass.Gerund;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem ? FaultKind.OtherInflection : FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        bool isOld = draft is { Ending: "вши", Postfix: "" } || (form.Has(Gram.Impf) && form.Has(Gram.Past));
        if (isOld)
        {
            yield break;
        }

        if (draft.Ending == "вши")
        {
            yield return form.With(draft.Stem, "в");
        }

        foreach (string stem in verb.PresentStems.Prepend(verb.Infinitive.Stem).Append(verb.Root).Distinct())
        {
            if (stem.Length > 1 && (stem != verb.Root || !verb.IsLikeChitat))
            {
                yield return form.With(stem, Sounds.EndsInHushing(stem) ? "а" : "я");
            }
        }

        // The vowel of the они form is kept.
        yield return form.With(verb.They + (Sounds.EndsInUnpaired(verb.They) ? "а" : "у"), "я");
        if (form.Has(Gram.Perf))
        {
            string past = form.Cut(Gram.Verb | Gram.Past | Gram.Masc)?.Stem ?? draft.Stem;
            string[] stems =
            [
                draft.Stem,
                past,
                verb.Infinitive.Stem + verb.Infinitive.Ending.TrimEnd('ь'),
                verb.They + "и",
                verb.They + "е",
            ];
            foreach (string stem in stems.Distinct())
            {
                yield return form.With(stem, "в");
                yield return new Draft(stem, draft.Postfix == "" ? "в" : "вши", draft.Postfix);
            }

            yield return draft with
            {
                Ending = "в",
            };
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (verb, right) = (mistake.Form.Verb, mistake.Right);
        string key = right.Ending switch
        {
            "вши" when right.Postfix != "" => "verbs.gerund-reflexive",
            "в" => "verbs.gerund-perfective",
            "а" or "я" when verb.IsAvat => "verbs.gerund-avat",
            "а" or "я" when right.Stem == verb.They => mistake.Form.Has(Gram.Perf)
                ? "verbs.gerund-consonant-stem"
                : "verbs.gerund-from-they",
            _ => "verbs.gerund-exception",
        };
        string[] topics =
            right.Postfix != "" && right.Ending == "вши"
                ? [Topic.ParticipleGerund, Topic.Reflexive]
                : [Topic.ParticipleGerund];
        return new Explanation(mistake.Say(key, ("they", verb.TheyForm)), topics).WithModel();
    }
}
