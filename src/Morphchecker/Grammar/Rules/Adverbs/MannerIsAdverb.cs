using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>How something is done, and what it is like somewhere, is told by an adverb.</summary>
internal sealed class MannerIsAdverb() : WordRule(RuleId.WordForm, Gram.Adjf, Topic.ShortLongAdverb)
{
    private static readonly WordList Manners = WordList.Named("manner");
    private static readonly WordList States = WordList.Named("weather-adjective", "manner");
    private static readonly WordList Linking = WordList.Named("linking-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Она [красивая>красиво] поёт.",
                "Он говорит очень [быстрый>быстро].",
                "Сегодня на улице [холодный>холодно].",
                "Мне было [скучный>скучно].",
                "Я [плохой>плохо] понимаю этот текст.",
                "Очень [трудный>трудно] учить язык.",
                "Ты выглядишь [хороший>хорошо].",
                "Это очень [интересный>интересно].",
                "Он [отличный>отлично] играет в теннис.",
                "Здесь очень [красивый>красиво].",
                "Говорите, пожалуйста, [медленный>медленно].",
                "Мама [вкусная>вкусно] готовит.",
                "Мне [интересный>интересно] читать эту книгу.",
                "Ты очень [хороший>хорошо] выглядишь сегодня.",
                "Он [быстрый>быстро] сделал задание.",
                "В комнате было [тёмный>темно].",
            ],
            Allows:
            [
                "Она красивая.",
                "Он пришёл весёлый.",
                "День был холодный.",
                "Я купил хороший.",
                "Мне нужен холодный чай.",
            ]
        );

    protected override Proposal? Check(Word adjective)
    {
        if (
            !adjective.CanBe(Gram.Nomn)
            || adjective.Is(Gram.Apro | Gram.Anum | Gram.Supr)
            || !adjective.In(States)
            || adjective.Before?.Is(Gram.Prep | Gram.Adjf) == true
            || adjective.MarkBefore != Gap.None && adjective.Previous?.Form != "пожалуйста" && !adjective.StartsSentence
            || Describes(adjective)
            || StandsForNoun(adjective)
        )
        {
            return null;
        }

        var adverb = Forms.Change(adjective, Forms.Of(adjective, Gram.Adjs | Gram.Neut | Gram.Sing));
        var verb = adjective.NextContent is { } next && next.Is(Verbs) ? next : adjective.Find(word => word.Is(Verbs));
        if (
            verb is not null
            && (verb.IsFinite || verb.Controller is not null)
            && (!verb.In(Linking) || verb.Lemma is "работать" or "выглядеть")
        )
        {
            bool depicts =
                adjective.Lemma is "веселый" or "спокойный" or "серьезный" or "свободный" or "красивый" or "скучный"
                && Places.Moves(verb);
            bool standsAlone =
                verb.Is(Gram.Tran)
                && verb.Is(Gram.Perf)
                && adjective.Index > verb.Index
                && (verb.Object is null or { IsPersonal: true } || verb.Object == adjective)
                && verb.Lemma is "купить" or "взять" or "выбрать" or "найти" or "дать";
            return adjective.In(Manners) && !depicts && !standsAlone ? Fix("manner", verb, adverb) : null;
        }

        // With no noun for it to describe, the adjective tells of a state.
        var subject = adjective.FindEarlier(word => word.Is(Gram.Nominal) && word.IsNominative && word.Form != "это")
            ?? adjective.FindLater(word =>
                word.Is(Gram.Noun) && word.IsNominative && !word.Is(Relation.Object) && verb?.Is(Gram.Infn) != true
            );
        var sign =
            verb is not null && verb.Is(Gram.Infn)
                ? verb
                : adjective.Find(word =>
                    word.Form
                        is "сегодня"
                            or "здесь"
                            or "там"
                            or "вчера"
                            or "это"
                            or "было"
                            or "зимой"
                            or "летом"
                            or "завтра"
                    || word.IsLiving
                        && word.IsBareIn(Gram.Datv)
                        && (adjective.Lemma != "холодный" || adjective.Tree.Words[0] == word)
                    || word.Is(Gram.Loct) && Places.IsPlace(word)
                );
        var be = verb is { IsBe: true, IsFinite: true } && verb.Is(Gram.Past) ? Put(verb, Gram.Neut | Gram.Sing) : [];
        return
            subject is null
            && sign is not null
            && adjective.FindEarlier(word =>
                word.Is(Gram.Noun) && !word.Has(Relation.Preposition) && !word.IsLiving && !word.IsTime
            )
                is null
            ? Fix("state", sign, All(adverb, be))
            : null;
    }

    private static bool Describes(Word adjective) =>
        adjective.Right is { } next
            && (
                next.Is(Gram.Modifier)
                || !next.IsRussian
                || next.Is(Gram.Noun) && (!next.MightBe(Gram.Advb) || adjective.Head == next)
            )
        || adjective.After is { IsBoundary: true, Form: not ("." or "!" or "?") } link
            && link.After?.Is(Gram.Adjf) != false
            && adjective.Is(Relation.Agreeing)
        || adjective.Is(Relation.Agreeing)
            && adjective.Head is { } noun
            && noun.Is(Gram.Noun)
            && NounPhrase.AgreesWith(adjective, noun.Grams)
            && (noun.Index > adjective.Index || noun.Next == adjective && !noun.Is(Relation.Subject));

    // Помнят только плохое; что-то интересное.
    private static bool StandsForNoun(Word adjective) =>
        adjective.Is(Gram.Neut) && adjective.Is(Relation.Subject | Relation.Object)
        || adjective.Next?.Casing == Casing.Upper
        || adjective.MightBe(Gram.Noun) && adjective.Lemma == "дорогой"
        || adjective.FindLeft(word => word.Form.Contains('-') && word.Is(Gram.Npro)) is not null
        || adjective.Is(Relation.Subject | Relation.Object)
            && adjective.Is(Gram.Plur | Gram.Neut)
            && adjective.Near(word => word.Form is "только" or "лишь" or "не");
}
