using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Spellers;

namespace Morphchecker;

// One word at a time.
public sealed partial class Checker
{
    /// <summary>Whether a word can be right in some context. Numbers, addresses and Latin words are.</summary>
    public bool IsCorrect(string word) => FirstWrong(word).Verdict == Verdict.Right;

    /// <summary>Judges one word out of context, and says what may have been meant.</summary>
    /// <param name="word">The word.</param>
    /// <param name="top">The most suggestions to give.</param>
    public WordResult Suggest(string word, int top = 5) => Suggest(word, top, null);

    /// <summary>Compares a word with its correction.</summary>
    public WordDiagnosis Diagnose(string original, string correction)
    {
        ArgumentNullException.ThrowIfNull(original);
        ArgumentNullException.ThrowIfNull(correction);
        var fault = resources.Diagnoser.Find(original, correction);
        var (typed, right) = resources.FaultMorphs.Of(Letters.Key(original), Letters.Key(correction), fault);
        bool wrong =
            original != correction
            && (
                !IsCorrect(original)
                || (Letters.Key(original) != Letters.Key(correction) && WordDetector.IsDoubtful(resources, original))
            );
        Morph[] before = MorphNotation.Restore(original, typed),
            after = MorphNotation.Restore(correction, right);
        return new WordDiagnosis
        {
            Type = wrong ? fault.Type : null,
            Subtype = wrong ? fault.Subtype : null,
            Explanation = wrong ? Explanations.Of(fault, correction, Options.Language) : null,
            Original = before,
            Correction = after,
            Faulty = FaultMorphs.Faulty(before, after),
            Mended = FaultMorphs.Faulty(after, before),
        };
    }

    /// <summary>The morphs behind a finding of Morphology; null for any other.</summary>
    internal WordDiagnosis? DiagnosisOf(Finding finding) =>
        finding is { Type: ErrorType.Morphology, Suggestions: [var best, ..] } ? Diagnose(finding.Text, best) : null;

    internal WordResult Suggest(string word, int top, Trace? trace)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(top);
        var (token, verdict) = FirstWrong(word);
        if (verdict == Verdict.Right)
        {
            return new WordResult { Word = word, Correct = true };
        }

        string typed = word.Substring(token.Start, token.Length);
        trace?.Add("morphemes", [MorphNotation.Format(Splitter.Split(Letters.Key(typed)))]);

        // Words that are asked about seldom repeat, and keeping their analyses costs more than it saves.
        var corrections = words.Correct(typed, verdict, trace);
        var suggestions = new Suggestion[Math.Min(top, corrections.Length)];
        for (int i = 0; i < suggestions.Length; i++)
        {
            var (right, probability, fault) = corrections[i];
            var explanation = Explanations.Of(fault, right);
            suggestions[i] = new Suggestion
            {
                Word = string.Concat(word.AsSpan(0, token.Start).TrimStart(), right, word.AsSpan(token.End).TrimEnd()),
                Type = fault.Type,
                Subtype = fault.Subtype,
                Score = Math.Round(probability, 4),
                Explanation = explanation.Rule.In(Options.Language),
                Lemma = fault.Reading is { } reading ? ModelWords.LemmaOf(reading) : null,
                Grammemes = fault.Reading?.Tag.Split(',', ' ') ?? [],
                Topics = explanation.Topics,
            };
        }

        return new WordResult
        {
            Word = word,
            Type = corrections.Length > 0 ? corrections[0].Fault.Type : ErrorType.Spelling,
            Subtype = corrections.Length > 0 ? corrections[0].Fault.Subtype : null,
            Suggestions = suggestions,
        };
    }

    private WordChecker CreateWordChecker(CheckerOptions options, WordSplitter? splitter)
    {
        var user = new UserWords(resources, options.UserWords);
        var hunspell = options.HunspellPath is null ? null : LoadHunspell(options.HunspellPath);
        var corrector = new Lazy<WordCorrector>(() =>
            new WordCorrector(resources, resources.WordModel, user, hunspell, splitter)
        );
        return new WordChecker(resources, new WordDetector(resources, user, hunspell, options.StrictYo), _ =>
            corrector.Value
        );
    }

    // Kept apart so that the Hunspell assembly loads only when it is asked for.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static HunspellSpeller LoadHunspell(string path) => new(path);

    private (Token Token, Verdict Verdict) FirstWrong(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        foreach (var token in Tokenizer.Split(word))
        {
            if (
                token.Kind == TokenKind.Word
                && words.Detector.Judge(token.In(word), inside: false) is var verdict and not Verdict.Right
            )
            {
                return (token, verdict);
            }
        }

        return default;
    }
}
