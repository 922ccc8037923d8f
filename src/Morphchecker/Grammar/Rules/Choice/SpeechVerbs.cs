using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Говорить is to speak, сказать to say something, разговаривать to converse.</summary>
internal sealed class SpeechVerbs() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice, Topic.Aspect)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он хорошо [скажет>говорит] по-русски.",
                "Вчера я долго [сказал>говорил] с мамой.",
                "Она [разговаривает>говорит], что устала.",
                "Я умею [сказать>говорить] по-английски.",
                "Бабушка [сказала>рассказала] нам о своей жизни.",
            ],
            Allows:
            [
                "Как это сказать по-русски?",
                "Он сказал с улыбкой.",
                "Мы разговариваем о музыке.",
                "Я сказал ему об этом.",
                "Он сказал это по-русски.",
            ]
        );

    public override IEnumerable<string> Triggers => ["сказать", "разговаривать"];

    protected override Proposal? Check(Word verb)
    {
        var after = verb.StretchEnd.Next;
        if (verb.Lemma == "разговаривать")
        {
            return
                after is { Form: "что" }
                && after.Is(Relation.Subordinator)
                && !verb.Near(word => word.Form is "так" or "том" or "с" or "столько")
                ? Fix("say-that", after, Swap(verb, "говорить"))
                : null;
        }

        if (
            verb.Lemma != "сказать"
            || verb.Is(Gram.Impr)
            || verb.Object is not null
            || after is { IsMark: false } or { Form: ":" }
            || verb.StretchStart.Previous is not null
            || verb.Near(word => word.Form is "как" or "это" || word.Is(Gram.Infn))
        )
        {
            return null;
        }

        if (
            verb.Find(word =>
                word.Form.StartsWith("по-", StringComparison.Ordinal)
                && word.Form.EndsWith("ски", StringComparison.Ordinal)
            )
                is { } language
            && verb.Near(word =>
                word.Form is "хорошо" or "плохо" or "свободно" or "немного"
                || word.Lemma is "уметь" or "учиться" or "любить"
            )
        )
        {
            return Fix("speak", language, Swap(verb, "говорить"));
        }

        return verb.PhraseWith("с", Gram.Ablt) is { Noun.IsLiving: true } partner && partner.Noun.Index > verb.Index
                ? Fix("speak", partner.Noun, Swap(verb, "говорить"))
            : verb.PhraseWith("о", Gram.Loct)
                is {
                    Noun.Lemma: "жизнь"
                        or "семья"
                        or "поездка"
                        or "путешествие"
                        or "себя"
                        or "детство"
                        or "город"
                        or "страна"
                } story
            && !verb.HasNe
                ? Fix("tell", story.Noun, Swap(verb, "рассказать"))
            : null;
    }
}
