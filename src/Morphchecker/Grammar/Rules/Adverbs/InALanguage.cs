using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>One speaks по-русски, but knows and studies русский язык.</summary>
internal sealed class InALanguage() : WordRule(RuleId.WordForm, AnyWord, Topic.ShortLongAdverb, Topic.WordChoice)
{
    private static readonly WordList Languages = WordList.Named("language");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я хорошо говорю [русский>по-русски].",
                "Она изучает [по-французски>французский язык].",
                "Мы говорим [английский язык>по-английски].",
                "Он знает [по-немецки>немецкий язык].",
                "Это [по-русски>русская] книга.",
            ],
            Allows:
            [
                "Я говорю по-русски.",
                "Я знаю русский.",
                "Он говорит на русском языке.",
                "Так говорит русский поэт.",
                "Я знаю по-русски три слова.",
            ]
        );

    public override IEnumerable<string> Triggers => Languages.Words.Concat(Languages.Words.Select(Adverb));

    protected override Proposal? Check(Word word)
    {
        if (word.Form.StartsWith("по-", StringComparison.Ordinal) && Languages.Has(word.Form[3..] + "й"))
        {
            return AsAdjective(word, word.Form[3..] + "й");
        }

        if (
            word.In(Languages)
            && word.Right is { Form: "языке" } tongue
            && word.Before is { Plain: "в" or "по" } other
            && other.PreviousContent is { } use
            && use.Lemma is "читать" or "писать" or "написать" or "петь" or "книга" or "фильм" or "песня" or "общаться"
        )
        {
            return Fix("language-na", tongue, [Replace(other, "на")])
                ?.Under(RuleId.Preposition)
                .About(Topic.VNa, Topic.PrepositionChoice);
        }

        if (
            !word.In(Languages)
            || !word.Is(Gram.Sing)
            || word.FindLeft(one => one.Is(Verbs)) is not { Lemma: "говорить" or "разговаривать" or "поговорить" } verb
        )
        {
            return null;
        }

        var language = word.Right is { Lemma: "язык" } noun ? noun : null;
        var preposition = word.Before is { Plain: "в" or "по" } wrong ? wrong : null;
        bool hasSubject =
            !verb.IsFinite || verb.Is(Gram.Per1 | Gram.Per2) || verb.Doer is { } doer && doer.Index < verb.Index;
        if (
            !hasSubject
            || (preposition ?? word).PreviousContent != verb
            || language is null && word.Right?.Is(Gram.Noun | Gram.Adjf) == true
            || preposition is null && !word.CanBe(Gram.Nomn | Gram.Accs)
        )
        {
            return null;
        }

        Change[] rest = [.. new[] { preposition, language }.OfType<Word>().Select(Delete)];
        return Fix("language-adverb", verb, [Replace(word, Adverb(word.Lemma)), .. rest]);
    }

    private static string Adverb(string adjective) => "по-" + adjective[..^1];

    private Proposal? AsAdjective(Word adverb, string adjective)
    {
        var verb = adverb.Find(other => other.Is(Verbs));
        if (
            adverb.Right is { } noun
            && noun.Is(Gram.Noun)
            && (
                noun.Lemma == "язык"
                || verb is null && adverb.Left is { Form: "это", Left: null }
                || adverb.Left?.Is(Gram.Prep) == true
            )
        )
        {
            var reading = Resources.Dictionary.Analyze(adjective).First(one => one.Has(Gram.Adjf));
            var grams = noun.Grams & (Gram.Case | Gram.Number | Gram.Gender | Gram.Animacy);
            return Fix("attribute", noun, Forms.Change(adverb, Forms.Of(reading, grams)));
        }

        return
            verb?.Lemma is "изучать" or "учить" or "знать" or "выучить" or "преподавать" or "любить"
            && verb.Object is null
            && adverb.Index > verb.Index
            && !adverb.Near(other => other.Is(Verbs) && other.Index > verb.Index)
            ? Fix("language-object", verb, [Replace(adverb, adjective + " язык")])
            : null;
    }
}
