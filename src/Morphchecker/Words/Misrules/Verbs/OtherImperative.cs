using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The imperative built on another stem, or with the wrong one of -и, -ь and -й.</summary>
internal sealed class OtherImperative : InflectionMisrule
{
    public override string[] Samples => ["показай>покажи", "пробовайте>пробуйте", "ответи>ответь", "бий>бей"];

    public override FormClass Applies => FormClass.Imperative;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem ? FaultKind.OtherInflection : FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        string plural = form.Has(Gram.Plur) ? "те" : "";
        string[] stems =
        [
            verb.Infinitive.Stem,
            draft.Stem,
            verb.Root,
            .. verb.PresentStems,
            .. Sounds.Mutate(draft.Stem).Take(1),
        ];
        foreach (string stem in verb.IsLikeChitat ? [verb.Root] : stems.Distinct())
        {
            string[] markers =
                Sounds.EndsInVowel(stem) ? ["й"]
                : stem is [.., 'ь'] ? ["и", "й"]
                : stem == draft.Stem || stem == verb.They ? ["и", "ь", "ай"]
                : ["и", "ь"];
            foreach (string marker in stem.Length > 1 ? markers : [])
            {
                yield return form.With(stem, marker + plural);
            }
        }
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (verb, right) = (mistake.Form.Verb, mistake.Right);
        string key = right switch
        {
            _ when verb.IsAvat => "verbs.imperative-avat",
            { Stem: [.., 'е'], Ending: ['й', ..] } when verb.They is [.., 'ь'] => "verbs.imperative-ej",
            _ when right.Stem != verb.They || right.Ending is "" or "те" => "verbs.imperative-exception",
            _ when mistake.Built.Stem != right.Stem => "verbs.imperative-from-they",
            { Ending: ['ь', ..] } => "verbs.imperative-soft-sign",
            { Ending: ['и', ..] } => "verbs.imperative-i",
            _ => "verbs.imperative-from-they",
        };
        string[] topics = verb.IsOva ? [Topic.Imperative, Topic.OvaVerbs] : [Topic.Imperative];
        return new Explanation(mistake.Say(key, ("i", verb.IForm), ("they", verb.TheyForm)), topics).WithModel();
    }
}
