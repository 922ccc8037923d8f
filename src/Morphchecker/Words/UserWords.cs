using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words;

/// <summary>
/// The user's own words, each with its whole paradigm. As in Hunspell's personal lists, word/model inflects like the
/// model, and *word forbids a word.
/// </summary>
internal sealed class UserWords
{
    private const int MostEdits = 2;
    private const int MostLexemes = 2;

    /// <summary>The letters after which an ending is spelled in a way of its own.</summary>
    private static readonly string[] StemEnds = ["гкх", "жшчщ", "ц", "аеёиоуыэюяь"];

    private readonly Resources resources;
    private readonly Dictionary<string, Parse[]> forms = [];
    private readonly Dictionary<(char First, int Length), List<string>> byShape = [];
    private readonly HashSet<string> forbidden = [];

    public UserWords(Resources resources, IEnumerable<string> words)
    {
        this.resources = resources;
        foreach (string line in words)
        {
            foreach (string entry in line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            {
                Take(Letters.Key(entry));
            }
        }
    }

    public bool IsEmpty => forms.Count == 0;

    public bool ForbidsAny => forbidden.Count > 0;

    public bool Forbids(ReadOnlySpan<char> word) => ForbidsAny && forbidden.Contains(Letters.Key(word));

    public bool Contains(string key) => forms.ContainsKey(key);

    public Parse[] Analyze(string key) => forms.GetValueOrDefault(key, []);

    /// <summary>The forms within two edits that start with the same letter.</summary>
    public IEnumerable<string> Near(string key) =>
        Enumerable
            .Range(key.Length - MostEdits, (2 * MostEdits) + 1)
            .SelectMany(length => byShape.GetValueOrDefault((key[0], length)) ?? [])
            .Where(form => EditDistance.DamerauLevenshtein(key, form) <= MostEdits);

    private static bool IsLemma(Parse reading) => reading.Word == reading.Lemma;

    private static int StemEnd(string stem) => Array.FindIndex(StemEnds, letters => letters.Contains(stem[^1]));

    // The model's endings on the word's stem, when the two end alike.
    private static Lexeme? InParadigmOf(Parse model, string word)
    {
        string ending = Letters.Fold(model.Suffix.ToString());
        if (word.Length <= ending.Length || !word.EndsWith(ending, StringComparison.Ordinal))
        {
            return null;
        }

        string stem = word[..^ending.Length];
        bool spelledAlike = model.Lexeme.Stem.Length > 0 && StemEnd(stem) == StemEnd(model.Lexeme.Stem);
        return spelledAlike || model.Has(Gram.Fixd) ? model.Lexeme with { Stem = stem } : null;
    }

    private void Take(string entry)
    {
        switch (entry.Split('/', 2))
        {
            case [['*', .. var word], ..]:
                Forbid(word);
                break;
            case [[_, ..] word]:
                Accept(word, LexemesOf(word));
                break;
            case [[_, ..] word, var model]:
                Accept(word, LexemeLike(model, word) is { } lexeme ? [lexeme] : LexemesOf(word));
                break;
        }
    }

    private void Forbid(string word)
    {
        var lemmas = resources.Dictionary.Analyze(word).Where(IsLemma);
        forbidden.Add(word);
        forbidden.UnionWith(lemmas.SelectMany(lemma => lemma.Lexeme.Forms).Select(form => Letters.Fold(form.Word)));
    }

    private void Accept(string word, IEnumerable<Lexeme> lexemes)
    {
        Add(word, []);
        foreach (var form in lexemes.SelectMany(lexeme => lexeme.Forms).Where(form => !form.Has(Gram.Erro)))
        {
            Add(Letters.Fold(form.Word), [form]);
        }
    }

    // People list dictionary forms, so those readings are tried first.
    private IEnumerable<Lexeme> LexemesOf(string word)
    {
        var known = resources.Dictionary.Analyze(word);
        var readings = known.Length > 0 ? known : resources.Guesser.Guess(word);
        var lemmas = Array.FindAll(readings, reading => IsLemma(reading) && !reading.Has(Gram.Fixd));
        var common = Array.FindAll(lemmas, lemma => !lemma.Has(Gram.Proper));
        var chosen =
            common.Length > 0 ? common
            : lemmas.Length > 0 ? lemmas
            : readings.Take(1);
        return chosen.Select(reading => reading.Lexeme).Distinct().Take(MostLexemes);
    }

    private Lexeme? LexemeLike(string model, string word)
    {
        if (resources.Dictionary.Analyze(model).Where(IsLemma).ToArray() is not [var pattern, ..])
        {
            return null;
        }

        const Gram Kind = Gram.PartOfSpeech | Gram.Gender;
        return InParadigmOf(pattern, word)
            ?? resources
                .Guesser.Guess(word)
                .Where(guess => IsLemma(guess) && (guess.Grams & Kind) == (pattern.Grams & Kind))
                .Select(guess => (Lexeme?)guess.Lexeme)
                .FirstOrDefault();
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
