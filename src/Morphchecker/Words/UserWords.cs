using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>The user's own words, each with its whole paradigm.</summary>
internal sealed class UserWords
{
    private readonly Resources resources;
    private readonly Dictionary<string, Parse[]> forms = [];
    private readonly Dictionary<(char First, int Length), List<string>> byShape = [];

    public UserWords(Resources resources, IEnumerable<string> words)
    {
        this.resources = resources;
        foreach (
            string word in words
                .SelectMany(entry => entry.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                .Select(word => Letters.Key(word))
                .Where(w => w.Length > 0)
        )
        {
            Add(word, []);
            foreach (var form in LexemesOf(word).SelectMany(lexeme => lexeme.Forms).Where(form => !form.Has(Gram.Erro)))
            {
                Add(Letters.Fold(form.Word), [form]);
            }
        }
    }

    public bool IsEmpty => forms.Count == 0;

    public bool Contains(string key) => forms.ContainsKey(key);

    public Parse[] Analyze(string key) => forms.GetValueOrDefault(key, []);

    /// <summary>The forms within two edits that start with the same letter.</summary>
    public IEnumerable<string> Near(string key) =>
        Enumerable
            .Range(key.Length - 2, 5)
            .SelectMany(length => byShape.GetValueOrDefault((key[0], length)) ?? [])
            .Where(form => EditDistance.DamerauLevenshtein(key, form) <= 2);

    // People list dictionary forms, so those readings are tried first. A listed form that is only substandard brings no others.
    private IEnumerable<Lexeme> LexemesOf(string word)
    {
        var known = resources.Dictionary.Analyze(word);
        var readings = known.Length > 0 ? known : resources.Guesser.Guess(word);
        var lemmas = Array.FindAll(readings, p => p.Word == p.Lemma && !p.Has(Gram.Fixd));
        var common = Array.FindAll(lemmas, p => !p.Has(Gram.Proper));
        return (
            common.Length > 0 ? common
            : lemmas.Length > 0 ? lemmas
            : readings.Take(1)
        ).Select(p => p.Lexeme).Distinct().Take(2);
    }

    private void Add(string key, Parse[] parses)
    {
        if (forms.TryAdd(key, []))
        {
            byShape.TryAdd((key[0], key.Length), []);
            byShape[(key[0], key.Length)].Add(key);
        }

        forms[key] = [.. forms[key], .. parses];
    }
}
