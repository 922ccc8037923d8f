using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Checks;

/// <summary>A name or the start of a sentence without a capital, and a month, a day or a nationality with one.</summary>
/// <param name="linesAreSentences">Whether a line is known to start a sentence. In ordinary text it may be the rest of a wrapped one.</param>
internal sealed class CapitalCheck(bool linesAreSentences) : ICheck
{
    public void Propose(Sentence sentence, int item, SequenceScores scores)
    {
        var (word, casing, _, doubtful) = sentence.Items[item];
        if (doubtful || !sentence.IsWord(item))
        {
            return;
        }

        if (
            casing == Casing.Lower
            && (
                StartsSentence(sentence, item)
                || (word.Usage.IsAlwaysCapitalised && word.Usage.Cost < 15.5f && word.Mostly(Gram.Proper))
            )
        )
        {
            sentence.Proposals.Add(
                new ModelProposal(Repair.Capital, item, item + 1, word.Key)
                {
                    IsRuled = StartsSentence(sentence, item),
                    Support = 1,
                }
            );
        }
        else if (
            casing == Casing.Title
            && item > 0
            && sentence.IsWord(item - 1)
            && sentence.Items[item - 1].Casing == Casing.Lower
            && word.Usage is { IsName: false, Cost: < 14 }
            && !word.Has(Gram.Proper & ~Gram.Surn)
            && (item + 1 == sentence.Items.Length || sentence.Items[item + 1].Casing == Casing.Lower)
            && IsCapitalisedElsewhere(word.Parses)
        )
        {
            sentence.Proposals.Add(new ModelProposal(Repair.Capital, item, item + 1, word.Key) { Support = -1 });
        }
    }

    /// <summary>Whether the item opens its sentence, given that it has no capital to say so.</summary>
    public bool StartsSentence(Sentence sentence, int item) =>
        item == 0
            ? linesAreSentences
                && sentence.Items[0].Gap == Gap.None
                && sentence.Items[^1].Word.Key is "." or "!" or "?"
                && sentence.Items.Length > 3
                && sentence.Items[1].Word.Key is not (")" or ".")
            : item > 1
                && sentence.Items[item - 1].Word.Key == "."
                && sentence.AreSpaced(item - 1)
                && sentence.IsWord(item - 2)
                && sentence.Items[item - 2].Word is { IsKnown: true, Key.Length: > 3 } last
                && !last.Has(Gram.Abbr)
                && !SentenceSplitter.IsAbbreviation(last.Key);

    // What English or German would capitalise.
    private static bool IsCapitalisedElsewhere(Parse[] parses) =>
        parses is [var parse, ..]
        && parse.Lemma is var lemma
        && (
            lemma
            is [.., 'с' or 'ц', 'к', 'и', 'й']
                or [.., 'а' or 'я', 'н', 'и', 'н']
                or [.., 'н', 'е', 'ц']
                or "январь"
                or "февраль"
                or "март"
                or "апрель"
                or "май"
                or "июнь"
                or "июль"
                or "август"
                or "сентябрь"
                or "октябрь"
                or "ноябрь"
                or "декабрь"
                or "понедельник"
                or "вторник"
                or "среда"
                or "четверг"
                or "пятница"
                or "суббота"
                or "воскресенье"
                or "немец"
                or "француз"
                or "я"
        );
}
