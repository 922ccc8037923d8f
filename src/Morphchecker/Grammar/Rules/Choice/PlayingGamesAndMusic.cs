using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>One plays в a game and на an instrument.</summary>
internal sealed class PlayingGamesAndMusic() : WordRule(RuleId.Preposition, Gram.Noun, Topic.VerbGovernment, Topic.VNa)
{
    private static readonly WordList Games = WordList.Named("game");
    private static readonly WordList Instruments = WordList.Named("instrument");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мы играем [футбол>в футбол].",
                "Она играет [в гитару>на гитаре].",
                "Он любит играть [на шахматах>в шахматы].",
                "Я играю [пианино>на пианино].",
                "Дети играют в [теннисе>теннис].",
                "Брат играет на [скрипку>скрипке].",
            ],
            Allows:
            [
                "Мы играем в футбол.",
                "Она играет на гитаре.",
                "За стеной играет скрипка.",
                "Он играет важную роль.",
                "Он играл в этой игре.",
            ]
        );

    public override IEnumerable<string> Triggers => ["играть", "сыграть", "поиграть"];

    protected override Proposal? Check(Word noun)
    {
        bool isGame = noun.In(Games);
        if (
            !isGame && !noun.In(Instruments)
            || NounPhrase.Of(noun) is not { Plain: "" or "в" or "на" or "с", Numeral: null } phrase
            || phrase.Opening.FindLeft(word => word.Is(Verbs | Gram.Noun) && !word.IsLiving && !word.IsTime)
                is not { Lemma: "играть" or "сыграть" or "поиграть" } verb
        )
        {
            return null;
        }

        var (preposition, wanted) = isGame ? ("в", Gram.Accs) : ("на", Gram.Loct);
        bool hasPlayer =
            !verb.IsFinite || verb.Is(Gram.Per1 | Gram.Per2) || verb.Near(word => word.IsLiving && word.IsNominative);
        bool isRight =
            phrase.Plain == preposition && phrase.CanBe(wanted)
            || noun.Lemma is "игра" or "карта" && phrase.CanBe(Gram.Loct | Gram.Ablt)
            || !phrase.IsBare && phrase.Plain == "";
        return isRight || !hasPlayer
            ? null
            : Fix(isGame ? "play-game" : "play-instrument", verb, phrase.With(preposition, wanted))
                ?.Under(phrase.Plain == preposition ? RuleId.Case : RuleId.Preposition);
    }
}
