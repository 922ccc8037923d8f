using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The comparative or superlative of another class of adjectives, most often -ее.</summary>
internal sealed class RegularComparative : InflectionMisrule
{
    private static readonly string[] Suffixes = ["ее", "ей", "е", "ше"];

    public override string[] Samples => ["мягкее>мягче", "строжее>строже", "сильньше>сильнее", "тихейший>тишайший"];

    public override FormClass Applies => FormClass.Comparative | FormClass.Adjective;

    public override Part Changes => Part.Whole;

    public override FaultKind KindOf(Target form, Draft built) =>
        built.Stem == form.Right.Stem ? FaultKind.OtherInflection : FaultKind.StemAlternation;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        if (!form.Has(Gram.Comp | Gram.Supr) || form.Cut(Gram.Adjf | Gram.Nomn, Gram.Supr) is not { Stem: var plain })
        {
            return [];
        }

        if (form.Has(Gram.Supr))
        {
            return draft.Stem is [.., 'а', 'й', 'ш'] && form.Parse.Prefix == ""
                ? new[] { plain + "ейш", plain + "айш", draft.Stem[..^3] + "ейш" }.Select(stem =>
                    draft with
                    {
                        Stem = stem,
                    }
                )
                : [];
        }

        if (draft.Ending == "ее" && draft.Stem == plain)
        {
            string single = plain is [.., 'н', 'н'] ? plain[..^1] : plain;
            return
            [
                new(single, single[^1] is 'н' or 'л' ? "ьше" : "ше"),
                new(single, "ше"),
                new(plain, "ьше"),
                .. Sounds.Mutate(plain).Select(stem => new Draft(stem, "е")),
            ];
        }

        return from stem in Sounds.Mutate(plain).Prepend(plain).Append(draft.Stem).Distinct()
            from ending in Suffixes
            where ending != "ше" || !Sounds.EndsInHushing(stem)
            select new Draft(stem, ending);
    }

    public override Explanation Explain(Mistake mistake)
    {
        var (form, right) = (mistake.Form, mistake.Right);
        string plain = form.Cut(Gram.Adjf | Gram.Nomn, Gram.Supr)?.Stem ?? right.Stem;
        var mutation = Sounds.Between(plain, right.Stem);
        string key =
            form.Has(Gram.Supr) ? "adjectives.superlative"
            : right.Ending == "ее" && right.Stem == plain ? "adjectives.comparative-regular"
            : mutation is not null && Sounds.EndsInVelar(plain) ? "adjectives.comparative-velar"
            : mutation is not null ? "adjectives.comparative-mutation"
            : plain[0] != right.Stem[0] ? "adjectives.comparative-other-root"
            : plain is [.., 'к'] && !right.Stem.EndsWith("кш", StringComparison.Ordinal)
                ? "adjectives.comparative-loses-k"
            : "adjectives.comparative-exception";
        var rule = mistake.Say(key, ("from", mutation?.From), ("to", mutation?.To));
        return new Explanation(rule, Topic.Comparative).WithModel();
    }
}
