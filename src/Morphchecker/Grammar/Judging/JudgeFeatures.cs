using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;
using Features = Morphchecker.Learning.Feature<Morphchecker.Grammar.Judging.Evidence>[];

namespace Morphchecker.Grammar.Judging;

/// <summary>What the judge weighs. The part of a name before the dot says where the evidence comes from.</summary>
internal static class JudgeFeatures
{
    private const float LowestOdds = -9;
    private const float HighestOdds = 12;
    private const float UsualWordCost = 12;
    private const float UsualLetterCost = 6;

    public static FeatureSet<Evidence> All() => new([.. Declared(), .. RehearsalFeatures.All()]);

    public static Features Declared() => [.. Shared(), .. OfWords(), .. OfForms(), .. OfSpeller(), .. OfMarks()];

    /// <summary>Those that a new judge's first round is trained on.</summary>
    public static Features For(Matter matter) =>
        matter switch
        {
            Matter.NonWord => [.. Shared(), .. OfWords(), .. OfSpeller()],
            Matter.Word => [.. Shared(), .. OfWords(), .. OfForms()],
            _ => [.. Shared(), .. OfMarks()],
        };

    public static float Odds(Evidence e) => Math.Clamp(e.Odds ?? 0, LowestOdds, HighestOdds);

    public static float DoubtAt(Evidence e, int at) => e.Sentence.Doubts.ElementAtOrDefault(at);

    /// <summary>Whether the item is a guess, a name, a number or a mark, of which the models know little.</summary>
    public static bool IsStrange(Evidence e, int at) =>
        (uint)at < e.Sentence.Items.Length
        && e.Sentence.Items[at] is var item
        && (item.IsDoubtful || (at > 0 && item.Casing != Casing.Lower) || (!item.Word.IsKnown && item.Word.Key != "."));

    private static Features Shared() => [.. OfErrorModel(), .. OfNgrams(), .. OfRules(), .. OfSentence()];

    private static Features OfErrorModel() =>
        [
            new("error-model.odds", e => Odds(e) / 3),
            new("error-model.probability", e => MathF.Tanh(Odds(e) / 2)),
            new("error-model.silent", e => e.Odds is null),
            new("error-model.lead", e => Math.Clamp((e.Odds - e.Rivalry.BestOdds) ?? 0, -8, 8) / 3),
            new("error-model.followers", e => Math.Clamp(e.FollowerOdds ?? 0, LowestOdds, HighestOdds) / 3),
            new("error-model.doubt-here", e => DoubtAt(e, e.At)),
            new("error-model.doubt-elsewhere", e => Math.Min(e.Sentence.Profile.Doubt - DoubtAt(e, e.At), 3) / 1.5f),
            new("error-model.worst-elsewhere", WorstDoubtElsewhere),
            new("error-model.doubt-beside", e => Math.Max(DoubtAt(e, e.At - 1), DoubtAt(e, e.At + 1))),
            new("error-model.doubt-linked", DoubtOfLinked),
        ];

    private static Features OfNgrams() =>
        [
            new("words.gain", e => Math.Clamp(Gain(e), -15, 20) / 5),
            new("words.gain-by-context", e => Math.Clamp(Gain(e) - e.Commonness, -15, 20) / 4),
            new("words.lead", e => Math.Clamp((Gain(e) - e.Rivalry.BestFluency) ?? 0, -12, 12) / 4),
            new("words.order-after", e => e.After.Order - 1.5f),
            new("words.order-before", e => e.Before.Order - 1.5f),
            new("tags.gain", e => Math.Clamp(e.Before.Tags - e.After.Tags, -12, 15) / 4),
            new("tags.cost-after", e => (Math.Min(e.After.Tags, 30) / 10) - 1),
        ];

    private static Features OfRules() =>
        [
            new("rule.asks", e => e.Rules.Length > 0),
            new("rule.several-ask", e => e.Rules.Length > 1),
            new("rule.in-plain-sentence", e => e.Rules.Length > 0 && e.Sentence.Profile.IsPlain),
            new("rule.merit-in-plain-sentence", e => e.Sentence.Profile.IsPlain ? (e.Record?.Merit ?? 0) / 2 : 0),
            new("rule.second-choice", e => e.IsSecondChoice),
            new("rule.quiet-on-native-text", e =>
                e.Record is { } record ? 2 - (MathF.Log(record.NativeRate + 0.5f) / 2) : 0
            ),
            new("rule.learner-odds", e => e.Record?.LearnerOdds ?? 0),
            new("rule.merit", e => (e.Record?.Merit ?? 0) / 2),
            new("rule.cause-confidence", e => Cause(e)?.Confidence ?? 0),
            new("rule.cause-distance", e => MathF.Log(1 + Math.Abs((e.Proposal.Cause ?? e.At) - e.At))),
            new("rule.cause-strange", e => IsStrange(e, e.Proposal.Cause ?? -1)),
            new("rule.cause-doubt", e => DoubtAt(e, e.Proposal.Cause ?? -1)),
            new("rule.wants-other", e => e.Rivalry.RuleWantsOther),
            new("rule.wants-linked", e => e.Rivalry.RuleWantsLinked),
            new("rule.elsewhere", e => Math.Min(e.Rivalry.RulesElsewhere, 3) / 1.5f),
        ];

    private static Features OfSentence() =>
        [
            new("sentence.non-words", e =>
                Math.Min(3, e.Sentence.Profile.NonWords - (e.NonWord is null ? 0 : 1)) / 1.5f
            ),
            new("sentence.misspellings", e => Math.Min(2, e.Sentence.Profile.SureNonWords)),
            new("sentence.strangers", e => Math.Min(1, 4f * e.Sentence.Profile.Strangers / e.Sentence.Items.Length)),
            new("sentence.marks", e => Math.Min(e.Sentence.Profile.Marks, 5) / 3f),
            new("sentence.length", e => MathF.Log(e.Sentence.Items.Length / 15f)),
            new("sentence.unpunctuated", e => e.Sentence.Profile.IsUnpunctuated),
            new("sentence.vocabulary", e => e.Sentence.Profile.MeanWordCost - 9),
            new("sentence.rare-words", e => Math.Min(e.Sentence.Profile.RareWords, 4) / 2f),
            new("sentence.first-person", e => e.Sentence.Profile.IsPersonal),
            new("sentence.lower-case-start", e => e.Sentence.Items[0].Casing == Casing.Lower),
            new("place.first", e => e.At == 0),
            new("place.capital-inside", e => e.At > 0 && e.Word.Casing != Casing.Lower),
            new("place.after-strange", e => IsStrange(e, e.At - 1)),
            new("place.before-strange", e => IsStrange(e, e.Main.Rewrites(e.At) ? e.At + 1 : e.At)),
            new("place.after-comma", e => e.Word.MarkBefore == Gap.Comma),
            new("place.after-dash", e => e.Word.MarkBefore == Gap.Dash),
            new("tree.sentence-confidence", e => (e.Sentence.Profile.TreeConfidence - 0.8f) * 5),
            new("tree.head-confidence", e => (e.Word.HeadConfidence - 0.8f) * 3),
            new("tree.confidence", e => (e.Word.Confidence - 0.7f) * 3),
            new("tree.head-distance", e => MathF.Log(1 + Math.Abs((e.Word.Head?.Index ?? e.At) - e.At)) - 1),
            new("change.followers", e => Math.Min(e.Proposal.Changes.Length - 1, 2)),
        ];

    private static Features OfWords() =>
        [
            new("word.commonness", e => Math.Clamp(e.Commonness, -12, 15) / 4),
            new("word.typed-cost", e => ((e.NonWord?.Typed ?? e.Word.Profile).Usage.Cost - UsualWordCost) / 4),
            new("word.new-cost", e => e.NewWords is [var first, ..] ? (first.Usage.Cost - UsualWordCost) / 4 : 0),
            new("word.letter-cost", e => (Math.Min(16, e.LetterCost ?? UsualLetterCost) - UsualLetterCost) / 3),
            new("word.length", e => (Math.Min(e.Word.Form.Length, 14) - 7) / 4f),
            new("word.same-lexeme", e => e.To is { } to && e.From?.Lexeme == to.Lexeme),
            new("word.becomes-several", e => e.NewWords.Length > 1),
            new("word.joins-next", e => e.Main.Kind == ChangeKind.Join),
            new("word.becomes-name", e => e.NewWords is [{ Usage.IsName: true }]),
            new("word.noun", e => e.Word.Is(Gram.Noun)),
            new("word.modifier", e => e.Word.Is(Gram.Modifier)),
            new("word.verb", e => e.Word.Is(Gram.Verb)),
            new("word.infinitive", e => e.Word.Is(Gram.Infn)),
            new("word.pronoun", e => e.Word.Is(Gram.Npro | Gram.Apro)),
            new("word.short-form", e => e.Word.Is(Gram.Adjs | Gram.Prts)),
            new("word.other-class", e => e.To is not null && e.ToGrams.WordClass() != e.Word.Grams.WordClass()),
            new("form.case", e => e.Differs(Gram.Case)),
            new("form.number", e => e.Differs(Gram.Number)),
            new("form.gender", e => e.Differs(Gram.Gender)),
            new("form.person", e => e.Differs(Gram.Person)),
            new("form.tense", e => e.Differs(Gram.Tense | Gram.Impr)),
            new("form.part-of-speech", e => e.Differs(Gram.PartOfSpeech)),
            new("tree.intends-it", IsIntended),
            new("tree.odds", e => TaggerOdds(e) / 3),
            new("tree.tense-of-others", TenseOfOthers),
            new("tree.form-doubt", e => 2 * (1 - e.Word.FormConfidence)),
            new("tree.links", e => Math.Min(e.FitAfter.Links, 3) / 1.5f),
            new("tree.clashes-before", e => Math.Min(e.FitBefore.Clashes, 2)),
            new("tree.clashes-after", e => Math.Min(e.FitAfter.Clashes, 2)),
            new("government.gain", e => (e.FitAfter.Government - e.FitBefore.Government) / 2),
            new("government.after", e => e.FitAfter.Government / 4),
            new("government.habit-gain", e => (e.FitAfter.Habit - e.FitBefore.Habit) / 2),
            new("repair.form", e => e.Repair == Repair.Form),
            new("repair.spacing", e => e.Repair == Repair.Spacing),
            new("spacing.hyphen", e => e.Main.Text.Contains('-') && !e.Word.Form.Contains('-')),
        ];

    private static Features OfForms() =>
        [
            new("form.from-lemma", e => e.From is { } from && from.Form == from.Lexeme.Lemma.Form),
            new("form.from-other-class", e =>
                e.From is not null && e.FromGrams.WordClass() != e.Word.Grams.WordClass()
            ),
            new("form.from-plural", e => e.Repair == Repair.Form && e.FromGrams.Has(Gram.Plur)),
            new("form.from-past", e => e.Repair == Repair.Form && e.FromGrams.Has(Gram.Past)),
            new("form.to-past", e => e.Repair == Repair.Form && e.ToGrams.Has(Gram.Past)),
            new("form.to-infinitive", e => e.Repair == Repair.Form && e.ToGrams.Has(Gram.Infn)),
            new("form.soft-sign", e => e.Proposal.Id == RuleId.Tsya),
            new("word.name", e => e.Word.Is(Gram.Proper)),
            new("word.rare-readings", e => e.Word.Readings is [var first, ..] && first.Lexeme != e.From?.Lexeme),
            .. OfCases(),
            new("tree.subject", e => e.Word.Is(Relation.Subject)),
            new("tree.object", e => e.Word.Is(Relation.Object | Relation.IndirectObject)),
            new("tree.oblique", e => e.Word.Is(Relation.Oblique)),
            new("tree.noun-modifier", e => e.Word.Is(Relation.NounModifier)),
            new("tree.agreeing", e => e.Word.Is(Relation.Agreeing)),
            new("tree.conjunct", e => e.Word.Is(Relation.Conjunct)),
            new("tree.root", e => e.Word.Is(Relation.Root)),
            new("tree.loose", e =>
                e.Word.Is(Relation.Apposition | Relation.Flat | Relation.Parataxis | Relation.Other)
            ),
            new("tree.has-preposition", e => e.Word.Has(Relation.Preposition)),
            new("tree.has-numeral", e => e.Word.Has(Relation.Numeral)),
            new("tree.has-subject", e => e.Word.Has(Relation.Subject)),
            new("tree.head-strange", e => IsStrange(e, e.Word.Head?.Index ?? -1)),
            new("tree.subject-strange", e => IsStrange(e, e.Word.Dependent(Relation.Subject)?.Index ?? -1)),
            new("tree.subject-capitalised", e =>
                e.Word.Dependent(Relation.Subject) is { Casing: Casing.Title } subject && subject.Is(Gram.Noun)
            ),
            new("spacing.negation", e =>
                e.Repair == Repair.Spacing && e.Main.Text.StartsWith("не", StringComparison.Ordinal)
            ),
            new("repair.aspect", e => e.Repair == Repair.Aspect),
            new("repair.voice", e => e.Repair == Repair.Voice),
            new("repair.preposition", e => e.Repair == Repair.Preposition),
            new("repair.drop-preposition", e => e.Repair == Repair.DropPreposition),
            new("repair.add-preposition", e => e.Repair == Repair.AddPreposition),
            new("repair.confusion", e => e.Repair == Repair.Confusion),
            new("repair.phrase", e => e.Repair == Repair.Phrase),
            new("repair.capital", e => e.Repair == Repair.Capital),
            new("repair.wording", e => e.Repair == Repair.Wording),
            new("capital.dropped", e => e.Main.Kind == ChangeKind.Decapitalise),
            new("confusion.slip", e => e.SlipCost / 3),
            new("phrase.count", e => MathF.Log(1 + e.TimesRewritten)),
        ];

    private static IEnumerable<Feature<Evidence>> OfCases()
    {
        (string, Gram)[] cases =
        [
            ("nominative", Gram.Nomn),
            ("genitive", Gram.Gent),
            ("dative", Gram.Datv),
            ("accusative", Gram.Accs),
            ("instrumental", Gram.Ablt),
            ("prepositional", Gram.Loct),
        ];
        foreach (var (name, gram) in cases)
        {
            yield return new($"form.from-{name}", e => e.Repair == Repair.Form && e.Word.CanBe(gram));
            yield return new($"form.to-{name}", e => e.Repair == Repair.Form && e.ToGrams.Has(gram));
        }
    }

    private static Features OfSpeller() =>
        [
            new("speller.log-probability", e => MathF.Log(e.SpellerProbability + 1e-5f) / 3),
            new("speller.probability", e => e.SpellerProbability),
            new("speller.best-probability", e => Best(e)?.Probability ?? 0),
            new("speller.lexeme-probability", LexemeProbability),
            new("speller.is-guess", e =>
                e.NonWord is not null && e.NewWords is [var first, ..] && first.Key == e.Word.Form
            ),
            new("speller.listed-but-unlikely", e => e.NonWord?.Verdict == Verdict.Unlikely),
            new("speller.morphology", e => e.Correction?.Fault.Type == ErrorType.Morphology),
            new("speller.inflection", e => e.Correction?.Fault.IsInflection == true),
            new("speller.like-a-name", e =>
                e.NonWord is { } own && (own.Typed.Usage.IsName || own.Typed.Mostly(Gram.Proper))
            ),
            new("speller.capitalised", e => e.Word.Casing != Casing.Lower),
            new("speller.fits-ending", e => e.Correction?.FitsEnding == true),
            new("speller.stem-and-ending", e => e.IsSignalledByEnding),
            new("speller.rival-stem-and-ending", e =>
                e.Sentence.Evidence.Exists(other => other != e && other.At == e.At && other.IsSignalledByEnding)
            ),
            new("speller.has-signal", e => Signalled(e).Length > 0),
            new("speller.signalled-case", e => IsSignalledIn(e, Gram.Case | Gram.Person)),
            new("speller.signalled-number", e => IsSignalledIn(e, Gram.Number)),
            new("speller.coined", e => e.NonWord?.Verdict == Verdict.Coined),
            new("speller.same-cell-as-best", IsLikeBest),
            new("speller.kept-start", e => KeptStart(e) - 0.5f),
        ];

    private static Features OfMarks() =>
        [
            new("mark.comma", e => e.Repair == Repair.Mark && e.Main.Mark == Gap.Comma),
            new("mark.dash", e => e.Repair == Repair.Mark && e.Main.Mark == Gap.Dash),
            new("mark.before-conjunction", e => e.Word.Is(Gram.Conj)),
            new("mark.before-and", e => e.Word.Form is "и" or "или"),
            new("mark.before-as", e => e.Word.Form is "как" or "чем"),
            new("mark.before-preposition", e => e.Word.Is(Gram.Prep)),
            new("mark.before-verb", e => e.Word.Is(Gram.Verb)),
            new("mark.before-noun", e => e.Word.Is(Gram.Nominal)),
            new("mark.before-modifier", e => e.Word.Is(Gram.Adjf)),
            new("mark.before-participle", e => e.Word.Is(Gram.Grnd | Gram.Prtf)),
            new("mark.before-aside", e => e.Word.MightBe(Gram.Prnt)),
            new("mark.after-aside", e => e.Word.Previous?.MightBe(Gram.Prnt) == true),
            new("mark.after-conjunction", e => e.Word.Previous?.Is(Gram.Conj) == true),
            new("mark.after-noun", e => e.Word.Previous?.Is(Gram.Noun) == true),
            new("mark.near-start", e => 2f / (1 + e.At)),
            new("mark.near-last", e => 2f / (1 + DistanceToMark(e.Word.Previous, word => word.Previous))),
            new("mark.near-next", e => 2f / (1 + DistanceToMark(e.Word.Next, word => word.Next))),
            new("tree.opens-clause", e => Seam.Opens(e.Word, Relation.Subordinate)),
            new("tree.opens-conjunct", e => Seam.Opens(e.Word, Relation.Conjunct)),
            new("tree.opens-aside", e => Seam.Opens(e.Word, Seam.Aside)),
            new("tree.closes-clause", e => Seam.Closes(e.Word, Relation.Subordinate)),
            new("tree.closes-aside", e => Seam.Closes(e.Word, Seam.Aside)),
            new("tree.closes-oblique", e => Seam.Closes(e.Word, Relation.Oblique | Relation.Adverb)),
            new("tree.closes-subject", e => Seam.Closes(e.Word, Relation.Subject)),
        ];

    private static float Gain(Evidence e) => e.Before.Words - e.After.Words;

    private static Word? Cause(Evidence e) => e.Proposal.Cause is { } cause ? e.Sentence.Tree.Words[cause] : null;

    private static Correction? Best(Evidence e) => e.NonWord?.Corrections.FirstOrDefault();

    private static float DoubtOfLinked(Evidence e)
    {
        float most = 0;
        foreach (var word in e.Sentence.Tree.Words)
        {
            bool isLinked = word.Head == e.Word || e.Word.Head == word;
            most = isLinked && !e.Rewrites(word.Index) ? Math.Max(most, DoubtAt(e, word.Index)) : most;
        }

        return most;
    }

    private static float WorstDoubtElsewhere(Evidence e)
    {
        float worst = 0;
        for (int i = 0; i < e.Sentence.Doubts.Length; i++)
        {
            worst = e.Rewrites(i) ? worst : Math.Max(worst, e.Sentence.Doubts[i]);
        }

        return worst;
    }

    // The tagger is a second opinion beside the error model: the log odds of the new word's cells against the old.
    private static float TaggerOdds(Evidence e)
    {
        const float Least = 0.001f;
        if (
            e.Repair is not (Repair.Form or Repair.NonWord)
            || e.NewWords is not [.., var word]
            || word.Key == e.Word.Form
        )
        {
            return 0;
        }

        var (cells, shares) = (e.Word.Profile.PossibleCells, e.Word.CellShares ?? []);
        float share = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            int cell = cells[i];
            share += Array.Exists(word.Parses, reading => reading.Cell == cell) ? shares[i] : 0;
        }

        return MathF.Log((share + Least) / (e.Word.FormConfidence + Least));
    }

    // A story keeps to one tense: how many more of the other verbs are in the new form's than in another.
    private static float TenseOfOthers(Evidence e)
    {
        int balance = 0;
        foreach (var other in e.ToGrams.Has(Gram.Verb) ? e.Sentence.Tree.Words : [])
        {
            bool counts = other != e.Word && other.Is(Gram.Verb);
            balance +=
                !counts ? 0
                : other.Is(Gram.Past) == e.ToGrams.Has(Gram.Past) ? 1
                : -1;
        }

        return Math.Clamp(balance, -3, 3) / 2f;
    }

    private static bool HasCell(Evidence e, Gram tag) =>
        e.NewWords is [.., var word] && Array.Exists(word.Parses, reading => reading.Grams.Cell() == tag.Cell());

    private static bool IsIntended(Evidence e) => HasCell(e, e.Word.Intended);

    private static Parse[] Signalled(Evidence e) => (e.Correction ?? Best(e))?.Signalled ?? [];

    // Whether it keeps a category of the form that the typed ending stands for.
    private static bool IsSignalledIn(Evidence e, Gram category) =>
        e.NewWords is [.., var word]
        && Signalled(e).Any(meant => word.Parses.Any(reading => (reading.Grams & meant.Grams).Has(category)));

    private static bool IsLikeBest(Evidence e) => Best(e)?.Fault.Reading is { } meant && HasCell(e, meant.Grams);

    private static float LexemeProbability(Evidence e) =>
        e.NonWord?.Corrections.Where(other => other.Fault.Reading?.Lexeme == e.To?.Lexeme)
            .Sum(other => other.Probability)
        ?? 0;

    private static float KeptStart(Evidence e) =>
        e.NonWord?.Typed.Key is { Length: > 0 } typed && e.NewWords is [var first, ..]
            ? (float)typed.AsSpan().CommonPrefixLength(first.Key) / typed.Length
            : 0;

    private static int DistanceToMark(Word? from, Func<Word, Word?> step)
    {
        int distance = 0;
        for (var word = from; word is { MarkBefore: Gap.None, IsMark: false }; word = step(word))
        {
            distance++;
        }

        return distance;
    }
}
