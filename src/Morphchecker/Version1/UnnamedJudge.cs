using Morphchecker.Grammar;
using Morphchecker.Grammar.Judging;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Version1;

/// <summary>A judge.bin that stores no names: three scorers over one fixed list of features.</summary>
internal static class UnnamedJudge
{
    private const string Names = """
        error-model.odds error-model.probability error-model.doubt-here error-model.doubt-elsewhere
        error-model.doubt-beside words.gain words.gain-by-context words.order-after words.order-before tags.gain
        tags.cost-after v1.ruled word.commonness word.typed-cost word.new-cost word.letter-cost v1.support
        speller.probability speller.is-guess speller.listed-but-unlikely speller.morphology word.same-lexeme
        word.becomes-several word.joins-next v1.case v1.number v1.gender v1.person v1.tense v1.part-of-speech
        v1.noun v1.modifier v1.verb v1.infinitive v1.pronoun v1.short-form v1.conjunction v1.preposition
        v1.participle v1.aside mark.before-and form.from-other-class form.from-lemma place.capital-inside place.first
        v1.after-preposition place.after-strange place.before-strange place.after-comma place.after-dash mark.comma
        mark.dash sentence.non-words sentence.strangers sentence.marks sentence.length sentence.unpunctuated
        repair.capital repair.phrase repair.spacing repair.confusion repair.add-preposition repair.drop-preposition
        repair.preposition repair.voice repair.aspect repair.form v1.non-word
        """;

    public static Judge Read(ResourceFile file)
    {
        var features = new FeatureSet<Evidence>([.. JudgeFeatures.Declared(), .. Retired()]);
        var benches = new Bench[Judge.Matters];
        for (int i = 0; i < benches.Length; i++)
        {
            var scorer = Scorer.Read(file, () => Names.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));
            benches[i] = new Bench(scorer, features.For(scorer), Calibration.None);
        }

        return new Judge(benches, second: [], records: []);
    }

    // It had no tagger to ask, so it took a word's commonest reading.
    private static Feature<Evidence>[] Retired() =>
        [
            new("v1.ruled", e => e.Proposal.Id == RuleId.Tsya || (e.Rules.Length > 0 && e.Repair != Repair.Form)),
            new("v1.support", Support),
            new("v1.case", e => Differs(e, Gram.Case)),
            new("v1.number", e => Differs(e, Gram.Number)),
            new("v1.gender", e => Differs(e, Gram.Gender)),
            new("v1.person", e => Differs(e, Gram.Person)),
            new("v1.tense", e => Differs(e, Gram.Tense | Gram.Impr)),
            new("v1.part-of-speech", e => Differs(e, Gram.PartOfSpeech)),
            new("v1.noun", e => e.Word.Profile.Mostly(Gram.Noun)),
            new("v1.modifier", e => e.Word.Profile.Mostly(Gram.Modifier)),
            new("v1.verb", e => e.Word.Profile.Mostly(Gram.Verb)),
            new("v1.infinitive", e => e.Word.Profile.Mostly(Gram.Infn)),
            new("v1.pronoun", e => e.Word.Profile.Mostly(Gram.Npro | Gram.Apro)),
            new("v1.short-form", e => e.Word.Profile.Mostly(Gram.Adjs | Gram.Prts)),
            new("v1.conjunction", e => e.Word.Profile.Mostly(Gram.Conj)),
            new("v1.preposition", e => e.Word.Profile.Mostly(Gram.Prep)),
            new("v1.participle", e => e.Word.Profile.Mostly(Gram.Grnd | Gram.Prtf)),
            new("v1.aside", e => e.Word.MightBe(Gram.Prnt) || e.Word.Previous?.Profile.Mostly(Gram.Prnt) == true),
            new("v1.after-preposition", e => e.Word.Previous?.Profile.Mostly(Gram.Prep) == true),
            new("v1.non-word", e => e.Repair == Repair.NonWord),
        ];

    private static bool Differs(Evidence e, Gram category) => e.Repair == Repair.Form && e.Differs(category);

    // One number whose meaning depended on the kind of change.
    private static float Support(Evidence e) =>
        e.Repair switch
        {
            Repair.Phrase => MathF.Log(e.TimesRewritten),
            Repair.Confusion => -e.SlipCost / 3,
            Repair.Capital => e.Main.Kind == ChangeKind.Decapitalise ? -1 / 3f : 1 / 3f,
            Repair.Spacing when e.Main.Kind == ChangeKind.Join => e.Main.Text.Contains('-') ? 1 / 3f : 0,
            Repair.Spacing => -1 / 3f,
            _ => e.NonWord is null ? 0 : MathF.Log(e.SpellerProbability + 1e-5f) / 3,
        };
}
