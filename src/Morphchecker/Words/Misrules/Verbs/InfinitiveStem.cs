using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Misrules;

/// <summary>The present built on the infinitive's stem, as that of читать is.</summary>
internal sealed class InfinitiveStem : InflectionMisrule
{
    public override string[] Samples => ["зваю>зову", "резаешь>режешь", "молчает>молчит", "узнаваю>узнаю"];

    public override FormClass Applies => FormClass.Present;

    public override Part Changes => Part.StemAndEnding;

    public override FaultKind KindOf(Target form, Draft built) => FaultKind.StemVariant;

    public override IEnumerable<Draft> Build(Target form, Draft draft)
    {
        var verb = form.Verb;
        if (verb.IsOva || verb.IsMixed || verb.IsLikeChitat)
        {
            yield break;
        }

        List<string> stems = [verb.Infinitive.Stem];
        bool isOtherRoot = !verb.PresentStems.Any(stem =>
            stem == verb.Root || Sounds.Between(verb.Root, stem) is not null
        );
        if (isOtherRoot && verb.Root.Length > 1)
        {
            stems.Add(verb.Root);
        }

        if (verb.Infinitive.Ending != "ть" || !Sounds.EndsInVowel(verb.Infinitive.Stem))
        {
            // The infinitive of вести, класть or лечь shows no stem, so any part of it is taken for one.
            stems.Add(verb.Infinitive.Stem + verb.Infinitive.Ending[..Math.Min(1, verb.Infinitive.Ending.Length)]);
            stems.Add(form.Cut(Gram.Verb | Gram.Past | Gram.Femn)?.Stem ?? draft.Stem);
        }

        foreach (string stem in stems.Distinct().Where(stem => stem.Length > 1 && !verb.PresentStems.Contains(stem)))
        {
            var second = Sounds.EndsInVowel(stem) ? [] : verb.Conjugate(stem, second: true);
            foreach (var built in verb.Conjugate(stem, second: false).Union(second))
            {
                yield return built;
            }
        }
    }

    public override Explanation Explain(Mistake mistake) => PresentRules.Of(mistake);
}
