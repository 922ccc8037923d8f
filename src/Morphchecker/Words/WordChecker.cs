using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words;

/// <summary>Takes a word as it was typed to its corrections as they are to be written.</summary>
/// <param name="resources">The models.</param>
/// <param name="detector">Says which words are wrong.</param>
/// <param name="correctorFor">Gives the corrector for a folded word. Training picks one that has not seen it.</param>
internal sealed class WordChecker(Resources resources, WordDetector detector, Func<string, WordCorrector> correctorFor)
{
    private const float Sure = 0.98f;

    // A key is the verdict, as one character, and then the word: the corrections depend on both.
    private readonly BoundedCache<Correction[]> cache = new(1 << 13);

    public WordDetector Detector => detector;

    /// <summary>Gives a word the ё and the capitals that suit the one it replaces.</summary>
    public static string Dress(string word, string typed, bool strictYo)
    {
        string lower = Letters.Normalize(typed);
        int yo = word.IndexOf('ё');

        // Whoever wrote е at this place does without ё.
        bool plain =
            !strictYo
            && yo >= 0
            && !lower.Contains('ё')
            && (
                lower.ElementAtOrDefault(yo) == 'е' || lower.ElementAtOrDefault(lower.Length - word.Length + yo) == 'е'
            );
        return Capitals.Copy(typed, plain ? Letters.Fold(word) : word);
    }

    public Correction[] Correct(ReadOnlySpan<char> typed, Verdict verdict) =>
        cache.Get(string.Concat([(char)verdict], typed), key => Correct(key[1..], verdict, null));

    public Correction[] Correct(string typed, Verdict verdict, Trace? trace)
    {
        string word = Letters.Normalize(typed),
            key = Letters.Fold(word);
        if (
            verdict == Verdict.Yo
            || (
                verdict == Verdict.LookAlike
                && !Letters.HasForeignLetter(word)
                && detector.Judge(Capitals.Copy(typed, word), inside: true) is Verdict.Right
            )
        )
        {
            string[] spellings =
                verdict == Verdict.Yo
                    ?
                    [
                        .. resources
                            .Dictionary.Analyze(key)
                            .Select(parse => parse.Word)
                            .Distinct()
                            .Where(other => other != word),
                    ]
                    : [word];
            return
            [
                .. spellings.Select(right => new Correction(
                    Capitals.Copy(typed, right),
                    Sure / spellings.Length,
                    resources.Diagnoser.Find(typed, right)
                )),
            ];
        }

        // A real word that the user bans has no fault to explain or mend.
        if (detector.User.Forbids(key) && resources.Frequencies.Of(key).IsAttested)
        {
            return [];
        }

        var candidates = correctorFor(key).Rank(key, char.IsUpper(typed[0]), trace);
        candidates = [.. candidates.Where(candidate => !detector.User.Forbids(candidate.Key))];
        var corrections = new Correction[candidates.Count];
        for (int i = 0; i < corrections.Length; i++)
        {
            corrections[i] = new Correction(
                Spell(candidates[i], typed),
                candidates[i].Probability,
                candidates[i].Fault
            );
        }

        return corrections;
    }

    private string Spell(Candidate candidate, string typed)
    {
        var reading = candidate.Fault.Reading ?? (candidate.Parses is [var first, ..] ? first : null);
        string word = reading?.Word
            ?? (
                candidate.Key.Contains(' ')
                    ? string.Join(' ', candidate.Key.Split(' ').Select(key => WordDetector.WithYo(resources, key)))
                    : candidate.Key
            );
        word = Dress(word, typed, detector.StrictYo);
        return !candidate.Usage.IsAlwaysCapitalised || char.IsUpper(word[0]) ? word
            : reading?.Has(Gram.Abbr) == true || !Letters.HasVowel(word) ? word.ToUpperInvariant()
            : Capitals.Title(word);
    }
}
