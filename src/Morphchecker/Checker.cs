using System.Text;
using Morphchecker.Grammar;
using Morphchecker.Morphemes;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Spellers;

namespace Morphchecker;

/// <summary>Finds, explains and corrects errors in Russian words and texts. It is immutable and thread-safe; keep one and reuse it.</summary>
public sealed class Checker
{
    private readonly WordChecker words;

    /// <summary>Creates a checker. Resources load when they are first needed.</summary>
    /// <exception cref="MorphcheckerException">A file that the options name cannot be read, or a rule id is unknown.</exception>
    public Checker(CheckerOptions? options = null)
        : this(options ?? new CheckerOptions(), null) { }

    private Checker(CheckerOptions options, WordChecker? shared)
    {
        Options = options;
        Splitter = new WordSplitter(
            shared is null && options.MorphemesPath is { } path ? KuznetsovaDictionary.Load(path) : null
        );
        words = shared ?? CreateWordChecker(options, options.MorphemesPath is null ? null : Splitter);
        var disabled = new HashSet<string>();
        foreach (string name in options.DisabledRules)
        {
            disabled.UnionWith(
                Grammar.Rules.Named(name).Any()
                    ? Grammar.Rules.Named(name).Select(rule => rule.Id)
                    : throw new MorphcheckerException($"{name}: no such rule; `morphcheck rules` lists them")
            );
        }

        Texts = new TextChecker(words, options, disabled);
    }

    /// <summary>The settings it was made with.</summary>
    public CheckerOptions Options { get; }

    /// <summary>Every rule, described in the language of the options.</summary>
    public IReadOnlyList<RuleInfo> Rules =>
        [
            .. Grammar.Rules.All.Select(rule => new RuleInfo
            {
                Id = rule.Id,
                Type = rule.Type,
                Description = Options.Language == Language.Russian ? rule.Russian : rule.English,
            }),
        ];

    internal TextChecker Texts { get; }

    private WordSplitter Splitter { get; }

    /// <summary>Whether a word can be right in some context. Numbers, addresses and Latin words count as right.</summary>
    public bool IsCorrect(string word) => FirstWrong(word).Verdict == Verdict.Right;

    /// <summary>Judges one word out of context, and says what may have been meant.</summary>
    /// <param name="word">The word.</param>
    /// <param name="top">The most suggestions to give.</param>
    public WordResult Suggest(string word, int top = 5) => Suggest(word, top, null);

    /// <summary>Compares a word with its correction.</summary>
    public WordDiagnosis Diagnose(string original, string correction)
    {
        ArgumentNullException.ThrowIfNull(correction);
        var fault = Diagnoser.Find(original, correction);
        var (typed, right) = FaultMorphs.Of(Letters.Key(original), Letters.Key(correction), fault);
        bool wrong =
            original != correction
            && (
                !IsCorrect(original)
                || (Letters.Key(original) != Letters.Key(correction) && WordDetector.IsDoubtful(original))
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

    /// <summary>Finds the errors in a text of any length.</summary>
    public CheckResult Check(string text, CancellationToken cancellation = default)
    {
        var findings = new List<Finding>();
        var notice = new LanguageNotice();
        int offset = 0;
        foreach (string block in text.Length < Blocks.Size ? [text] : Blocks.Read(new StringReader(text)))
        {
            cancellation.ThrowIfCancellationRequested();
            var scan = Texts.Scan(block);
            notice.Add(scan);
            findings.AddRange(
                Texts
                    .Check(block, scan, tokenized: false, cancellation)
                    .Select(finding => finding with { Offset = finding.Offset + offset })
            );
            offset += block.Length;
        }

        return new CheckResult { Findings = findings, Notice = notice.Text(Options.Language) };
    }

    /// <summary>The text with the confident corrections applied, and every other character as it was.</summary>
    public string Correct(string text, CancellationToken cancellation = default) =>
        Apply(text, Check(text, cancellation).Findings);

    internal static string Apply(string text, IEnumerable<Finding> findings)
    {
        var result = new StringBuilder(text.Length);
        int done = 0;
        foreach (var finding in findings.Where(finding => finding.IsConfident))
        {
            result.Append(text, done, finding.Offset - done).Append(finding.Suggestions[0]);
            done = finding.Offset + finding.Length;
        }

        return result.Append(text, done, text.Length - done).ToString();
    }

    /// <summary>The morphs behind a finding of Morphology; null for any other.</summary>
    internal WordDiagnosis? DiagnosisOf(Finding finding) =>
        finding is { Type: ErrorType.Morphology, Suggestions: [var best, ..] } ? Diagnose(finding.Text, best) : null;

    /// <summary>A checker with another language, level or set of rules. It shares this one's dictionaries and caches, so the options for those must be the same.</summary>
    internal Checker With(CheckerOptions options) => new(options, words);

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
        var corrections = trace is null ? words.Correct(typed, verdict) : words.Correct(typed, verdict, trace);
        var suggestions = new Suggestion[Math.Min(top, corrections.Length)];
        for (int i = 0; i < suggestions.Length; i++)
        {
            var (right, probability, fault) = corrections[i];
            suggestions[i] = new Suggestion
            {
                Word = string.Concat(word.AsSpan(0, token.Start).TrimStart(), right, word.AsSpan(token.End).TrimEnd()),
                Type = fault.Type,
                Subtype = fault.Subtype,
                Score = Math.Round(probability, 4),
                Explanation = Explanations.Of(fault, right, Options.Language),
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

    private static WordChecker CreateWordChecker(CheckerOptions options, WordSplitter? splitter)
    {
        var user = options.UserWords.Count == 0 ? UserWords.None : new UserWords(options.UserWords);
        var hunspell = options.HunspellPath is null ? null : LoadHunspell(options.HunspellPath);
        var corrector = new Lazy<WordCorrector>(() => new WordCorrector(WordModel.Instance, user, hunspell, splitter));
        return new WordChecker(new WordDetector(user, hunspell, options.StrictYo), _ => corrector.Value);
    }

    // Kept apart so that the Hunspell assembly loads only when it is asked for.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static HunspellSpeller LoadHunspell(string path) => new(path);

    private (Token Token, Verdict Verdict) FirstWrong(string word)
    {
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
