using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An imperfective verb with the consonant of its perfective partner, or of ездить or ехать.</summary>
internal sealed class PerfectiveStem : InflectionMisrule
{
    public override string[] Samples => ["пригласать>приглашать", "ответаю>отвечаю", "переездим>переезжаем"];

    public override FormClass Applies =>
        FormClass.Present | FormClass.Past | FormClass.Infinitive | FormClass.Imperative;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        if (!verb.IsLikeChitat || !form.Has(Gram.Impf))
        {
            return [];
        }

        if (IsRiding(verb) && form.Is(FormClass.Imperative))
        {
            string prefix = verb.Root[..^3];
            return [form.With(prefix + "еха", draft.Ending), form.With(prefix + "ед", 'ь' + draft.Ending[1..])];
        }

        if (IsRiding(verb))
        {
            string stem = verb.Root[..^1] + "д";
            return form.Is(FormClass.Present)
                ? verb.Conjugate(stem, second: true)
                : [form.With(stem + "и", draft.Ending)];
        }

        return Partner(form) is var (plain, suffix, _) ? [draft with { Stem = plain + suffix }] : [];
    }

    public override Explanation Explain(Mistake mistake)
    {
        if (Partner(mistake.Form) is not var (plain, suffix, partner) || IsRiding(mistake.Form.Verb))
        {
            return mistake.Form.Is(FormClass.Imperative)
                ? new(mistake.Say("verbs.imperative-riding"), Topic.Imperative, Topic.MotionVerbs)
                : new(mistake.Say("verbs.prefixed-riding"), Topic.IrregularVerb, Topic.MotionVerbs);
        }

        var mutation = Sounds.Between(plain, mistake.Right.Stem[..^suffix.Length]);
        var rule = mistake.Say(
            "verbs.imperfective",
            ("partner", partner),
            ("from", mutation?.From),
            ("to", mutation?.To)
        );
        return new(rule, Topic.ConsonantMutation, Topic.Derivation);
    }

    private static bool IsRiding(VerbStems verb) => verb.Root.EndsWith("езж", StringComparison.Ordinal);

    private static (string Stem, string Suffix, string Lemma)? Partner(Target form)
    {
        string stem = form.Verb.Infinitive.Stem;
        string suffix = stem.EndsWith("ива", StringComparison.Ordinal) ? "ива" : stem[^1..];
        foreach (string plain in Sounds.Unmutate(stem[..^suffix.Length]))
        {
            string lemma = plain + "ить" + form.Verb.Infinitive.Postfix;
            if (form.Resources.Dictionary.Analyze(lemma) is [var partner, ..] && partner.Has(Gram.Perf))
            {
                return (plain, suffix, lemma);
            }
        }

        return null;
    }
}
