using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The past, or the infinitive, built on the stem of the present or without its -ну-.</summary>
internal sealed class PastFromPresent : InflectionMisrule
{
    private static readonly string[] Themes = ["и", "е", "а"];

    public override string[] Samples => ["зовил>звал", "поймёла>поняла", "советул>советовал", "терпил>терпел"];

    public override FormClass Applies => FormClass.Past | FormClass.Infinitive;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        bool isRegular =
            form.Is(FormClass.Infinitive) || (draft.Stem == verb.Infinitive.Stem && Sounds.EndsInVowel(draft.Stem));
        if (form.Is(FormClass.Past) && isRegular && draft.Stem is [_, _, .., 'н', 'у'])
        {
            string stem = draft.Stem[..^2];
            return
            [
                form.With(stem, form.Has(Gram.Masc) ? "" : draft.Ending),
                .. Themes.Select(theme => form.With(stem + 'н' + theme, draft.Ending)),
            ];
        }

        if (!isRegular || verb.IsLikeChitat)
        {
            return [];
        }

        string ending = form.Is(FormClass.Past) ? draft.Ending : "ть";
        return from stem in verb.IsAthematic ? [verb.They] : verb.PresentStems
            from theme in Sounds.EndsInVowel(stem) ? ["", "и", "е"] : Themes
            select form.With(stem + theme, ending);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        if (verb.Infinitive.Stem == mistake.Built.Stem + "ну")
        {
            return new(mistake.Say("verbs.past-keeps-nu"), Topic.PastTense);
        }

        bool hasOtherVowel = mistake.Built.Stem[..^1] == verb.Root && Sounds.EndsInVowel(verb.Infinitive.Stem);
        if (mistake.Form.Is(FormClass.Infinitive) && hasOtherVowel)
        {
            var vowel = ("vowel", verb.Infinitive.Stem[^1]);
            return new(mistake.Say("verbs.infinitive-vowel", vowel), Topic.ConjugationClass, Topic.IrregularVerb);
        }

        if (mistake.Form.Is(FormClass.Infinitive))
        {
            return new(mistake.Say("verbs.infinitive", ("they", verb.TheyForm)), Topic.IrregularVerb);
        }

        if (hasOtherVowel)
        {
            return new(mistake.Say("verbs.past-vowel", ("vowel", verb.Infinitive.Stem[^1])), Topic.PastTense);
        }

        var rule = mistake.Say("verbs.past-from-infinitive", ("tense", verb.Tense));
        return verb.IsOva ? new(rule, Topic.PastTense, Topic.OvaVerbs)
            : verb.IsSecond && mistake.Built.Stem[..^1] == verb.I ? new(rule, Topic.PastTense, Topic.OverMutation)
            : new(rule, Topic.PastTense);
    }
}
