using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>A pronoun, or a word such as третий, with the stem or the endings of an ordinary adjective.</summary>
internal sealed class RegularPronoun : InflectionMisrule
{
    public override string[] Samples =>
        ["этыми>этими", "весего>всего", "твойого>твоего", "третого>третьего", "собей>собой"];

    public override FormClass Applies => FormClass.Pronoun;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem ? FaultKind.OtherInflection : FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        if (form.Lemma.Contains('-') || form.Has(Gram.AfterPreposition))
        {
            return [];
        }

        var stems = new[] { draft.Stem, draft.Stem.TrimEnd('ь'), form.Lemma, form.Lemma.TrimEnd('ь') }
            .Concat(
                form.Has(Gram.Npro) ? [(form.Cut(Gram.Gent) ?? draft).Stem, (form.Cut(Gram.Datv) ?? draft).Stem] : []
            )
            .Where(stem => stem.Length > 0)
            .Distinct();
        string[] endings = [.. EndingsOf(form).SelectMany(Sounds.HardAndSoft).Append(draft.Ending).Distinct()];
        return from stem in stems
            from ending in endings
            where stem != draft.Stem || !Sounds.EndsInUnpaired(stem) || ending != Sounds.Twin(draft.Ending)
            where ending.Length > 0 && stem.Length + ending.Length > 2
            select new Draft(stem, ending);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var form = mistake.Form;
        var shared = form.Parse.Grams & (Gram.Number | Gram.PartOfSpeech | (form.Has(Gram.Npro) ? 0 : Gram.Gender));
        if (shared.Has(Gram.Neut) && mistake.Readings.Any(reading => reading.Has(Gram.Masc)))
        {
            shared ^= Gram.Neut | Gram.Masc;
        }

        var forms = new[] { Gram.Nomn, Gram.Gent, Gram.Datv, Gram.Ablt }.Select(inCase =>
            form.Find(shared | inCase)?.Word
        );
        bool keepsSoftSign = mistake.Right.Stem is [.., 'ь'] && ModelWords.LemmaOf(form.Parse) is [.., 'и', 'й'];
        var rule = mistake.Say(
            keepsSoftSign ? "adjectives.like-tretij" : "adjectives.own-declension",
            ("forms", string.Join(", ", forms.OfType<string>().Distinct()))
        );
        return form.Has(Gram.Npro) ? new(rule, Topic.PronounNumeral)
            : form.Has(Gram.Apro | Gram.Anum) ? new(rule, Topic.PronounNumeral, Topic.HardSoftAdjective)
            : new(rule, Topic.HardSoftAdjective);
    }

    private static string[] EndingsOf(Target form) =>
        (form.Parse.Grams & Gram.Case, form.Has(Gram.Plur), form.Has(Gram.Femn)) switch
        {
            (Gram.Ablt, false, _) when form.Has(Gram.Npro) => ["ой", "ом", "ым"],
            (Gram.Nomn, _, _) when form.Has(Gram.Npro) => [],
            (Gram.Nomn, true, _) => ["ые", "ы"],
            (Gram.Gent or Gram.Loct, true, _) => ["ых", "ех", "ах"],
            (Gram.Datv, true, _) => ["ым", "ем", "ам"],
            (Gram.Ablt, true, _) => ["ыми", "еми", "ами", "емя"],
            (Gram.Nomn, _, true) => ["ая", "а"],
            (Gram.Accs, _, true) => ["ую", "у"],
            (_, _, true) => ["ой"],
            (Gram.Nomn, _, _) => form.Has(Gram.Neut) ? ["ое", "о"] : ["ый"],
            (Gram.Gent, _, _) => ["ого"],
            (Gram.Datv, _, _) => ["ому"],
            (Gram.Ablt, _, _) => ["ым", "ом"],
            (Gram.Loct, _, _) => ["ом"],
            _ => [],
        };
}
