using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Ranking;

/// <summary>The evidence that the ranker weighs. Every value is scaled to about one.</summary>
internal static class RankerFeatures
{
    public static FeatureSet<WordEvidence> Of(MisruleSet misrules) =>
        new([.. Sources(), .. Faults(), .. Costs(), .. Letters(), .. Words(), .. Endings(), .. Misrules(misrules)]);

    private static Feature<WordEvidence>[] Sources() =>
        [
            Source("speller", Origin.Speller),
            Source("reconstruction", Origin.Reconstruction),
            Source("typo-and-ending", Origin.TypoAndEnding),
            Source("misrule", Origin.Misrule),
            Source("rederivation", Origin.Rederivation),
            Source("sound", Origin.Sound),
            Source("spacing", Origin.Spacing),
        ];

    private static Feature<WordEvidence>[] Faults() =>
        [
            Fault("hard-soft", FaultKind.HardSoft),
            Fault("gender", FaultKind.Gender),
            Fault("part-of-speech", FaultKind.PartOfSpeech),
            Fault("pseudo-affix", FaultKind.PseudoAffix),
            Fault("stem-alternation", FaultKind.StemAlternation),
            Fault("stem-variant", FaultKind.StemVariant),
            Fault("other-inflection", FaultKind.OtherInflection),
            Fault("suffix-omission", FaultKind.SuffixOmission),
            Fault("suffix-insertion", FaultKind.SuffixInsertion),
            Fault("suffix-substitution", FaultKind.SuffixSubstitution),
            Fault("prefix-omission", FaultKind.PrefixOmission),
            Fault("prefix-insertion", FaultKind.PrefixInsertion),
            Fault("prefix-substitution", FaultKind.PrefixSubstitution),
            Fault("root-alternation", FaultKind.RootAlternation),
            Fault("vowel", FaultKind.Vowel),
            Fault("after-hushing", FaultKind.AfterHushing),
            Fault("voicing", FaultKind.Voicing),
            Fault("doubling", FaultKind.Doubling),
            Fault("sign", FaultKind.Sign),
            Fault("spacing", FaultKind.Spacing),
            Fault("letters", FaultKind.Letters),
        ];

    private static Feature<WordEvidence>[] Costs() =>
        [
            new("cost.rewrites", e => (Math.Min(e.RewriteCost, e.MostLetterCost) - 8) / 4),
            new("cost.letters", e => (Math.Min(e.Candidate.LetterCost, e.MostLetterCost) - 8) / 4),
            new("cost.slip", e => (e.Candidate.SlipCost - 7) / 4),
            new("cost.word", e => (Math.Max(6, e.Candidate.WordCost) - 14) / 3),
            new("cost.lemma", e => (Math.Max(6, e.LemmaCost) - 12) / 3),
            new("cost.lead-over-rival", e => Math.Clamp(e.RivalPrior - e.Candidate.Prior, -10, 6) / 4),
            new("cost.best", e => (Math.Min(e.Word.BestPrior, 32) - 19) / 4),
            new("cost.none", e => e.Candidate.SlipCost == 0),
            new("cost.lemma-and-affix", e => (e.LemmaCost + e.AffixCost - 15) / 4),
            new("cost.cell", e => (e.CellCost - 4) / 2),
            new("cost.lemma-and-cell", e => (Math.Min(e.LemmaCost + e.CellCost, 24) - 15) / 3),
        ];

    private static Feature<WordEvidence>[] Letters() =>
        [
            new("letters.rewrites-seen", e => MathF.Log(1 + e.RewritesSeen) / 3),
            new("letters.one-edit", e => e.Distance == 1),
            new("letters.two-edits", e => e.Distance == 2),
            new("letters.many-edits", e => e.Distance > 3),
            new("letters.several-places", e => e.Differences > 1),
            new("letters.share-edited", e => 3f * e.Distance / e.Typed.Length),
            new("letters.length", e => (e.Typed.Length - 9) / 4f),
            new("letters.growth", e => Math.Clamp(e.Key.Length - e.Typed.Length, -4, 4) / 2f),
            new("letters.other-first", e => e.SharedStart == 0),
            new("letters.other-last", e => e.SharedEnd == 0),
            new("letters.shared-start", e => (float)e.SharedStart / e.Typed.Length),
            new("letters.shared-end", e => Math.Min(e.SharedEnd, 4) / 4f),
            new("letters.same-syllables", e => e.HasSameSyllables),
            new("letters.same-consonants", e => e.HasSameConsonants),
            new("letters.unshared", e => Math.Min(4, e.OtherLetters()) / 2f),
            new("letters.by-ear", IsSpelledByEar),
        ];

    private static Feature<WordEvidence>[] Words() =>
        [
            new("word.attested", e => e.Candidate.Usage.IsAttested || e.Candidate.Origins.HasFlag(Origin.User)),
            new("word.name-with-capital", e => e.IsName && e.Word.HasCapital),
            new("word.name-without-capital", e => e.IsName && !e.Word.HasCapital),
            new("word.rarity-of-name", e =>
                e.IsName && !e.Word.HasCapital ? Math.Max(0, e.Candidate.WordCost - 12) / 2 : 0
            ),
            new("word.two", e => e.Gap >= 0),
            new("word.hyphen-changed", e => e.Key.Contains('-') != e.Typed.Contains('-')),
            new("word.clitic", e => e.HasClitic),
            new("word.verb", e => e.Grams.Has(Gram.Verb | Gram.Infn)),
            new("word.noun", e => e.Grams.Has(Gram.Noun)),
            new("word.modifier", e => e.Grams.Has(Gram.Modifier)),
            new("word.rare-form", e => e.Grams.Has(Gram.Grnd | Gram.Impr | Gram.Adjs | Gram.Prts)),
            new("word.variant", e => e.Grams.Has(Gram.Variant)),
            new("word.reflexive-changed", e => IsReflexive(e.Typed) != IsReflexive(e.Key)),
            new("word.everyday", e => e.Rarity(Register.Everyday, e.Key, 17)),
            new("word.everyday-lemma", e => e.Rarity(Register.EverydayLemmas, e.Lemma, 16)),
            new("word.learners", e => e.Rarity(Register.Learner, e.Key, 12)),
            new("word.learners-lemma", e => e.Rarity(Register.LearnerLemmas, e.Lemma, 12)),
            new("word.often-meant", e => MathF.Log(1 + e.TimesMeant(asLemma: false))),
            new("word.lemma-often-meant", e => MathF.Log(1 + e.TimesMeant(asLemma: true)) / 1.5f),
            new("word.siblings", e => Math.Min(e.Siblings, 4) / 2f),
        ];

    private static Feature<WordEvidence>[] Endings() =>
        [
            new("ending.misfit", e => e.AffixCost / 5),
            new("ending.same-stem", e => e.StemDistance == 0),
            new("ending.far-stem", e => e.StemDistance > 1),
            new("ending.fits-inflection", e => e.Fault.IsInflection && e.AffixCost < 2.5f),
            new("ending.misfits-inflection", e => e.Fault.IsInflection && e.AffixCost > 5),
            new("ending.first-guess", e => e.Analogy == 0),
            new("ending.guessed", e => e.Analogy >= 0),
            new("ending.guessed-inflection", e => e.Analogy >= 0 && e.Fault.IsInflection),
            new("ending.unguessed-inflection", e => e.Analogy < 0 && e.Fault.IsInflection),
            new("ending.other-root", e => e.Fault.Kind == FaultKind.StemVariant && e.SharedStart < 2),
        ];

    private static Feature<WordEvidence>[] Misrules(MisruleSet misrules) =>
        [
            new("misrule.exact", e => e.IsMisbuilt),
            new("misrule.with-typo", e => e.Fault.Misbuilding is { HasTypo: true }),
            new("misrule.two", e => e.Fault.Misbuilding?.Second is not null),
            new("misrule.cost", e => e.Fault.Misbuilding is null ? 0 : (e.MisruleCost - 5) / 2),
            new("misrule.cost-with-lemma", e => e.IsMisbuilt ? (e.MisruleCost + e.LemmaCost - 16) / 3 : 0),
            new("misrule.form-cost", e => Math.Min(e.Fault.Misbuilding?.FormCost ?? 0, 4) / 2),
            new("misrule.plain", e => e.Fault.Misbuilding is { First.IsPlain: true }),
            new("misrule.behind-sibling", e => Math.Min(e.BehindSibling, 6) / 2),
            new("misrule.derivation-cost", e => e.Fault.Derivation is null ? 0 : (e.MisruleCost - 5) / 2),
            new("misrule.of-sibling", e => e.HasMisbuiltSibling && !e.IsMisbuilt),
            new("misrule.of-rival", e => e.Word.IsMisbuilt && !e.IsMisbuilt),
            .. Array.ConvertAll(misrules.Inflections, Misrule),
        ];

    private static Feature<WordEvidence> Source(string name, Origin origin) =>
        new("source." + name, e => (e.Candidate.Origins & origin) != 0 ? 1f : 0f);

    private static Feature<WordEvidence> Fault(string name, FaultKind kind) =>
        new("fault." + name, e => e.Fault.Kind == kind ? 1f : 0f);

    private static Feature<WordEvidence> Misrule(InflectionMisrule misrule) =>
        new("misrule." + misrule.Name, e => e.Misrule == misrule ? 1f : 0f);

    private static bool IsReflexive(string word) => word is [.., 'с', 'я' or 'ь'];

    private static bool IsSpelledByEar(WordEvidence e) =>
        e is { Distance: > 1, HasSameConsonants: true, HasSameSyllables: true }
        && e.Typed.Length == e.Key.Length
        && e.Typed[^1] == e.Key[^1];
}
