using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Tools.Grammar;

/// <summary>An item of a corrupted sentence, with what would put it right.</summary>
internal record struct Corrupted(
    Item Item,
    WordProfile Form,
    Gap Gap,
    int Preposition = ErrorModel.KeepPreposition,
    int Verb = ErrorModel.KeepVerb
);

/// <summary>Puts artificial errors into native sentences, drawn from the learners' confusions.</summary>
internal sealed class Corrupter(Resources resources, Confusions confusions, ItemCorpus corpus, Random random)
{
    public List<Corrupted> Corrupt(Item[] sentence)
    {
        List<Corrupted> items = [.. sentence.Select(item => new Corrupted(item, item.Word, item.Gap))];
        double rate = random.Next(10) switch
        {
            0 => 0,
            < 6 => Math.Min(0.3, 1.5 / items.Count),
            < 9 => 0.17,
            _ => 0.3,
        };
        for (int i = items.Count - 1; i >= 0; i--)
        {
            if (Chance(rate))
            {
                ChangeForm(items, i);
            }
            else if (VerbChoices.Applies(items[i].Form) && Chance(rate / 2))
            {
                ChangeVerb(items, i);
            }

            if (
                Chance(items[i].Item.Word == items[i].Form ? 0.012 : 0.08)
                && items[i].Form.IsRussian
                && items[i].Form.Key.Length > 3
            )
            {
                items[i] = items[i] with { Item = items[i].Item with { IsDoubtful = true } };
            }
        }

        for (int i = items.Count - 2; i >= 0; i--)
        {
            ChangePreposition(items, i, rate);
        }

        ChangeMarks(items);
        Roughen(items);
        return items;
    }

    /// <summary>A wrong form of the word, or null when it has no other.</summary>
    public Parse? WrongForm(WordProfile word, Func<Parse, bool>? allowed = null)
    {
        var choices = resources
            .FormChoices.Of(word)
            .FindAll(c => c.From.Lexeme == word.Parses[0].Lexeme && allowed?.Invoke(c.To) != false);
        if (choices.Count == 0)
        {
            return null;
        }

        var own = Array.FindAll(word.Parses, p => p.Lexeme == word.Parses[0].Lexeme);
        int cell = own[random.Next(2) == 0 ? 0 : random.Next(own.Length)].Cell;
        return choices[Draw(choices.Count, i => confusions.Form(cell, choices[i].To.Cell))].To;
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    private int Draw(int count, Func<int, float> weight)
    {
        double left = Enumerable.Range(0, count).Sum(weight) * random.NextDouble();
        int i = 0;
        while (i < count - 1 && (left -= weight(i)) > 0)
        {
            i++;
        }

        return i;
    }

    private void Write(List<Corrupted> items, int i, string word) =>
        items[i] = items[i] with { Item = items[i].Item with { Word = corpus.Profile(word) } };

    private void ChangeForm(List<Corrupted> items, int at, Gram cases = Gram.None)
    {
        var word = items[at].Form;
        if (
            items[at].Item.Word != word
            || WrongForm(
                word,
                cases == Gram.None ? null : p => p.Has(cases) && !p.Grams.Clashes(word.Parses[0].Grams, Gram.Number)
            )
                is not { } wrong
        )
        {
            return;
        }

        Write(items, at, wrong.Word);

        // A wrong case usually takes the whole noun phrase with it.
        bool whole = wrong.Has(Gram.Noun) && Chance(cases == Gram.None ? 0.45 : 0.9);
        for (
            int i = at - 1;
            whole && i >= 0 && items[i].Form.Mostly(Gram.Modifier) && items[i + 1].Gap == Gap.None;
            i--
        )
        {
            var agreeing = items[i]
                .Form.Parses[0]
                .Lexeme.Forms.Where(p =>
                    p.Has(Gram.Modifier)
                    && !p.Has(Gram.Variant | Gram.Substandard)
                    && ((p.Grams ^ items[i].Form.Parses[0].Grams) & (Gram.Supr | Gram.Pssv | Gram.Tense)) == 0
                    && Agreement.Holds(p.Grams, wrong.Grams)
                );
            Write(items, i, agreeing.Select(p => p.Word).FirstOrDefault(items[i].Form.Key));
        }
    }

    private void ChangeVerb(List<Corrupted> items, int at)
    {
        bool aspect = Chance(0.65);
        var verb = items[at].Form.Parses[0];
        foreach (
            var other in (
                aspect ? resources.VerbChoices.OtherAspect(verb) : resources.VerbChoices.OtherVoice(verb)
            ).Take(1)
        )
        {
            var written = corpus.Profile(other.Word);
            if (written.Usage.IsAttested && VerbChoices.Applies(written))
            {
                items[at] = items[at] with
                {
                    Item = items[at].Item with { Word = written },
                    Form = written,
                    Verb = aspect ? ErrorModel.OtherAspect : ErrorModel.OtherVoice,
                };
            }
        }
    }

    private void ChangePreposition(List<Corrupted> items, int at, double rate)
    {
        var (here, next) = (items[at], items[at + 1]);
        int right = Prepositions.Number(here.Form.Key);
        bool startsPhrase =
            next.Form.Mostly(Gram.Nominal | Gram.Adjf)
            && !here.Form.Mostly(Gram.Prep | Gram.Modifier | Gram.Numr)
            && here.Form.IsRussian;
        if (
            next.Preposition != ErrorModel.KeepPreposition
            || !next.Form.IsRussian
            || !(right >= 0 ? Chance(rate * 0.7) : startsPhrase && Chance(rate * 0.1))
        )
        {
            return;
        }

        int wrong = Draw(16, i => confusions.Preposition(right, i - 1)) - 1;
        int noun = items.FindIndex(at + 1, item => !item.Form.Mostly(Gram.Modifier));
        if (noun > 0 && items[noun].Form.Mostly(Gram.Nominal) && Chance(0.6))
        {
            var cases =
                wrong < 0
                    ? Gram.Accs | Gram.Gent | Gram.Datv | Gram.Ablt
                    : Prepositions.Cases(Prepositions.Confused[wrong]);
            ChangeForm(items, noun, cases);
            next = items[at + 1];
        }

        var written =
            wrong < 0 ? null : corpus.Profile(Prepositions.Before(Prepositions.Confused[wrong], next.Item.Word.Key));
        if (written is null)
        {
            var casing = at == 0 && here.Item.Casing == Casing.Title ? Casing.Title : next.Item.Casing;
            items[at + 1] = next with
            {
                Item = next.Item with { Gap = here.Gap, Casing = casing },
                Gap = here.Gap,
                Preposition = ErrorModel.Preposition + right,
            };
            items.RemoveAt(at);
        }
        else if (right >= 0)
        {
            items[at] = here with
            {
                Item = here.Item with { Word = written },
                Form = written,
                Preposition = ErrorModel.Preposition + right,
            };
        }
        else
        {
            items[at + 1] = next with { Item = next.Item with { Gap = Gap.None }, Gap = Gap.None };
            items.Insert(
                at + 1,
                new Corrupted(new Item(written, Casing.Lower, next.Gap), written, next.Gap, ErrorModel.DropPreposition)
            );
        }
    }

    private void ChangeMarks(List<Corrupted> items)
    {
        double loss = random.Next(20) switch
            {
                < 7 => 0,
                < 14 => 0.2,
                < 18 => 0.5,
                _ => 1,
            },
            extra = Chance(0.4) ? 0.03 : 0;
        for (int i = 1; i < items.Count; i++)
        {
            var word = items[i].Form;

            // Needless commas cluster before conjunctions and where a phrase ends.
            double lure =
                word.Mostly(Gram.Conj | Gram.Prnt) || items[i - 1].Form.Has(Gram.Prnt) ? 5
                : items[i - 1].Form.Mostly(Gram.Prep) ? 0.05
                : word.Mostly(Gram.Prep | Gram.Verb | Gram.Npro) ? 1.3
                : 0.5;
            var gap = items[i].Gap switch
            {
                Gap.None => word.IsRussian && Chance(extra * lure)
                    ? Chance(0.08)
                        ? Gap.Dash
                        : Gap.Comma
                    : Gap.None,
                Gap.Dash => Chance(loss)
                    ? Chance(0.2)
                        ? Gap.Comma
                        : Gap.None
                    : Gap.Dash,
                _ => Chance(loss) ? Gap.None : Gap.Comma,
            };
            items[i] = items[i] with { Item = items[i].Item with { Gap = gap } };
        }
    }

    // Noise that is not to be corrected: it keeps the model calm on chat without capitals, and on lost or misplaced words.
    private void Roughen(List<Corrupted> items)
    {
        if (Chance(0.03) && items.Count(item => item.Form.IsRussian) > 1)
        {
            items.RemoveAll(item => !item.Form.IsRussian && !char.IsLetterOrDigit(item.Form.Key.FirstOrDefault()));
            for (int i = 0; i < items.Count; i++)
            {
                items[i] = items[i] with { Item = items[i].Item with { Casing = Casing.Lower, Gap = Gap.None } };
            }
        }
        else if (
            Chance(0.08)
            && items.Count > 5
            && random.Next(1, items.Count - 2) is var at
            && !items[at].Form.Mostly(Gram.Prep)
            && items[at].Gap == Gap.None
            && items[at + 1].Gap == Gap.None
        )
        {
            if (Chance(0.5))
            {
                items.RemoveAt(at);
            }
            else if (!items[at + 1].Form.Mostly(Gram.Prep))
            {
                (items[at], items[at + 1]) = (items[at + 1], items[at]);
            }
        }
    }
}
