using System.Text;
using Morphchecker.Grammar;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Spellers;

namespace Morphchecker;

/// <summary>
/// Finds, explains and corrects errors in Russian words and texts. It is immutable and thread-safe; keep one and
/// reuse it.
/// </summary>
public sealed partial class Checker
{
    private readonly Resources resources;
    private readonly WordChecker words;

    /// <summary>Creates a checker. Resources load when they are first needed.</summary>
    /// <exception cref="MorphcheckerException">A named file cannot be read, or a rule id is unknown.</exception>
    public Checker(CheckerOptions? options = null)
        : this(options ?? new CheckerOptions(), Resources.In(options?.ResourcesPath)) { }

    internal Checker(CheckerOptions options, Resources resources)
        : this(options, resources, null) { }

    private Checker(CheckerOptions options, Resources resources, WordChecker? shared)
    {
        ArgumentNullException.ThrowIfNull(options.UserWords);
        ArgumentNullException.ThrowIfNull(options.DisabledRules);
        this.resources = resources;
        Options = options;
        Splitter = new WordSplitter(
            resources,
            shared is null && options.MorphemesPath is { } path ? KuznetsovaDictionary.Load(path) : null
        );
        words = shared ?? CreateWordChecker(options, options.MorphemesPath is null ? null : Splitter);
        var disabled = new HashSet<string>();
        foreach (string name in options.DisabledRules)
        {
            var ids = RuleBook.Named(name);
            if (ids.Length == 0)
            {
                throw new MorphcheckerException(new Message("sentence.unknown-rule", ("name", name)));
            }

            disabled.UnionWith(ids.Select(id => id.Name));
        }

        Texts = new TextChecker(resources, words, options, disabled);
    }

    /// <summary>The settings it was made with.</summary>
    public CheckerOptions Options { get; }

    /// <summary>Every rule, described in the language of the options.</summary>
    public IReadOnlyList<RuleInfo> Rules =>
        [
            .. RuleBook
                .Ids()
                .Select(rule => new RuleInfo
                {
                    Id = rule.Name,
                    Type = rule.Type,
                    Description = rule.Description.In(Options.Language),
                }),
        ];

    internal Resources Resources => resources;

    internal WordChecker Words => words;

    internal TextChecker Texts { get; }

    private WordSplitter Splitter { get; }

    /// <summary>Finds the errors in a text of any length.</summary>
    public CheckResult Check(string text, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var findings = new List<Finding>();
        var notice = new LanguageNotice();
        int offset = 0;
        foreach (string block in text.Length < Blocks.Size ? [text] : Blocks.Read(new StringReader(text)))
        {
            cancellation.ThrowIfCancellationRequested();
            var scan = Texts.Scan(block);
            notice.Add(scan);
            findings.AddRange(
                Texts.Check(block, scan, tokenized: false, cancellation).Select(finding => Moved(finding, offset))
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

    /// <summary>
    /// A checker with another language, level or set of rules. It shares this one's dictionaries and caches, so the
    /// options for those must be the same.
    /// </summary>
    internal Checker With(CheckerOptions options) => new(options, resources, words);

    private static Finding Moved(Finding finding, int by) =>
        finding with
        {
            Offset = finding.Offset + by,
            Cause = finding.Cause is { } cause ? cause with { Offset = cause.Offset + by } : null,
        };
}
