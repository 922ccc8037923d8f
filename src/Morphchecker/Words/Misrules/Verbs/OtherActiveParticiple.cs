using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>An active participle on another stem, or with the suffix of another class.</summary>
internal sealed class OtherActiveParticiple : InflectionMisrule
{
    private static readonly string[] PresentSuffixes = ["ущ", "ющ", "ащ", "ящ"];

    public override string[] Samples => ["помнющий>помнящий", "советовающая>советующая", "привезвший>привёзший"];

    public override FormClass Applies => FormClass.Participle;

    public override Part Changes => Part.Stem;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft) =>
        form.Has(Gram.Pssv) ? [] : Stems(form).Distinct().Select(stem => draft with { Stem = stem });

    public override Explanation Explain(Mistake mistake)
    {
        var (verb, stem) = (mistake.Form.Verb, mistake.Right.Stem);
        var past = mistake.Form.Cut(Gram.Verb | Gram.Past | Gram.Masc);
        string key =
            !mistake.Form.Has(Gram.Past) && stem[..^2] == verb.They ? "verbs.participle-from-they"
            : stem == past?.Stem + "вш" ? "verbs.participle-vsh"
            : stem == past?.Stem + "ш" ? "verbs.participle-sh"
            : "verbs.participle-exception";
        var rule = mistake.Say(
            key,
            ("they", verb.TheyForm),
            ("past", mistake.WordOf(Gram.Verb | Gram.Past | Gram.Masc))
        );
        return new(rule, Topic.ParticipleGerund);
    }

    private static string[] Stems(Target form)
    {
        var verb = form.Verb;
        if (!form.Has(Gram.Past))
        {
            return
            [
                .. from stem in verb
                    .PresentStems.Append(verb.Infinitive.Stem)
                    .Append(verb.IsLikeChitat ? verb.They : verb.Root)
                from suffix in PresentSuffixes
                where stem == verb.They || VerbStems.CanFollow(stem, suffix)
                select stem + suffix,
            ];
        }

        var past = form.Cut(Gram.Verb | Gram.Past | Gram.Masc) ?? verb.Infinitive;
        string[] regular = [past.Stem + "вш", past.Stem + past.Ending + "ш", verb.Infinitive.Stem + "вш"];
        string[] themed = [verb.They + "ивш", verb.They + "евш", verb.They + "авш", verb.They + "вш", verb.They + "ш"];
        return verb.IsLikeChitat || verb.IsSecond ? regular : [.. regular, .. themed];
    }
}
