using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A verb with -ся takes no direct object: начинаю работу, учу слова.</summary>
internal sealed class NeedlessReflexive() : WordRule(RuleId.Reflexive, Verbs, Topic.Reflexive, Topic.DirectObject)
{
    private static readonly WordList Paired = WordList.Named("by-itself", "oneself");
    private static readonly VerbPairs Cues = new("oneself-if");
    private static readonly WordList Sciences = WordList.Named("school-subject");
    private static readonly WordList Phases = WordList.Named("phase-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Учитель [начинается>начинает] урок.",
                "Я [учусь>учу] новые слова.",
                "Он [открылся>открыл] окно.",
                "Мама [одевается>одевает] ребёнка.",
                "Мы [начались>начали] работать.",
                "Вчера я [встретился>встретил] старого друга.",
                "Она [моется>моет] посуду.",
                "Он [закончился>закончил] работу в пять.",
                "Мама [готовится>готовит] ужин.",
                "Я [учусь>изучаю] историю в университете.",
                "Он [остановился>остановил] машину.",
            ],
            Allows:
            [
                "Начинается урок.",
                "Я учусь каждый день.",
                "Он вернулся неделю назад.",
                "Вчера открылся новый магазин.",
                "Я учусь читать.",
                "Мне встретился друг.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            !verb.IsReflexive
            || verb.NextContent is not { } next
            || AspectPairs.OtherVoice(verb.Lemma) is var plain
                && !(Paired.Has(plain) || Cues.SecondOf(plain) is not null || plain is "чувствовать" or "изучать")
        )
        {
            return null;
        }

        var finite = verb.IsFinite ? verb : verb.Controller;
        bool hasDoer =
            finite is not null
            && (
                finite.Is(Gram.Per1 | Gram.Per2 | Gram.Pred)
                || finite.Doer is { IsLiving: true } doer && doer.Index < finite.Index
            );
        if (next.Is(Gram.Infn) && Phases.Has(plain))
        {
            return Fix("reflexive-phase", next, Swap(verb, plain), ("verb", plain));
        }

        if (
            !hasDoer
            || NounPhrase.From(next) is not { IsBare: true, Numeral: null } phrase
            || !phrase.CanBe(Gram.Accs)
            || IsNoObject(phrase)
            || KeepsSya(verb, phrase, plain)
        )
        {
            return null;
        }

        string meant =
            plain == "учить" && phrase.Noun.In(Sciences) && phrase.Noun.Lemma is not ("язык" or "слово" or "правило")
                ? "изучать"
                : plain;
        var proposal = Fix("reflexive-object", phrase.Noun, Swap(verb, meant), ("verb", meant));
        return plain == "учить" ? proposal?.About(Topic.Reflexive, Topic.WordChoice) : proposal;
    }

    // Каждый день, дома, друг друга.
    private static bool IsNoObject(NounPhrase phrase) =>
        phrase.Noun.IsSpan && phrase.Noun.Lemma != "жизнь"
        || phrase.Noun.MightBe(Gram.Advb)
        || phrase.Noun.Is(Gram.Adjf)
        || phrase.Noun.After?.Lemma == "друг"
        || phrase.Noun.Lemma == "друг" && phrase.Noun.CanBe(Gram.Nomn)
        || phrase.Noun.Right?.Is(Gram.Infn) == true;

    // Интересуюсь музыку wants another case, and not another verb.
    private static bool KeepsSya(Word verb, NounPhrase phrase, string plain) =>
        Frames.Of(verb) is { } frames
            && (
                frames.Allows(phrase)
                || frames.Taught.Length > 0
                    && plain is not ("встретить" or "встречать" or "видеть" or "увидеть" or "готовить")
            )
        || plain is "собирать" or "радовать" or "называть" or "находить" && phrase.CanBe(Gram.Nomn);
}
