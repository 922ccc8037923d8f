using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The regular -л on a verb whose past has a stem of its own.</summary>
internal sealed class RegularPast : InflectionMisrule
{
    public override string[] Samples => ["везл>вёз", "замёрзнула>замёрзла", "нашёла>нашла", "перевестил>перевёл"];

    public override FormClass Applies => FormClass.Past;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        var infinitive = verb.Infinitive;
        if (draft.Stem == infinitive.Stem && Sounds.EndsInVowel(draft.Stem) && infinitive.Ending == "ть")
        {
            yield break;
        }

        string masculine = form.Cut(Gram.Verb | Gram.Past | Gram.Masc)?.Stem ?? draft.Stem;
        string feminine = form.Cut(Gram.Verb | Gram.Past | Gram.Femn)?.Stem ?? draft.Stem;
        string[] present = verb.IsAthematic ? [verb.They] : [.. verb.PresentStems];
        string[] bases =
        [
            infinitive.Stem + infinitive.Ending.TrimEnd('ь', 'и'),
            infinitive.Stem,
            masculine,
            .. present,
        ];
        string[] stems =
        [
            infinitive.Stem,
            masculine,
            feminine,
            verb.They,
            .. from stem in bases where !Sounds.EndsInVowel(stem) from theme in "иеа" select stem + theme,
        ];
        foreach (string stem in stems.Distinct().Where(stem => stem.Length > 1))
        {
            yield return form.With(stem, verb.PastEnding);
        }

        // The gender's vowel straight after a masculine form that has no л.
        yield return form.With(masculine, verb.PastEnding[1..]);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var form = mistake.Form;
        var masculine = form.Cut(Gram.Verb | Gram.Past | Gram.Masc) ?? mistake.Right;
        string key = masculine switch
        {
            { Stem: [.., 'ш', 'е'] } => "verbs.past-of-going",
            { Ending: "" } when form.Verb.Infinitive.Stem is [.., 'н', 'у'] => "verbs.past-loses-nu",
            { Ending: "" } => "verbs.past-without-l",
            _ when form.Verb.They is [.., 'д' or 'т'] => "verbs.past-loses-d",
            _ => "verbs.past-exception",
        };
        var forms = new[] { Gram.Masc, Gram.Femn, Gram.Plur }.Select(kind =>
            mistake.WordOf(Gram.Verb | Gram.Past | kind)
        );
        return new(
            mistake.Say(key, ("forms", string.Join(", ", forms.Distinct()))),
            Topic.PastTense,
            Topic.IrregularVerb
        );
    }
}
