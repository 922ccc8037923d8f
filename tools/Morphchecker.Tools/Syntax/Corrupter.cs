using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tools.Syntax;

/// <summary>Puts learners' errors into right sentences, and keeps their trees.</summary>
internal sealed class Corrupter
{
    private const double VerbErrorsPerFormError = 0.5;
    private const double FewErrors = 1.5;
    private const double HighestRate = 0.3;

    // A speller's guess at a non-word has a wrong ending about half the time.
    private const double GuessedWhenRight = 0.012;
    private const double GuessedWhenWrong = 0.1;
    private const int ShortestGuessed = 4;

    private const double Chat = 0.03;
    private const double Disordered = 0.08;
    private const int ShortestDisordered = 6;

    private readonly FormErrors forms;
    private readonly PrepositionErrors prepositions;

    public Corrupter(Resources resources, Confusions confusions, ItemCorpus corpus)
    {
        forms = new FormErrors(resources, confusions, corpus);
        prepositions = new PrepositionErrors(confusions, forms, corpus);
    }

    public List<Draft> Corrupt(TreeWord[] sentence, Random random)
    {
        var words = Draft.Of(sentence);
        double few = Math.Min(HighestRate, FewErrors / words.Count);
        double rate = random.Draw([(0, 0.12), (few, 0.55), (HighestRate / 2, 0.25), (HighestRate, 0.08)]);
        for (int i = words.Count - 1; i >= 0; i--)
        {
            if (rate > 0 && random.Chance(rate * forms.Proneness(words, words[i])))
            {
                forms.ChangeForm(words, words[i], random);
            }
            else if (VerbChoices.Applies(words[i].Form) && random.Chance(rate * VerbErrorsPerFormError))
            {
                forms.ChangeVerb(words[i], random);
            }
        }

        prepositions.Change(words, rate, random);
        MarkErrors.Change(words, random);
        words.ForEach(word => Doubt(word, random));
        Roughen(words, random);
        return words;
    }

    private static void Doubt(Draft word, Random random)
    {
        double chance = word.Item.Word == word.Form ? GuessedWhenRight : GuessedWhenWrong;
        if (word.Form.IsRussian && word.Form.Key.Length >= ShortestGuessed && random.Chance(chance))
        {
            word.Item = word.Item with { IsDoubtful = true };
        }
    }

    // Noise that is not to be corrected. It keeps a model calm on chat, and on lost or misplaced words.
    private static void Roughen(List<Draft> words, Random random)
    {
        if (random.Chance(Chat) && words.Exists(word => word.Form.IsRussian))
        {
            words.RemoveAll(word => !word.Form.IsRussian && !char.IsLetterOrDigit(word.Form.Key.FirstOrDefault()));
            words.ForEach(word => word.Item = word.Item with { Casing = Casing.Lower, Gap = Gap.None });
        }
        else if (words.Count >= ShortestDisordered && random.Chance(Disordered))
        {
            Disorder(words, random.Next(1, words.Count - 2), random);
        }
    }

    private static void Disorder(List<Draft> words, int at, Random random)
    {
        if (words.GetRange(at, 2).Exists(word => word.Gap != Gap.None || word.Form.Mostly(Gram.Prep)))
        {
            return;
        }

        if (random.Next(2) == 0)
        {
            words.RemoveAt(at);
        }
        else
        {
            words.Reverse(at, 2);
        }
    }
}
