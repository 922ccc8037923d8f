using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tools.Syntax;

/// <summary>Replaces, drops and adds prepositions as learners do. The noun's case often follows.</summary>
internal sealed class PrepositionErrors(Confusions confusions, FormErrors forms, ItemCorpus corpus)
{
    private const int None = Confusions.NoPreposition;
    private const Gram BareCases = Gram.Accs | Gram.Gent | Gram.Datv | Gram.Ablt;

    // As shares of the rate of wrong forms.
    private const double WrongOrMissing = 0.7;
    private const double Needless = 0.15;

    private const double CaseFollows = 0.6;

    private static readonly byte CaseLabel = TreeWord.NumberOf(Label.Named("case"));

    public void Change(List<Draft> words, double rate, Random random)
    {
        for (int at = words.Count - 1; at > 0; at--)
        {
            var (before, word) = (words[at - 1], words[at]);
            if (word.Preposition != Remedy.KeepPreposition || !word.Form.IsRussian)
            {
                continue;
            }

            if (Prepositions.Number(before.Form.Key) is >= 0 and var right)
            {
                if (Prepositions.Number(word.Form.Key) == None && random.Chance(rate * WrongOrMissing))
                {
                    Replace(words, at - 1, right, random);
                }
            }
            else if (random.Chance(rate * Needless) && BareNounFrom(words, at) is { } noun)
            {
                Add(words, at, noun, random);
            }
        }
    }

    /// <summary>The governed noun without a preposition whose phrase starts here.</summary>
    private static Draft? BareNounFrom(List<Draft> words, int at)
    {
        var noun = words[at].Is(Relation.Agreeing | Relation.Numeral) ? words[at].Head! : words[at];
        bool governed = noun.Is(Relation.Governed) && noun.Right.Grams.Has(Gram.Nominal);
        return governed && !words.Take(at).Any(word => word.Head == noun) ? noun : null;
    }

    private void Replace(List<Draft> words, int at, int right, Random random)
    {
        var (word, next) = (words[at], words[at + 1]);
        int wrong = Mistake(words, word.Is(Relation.Preposition) ? word.Head : null, right, random);
        if (wrong == None)
        {
            var casing = at == 0 && word.Item.Casing == Casing.Title ? Casing.Title : next.Item.Casing;
            next.Item = next.Item with { Gap = word.Gap, Casing = casing };
            next.Gap = word.Gap;
            next.Preposition = Remedy.Preposition(right);
            words.RemoveAt(at);
            return;
        }

        word.Form = Before(next, wrong);
        word.Item = word.Item with { Word = word.Form };
        word.Preposition = Remedy.Preposition(right);
    }

    private void Add(List<Draft> words, int at, Draft noun, Random random)
    {
        var next = words[at];
        var item = new Item(Before(next, Mistake(words, noun, None, random)), Casing.Lower, next.Gap);
        var added = new TreeWord(item, Readings: 0, Head: 0, CaseLabel);
        words.Insert(at, new Draft(added) { Head = noun, Preposition = Remedy.DropPreposition });
        next.Item = next.Item with { Gap = Gap.None };
        next.Gap = Gap.None;
    }

    /// <summary>Draws what is written for a preposition, and perhaps gives the noun a case that suits it.</summary>
    private int Mistake(List<Draft> words, Draft? noun, int right, Random random)
    {
        int wrong = random.Draw(Prepositions.Confused.Length + 1, i => confusions.Preposition(right, i - 1)) - 1;
        var cases = wrong == None ? BareCases : Prepositions.Cases(Prepositions.Confused[wrong]);
        bool fitsAlready = wrong != None && noun?.Right.Grams.Has(cases) == true;
        if (noun is not null && noun.Right.Grams.Has(Gram.Nominal) && !fitsAlready && random.Chance(CaseFollows))
        {
            forms.ChangeCase(words, noun, cases, random);
        }

        return wrong;
    }

    private WordProfile Before(Draft next, int preposition) =>
        corpus.Profile(Prepositions.Before(Prepositions.Confused[preposition], next.Item.Word.Key));
}
