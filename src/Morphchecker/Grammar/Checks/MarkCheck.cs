using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>Commas and dashes: by rule before a subordinate clause, and by the error model elsewhere.</summary>
internal sealed class MarkCheck : ICheck
{
    private const float LeastOdds = -2.5f;

    /// <summary>Whether a clause that needs a comma starts at this item.</summary>
    public static bool StartsClause(Item[] items, int at)
    {
        string word = items[at].Word.Key,
            next = at + 1 < items.Length ? items[at + 1].Word.Key : "";
        bool Relative(int i) => i < items.Length && items[i].Word.Key.StartsWith("котор", StringComparison.Ordinal);
        bool opens = word
            is "что"
                or "чтобы"
                or "если"
                or "когда"
                or "хотя"
                or "поскольку"
                or "где"
                or "куда"
                or "откуда"
                or "почему"
                or "зачем"
                or "но"
                or "а"
            ? next is not ("то" or "нибудь" or "либо" or "угодно" or "попало" or "ли")
            : (word, next) is ("потому", "что") or ("так", "как")
                || Relative(at)
                || (items[at].Word.Mostly(Gram.Prep) && Relative(at + 1));

        // No comma parts a conjunction from the particle, preposition or conjunction that leans on it.
        var before = items[at - 1].Word;
        return opens
            && before.IsRussian
            && !before.Mostly(Gram.Prep | Gram.Conj)
            && before.Key
                is not (
                    "не"
                    or "даже"
                    or "только"
                    or "лишь"
                    or "потому"
                    or "так"
                    or "особенно"
                    or "разве"
                    or "вот"
                    or "ну"
                    or "кое"
                    or "пока"
                )
            && !(
                Relative(at)
                && before.Mostly(Gram.Noun)
                && items[at].Word.Has(Gram.Gent)
                && items[Math.Max(0, at - 3)..at].Any(item => item.Gap == Gap.Comma)
            );
    }

    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        var own = sentence.Items[item].Gap;
        if (
            item == 0
            || (
                own == Gap.None
                    ? !sentence.AreSpaced(item - 1)
                    : sentence.Token(item - 1).End == sentence.Token(item).Start - 1
            )
        )
        {
            return;
        }

        var row = scores[item].Slice(ErrorModel.Mark, 3);
        for (var gap = Gap.None; gap <= Gap.Dash; gap++)
        {
            float odds = row[(int)gap] - row[(int)own];
            bool ruled =
                gap == Gap.Comma && own == Gap.None && odds > 2 * LeastOdds && StartsClause(sentence.Items, item);
            bool certain =
                gap == Gap.None && own == Gap.Comma && odds > 2 * LeastOdds && EndsOpening(sentence.Items, item);
            if (
                gap != own
                && (odds > LeastOdds || ruled || certain)
                && (own != Gap.Dash || gap == Gap.Comma)
                && IsBetweenWords(sentence, item)
            )
            {
                sentence.Proposals.Add(
                    new ModelProposal(Repair.Mark, item, item)
                    {
                        Gap = gap,
                        Odds = odds,
                        IsRuled = ruled,
                        Floor = certain ? ModelProposal.Certain : 0,
                    }
                );
            }
        }
    }

    // English sets off an opening time or place from the subject. Russian does not, unless an aside follows (…, я думаю, …).
    private static bool EndsOpening(Item[] items, int at) =>
        at <= 4
        && items[at].Word.Mostly(Gram.Nomn)
        && items[at].Word.Mostly(Gram.Npro)
        && items[at].Word.Has(Gram.Person)
        && !items.Skip(at + 1).Take(4).Any(item => item.Gap != Gap.None)
        && items[at - 1].Word.Parses is [var last, ..]
        && (
            at == 1
                ? items[0].Word.Key
                    is "вчера"
                        or "сегодня"
                        or "завтра"
                        or "сейчас"
                        or "потом"
                        or "утром"
                        or "вечером"
                        or "летом"
                        or "зимой"
                        or "обычно"
                        or "иногда"
                : items[0].Word.Key is "в" or "во" or "на" or "после"
                    && items[1..(at - 1)].All(item => item.Word.Has(Gram.Modifier) || !item.Word.IsRussian)
                    && (
                        last.Has(Gram.Geox)
                        || last.Lemma
                            is "год"
                                or "месяц"
                                or "неделя"
                                or "день"
                                or "век"
                                or "детство"
                                or "школа"
                                or "университет"
                                or "город"
                                or "страна"
                    )
        );

    private static bool IsBetweenWords(Sentence sentence, int item) =>
        (sentence.IsWord(item) || sentence.IsWord(item - 1))
        && sentence.Items[item].Word.Key is [var first, ..]
        && (char.IsLetterOrDigit(first) || first is '«' or '"')
        && sentence.Items[item - 1].Word.Key is [.., var last]
        && (char.IsLetterOrDigit(last) || last is '»' or '"' or ')' or '%');
}
