using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Diagnosis;

/// <summary>What explanations say of a form: its name, and a common word that is inflected in the same way.</summary>
internal sealed class ModelWords(Resources resources) : IResource<ModelWords>
{
    private const int CachedNames = 1 << 10;

    private readonly string[] lemmas = Tables.Words("model-words");
    private readonly BoundedCache<Message> names = new(CachedNames);

    public static ModelWords Load(Resources resources) => new(resources);

    public static string Shown(Parse form) => form.Has(Gram.Proper) ? Capitals.Title(form.Word) : form.Word;

    /// <summary>The lemma as a learner knows it: the dictionary lists третий under три.</summary>
    public static string LemmaOf(Parse form)
    {
        var lemma = form.Lexeme.Citation;
        bool isOrdinal = form.Has(Gram.Adjf) && lemma.Has(Gram.Numr);
        return Shown(isOrdinal ? Target.Find(form.Lexeme, Gram.Adjf | Gram.Nomn) ?? lemma : lemma);
    }

    /// <summary>The name of the forms, as it stands after "in".</summary>
    public Message NameOf(Parse[] forms)
    {
        Span<char> cells = stackalloc char[forms.Length];
        for (int i = 0; i < forms.Length; i++)
        {
            cells[i] = (char)forms[i].Cell;
        }

        return names.Get(cells, Name);
    }

    /// <summary>The same form of a word that changes the same letters to get it, or null when none is listed.</summary>
    public Parse? Like(Target form)
    {
        string word = form.Right.Word;
        int shared = word.AsSpan().CommonPrefixLength(form.Lemma);

        // The vowel that ends a noun is part of what the model must show: полем is no model for селом.
        shared -= form.Has(Gram.Noun) && shared == form.Lemma.Length && Letters.IsVowel(form.Lemma[^1]) ? 1 : 0;
        var dropped = form.Lemma.AsSpan(shared);
        foreach (string lemma in word == form.Lemma ? [] : lemmas)
        {
            if (
                lemma.Length > dropped.Length
                && lemma.AsSpan().EndsWith(dropped)
                && KindOf(lemma[^(dropped.Length + 1)]) == KindOf(shared > 0 ? word[shared - 1] : ' ')
                && !form.Lemma.EndsWith(lemma, StringComparison.Ordinal)
                && !lemma.EndsWith(form.Lemma, StringComparison.Ordinal)
                && Reading(string.Concat(lemma.AsSpan(..^dropped.Length), word.AsSpan(shared)), lemma, form)
                    is { } model
            )
            {
                return model;
            }
        }

        return null;
    }

    private static bool AreOfOneClass(VerbStems a, VerbStems b) =>
        (a.IsSecond, a.IsLikeChitat, a.IsAvat, a.IsOva) == (b.IsSecond, b.IsLikeChitat, b.IsAvat, b.IsOva);

    // Letters of one kind take the same endings.
    private static char KindOf(char letter) =>
        letter switch
        {
            'ж' or 'ш' or 'ч' or 'щ' => 'ш',
            'г' or 'к' or 'х' => 'к',
            'ц' or 'и' or 'ь' => letter,
            _ => Letters.IsVowel(letter) ? 'а' : 'т',
        };

    // Where a masculine and a neuter adjective are alike, naming both only lengthens the name.
    private Message Name(string cells)
    {
        Gram[] all = [.. cells.Select(cell => resources.Paradigms.Cells[cell])];
        bool genderless = all.Any(cell => cell.Has(Gram.Neut)) && all.Any(cell => cell.Has(Gram.Masc));
        var named = all.Select(cell => genderless ? cell & ~Gram.Gender : cell)
            .Select(cell => cell.Has(Gram.Prtf) ? (cell & ~(Gram.Prtf | Gram.Tense)) | Gram.Adjf : cell);
        return FormNames.Of(named.OrderBy(cell => cell & Gram.Case), NameCase.Prepositional);
    }

    private Parse? Reading(string word, string lemma, Target form)
    {
        foreach (var reading in resources.Frequencies.Of(word).IsAttested ? resources.Dictionary.Analyze(word) : [])
        {
            if (
                reading.Cell == form.Parse.Cell
                && Target.IsUsual(reading.Grams)
                && !reading.Has(Gram.Proper)
                && !reading.Grams.Clashes(form.Parse.Grams, Gram.Gender)
                && !(reading.Has(Gram.Grnd) && reading.Has(Gram.Perf) != form.Has(Gram.Perf))
                && reading.Suffix.Contains('ё') == form.Parse.Suffix.Contains('ё')
                && Letters.Fold(reading.Lemma) == lemma
                && (!form.Is(FormClass.Verbal) || AreOfOneClass(form.Verb, new Target(resources, reading).Verb))
            )
            {
                return reading;
            }
        }

        return null;
    }
}

internal static class ModelWordsResource
{
    extension(Resources resources)
    {
        public ModelWords ModelWords => resources.Get<ModelWords>();
    }
}
