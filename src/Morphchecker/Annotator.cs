using Morphchecker.Edits;
using Morphchecker.Edits.Labels;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker;

/// <summary>The settings of an <see cref="Annotator"/>.</summary>
public sealed record AnnotatorOptions
{
    /// <summary>The labels to give.</summary>
    public LabelScheme Scheme { get; init; }

    /// <summary>How neighbouring differences become edits.</summary>
    public MergeMode Merge { get; init; }

    /// <summary>Align by plain Levenshtein distance, without linguistic costs or reorderings.</summary>
    public bool Levenshtein { get; init; }

    /// <summary>The language of the reasons for labels.</summary>
    public Language Language { get; init; }

    /// <summary>A folder whose .bin files replace the shipped resources. By default, MORPHCHECKER_DATA.</summary>
    public string? ResourcesPath { get; init; }
}

/// <summary>Extracts and labels the edits between a sentence and its correction. It is thread-safe.</summary>
/// <param name="options">The settings; null for the defaults.</param>
public sealed class Annotator(AnnotatorOptions? options = null)
{
    private readonly AnnotatorOptions options = options ?? new AnnotatorOptions();
    private readonly Resources resources = Resources.In(options?.ResourcesPath);

    /// <summary>Cuts a text into the tokens that edits count.</summary>
    public static IReadOnlyList<string> Tokenize(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Tokenizer.Words(text);
    }

    /// <summary>The edits between two texts, which are cut by <see cref="Tokenize"/>.</summary>
    /// <exception cref="MorphcheckerException">The texts differ over more than 5,000 tokens.</exception>
    public IReadOnlyList<Edit> Annotate(string original, string corrected) =>
        Annotate(original, corrected, CancellationToken.None);

    /// <inheritdoc cref="Annotate(string, string)"/>
    public IReadOnlyList<Edit> Annotate(string original, string corrected, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(original);
        ArgumentNullException.ThrowIfNull(corrected);
        return Annotate(Tokenize(original), Tokenize(corrected), cancellation);
    }

    /// <summary>The edits between two tokenised sentences. Applied to the original, they give the correction.</summary>
    /// <exception cref="MorphcheckerException">The sentences differ over more than 5,000 tokens.</exception>
    public IReadOnlyList<Edit> Annotate(IReadOnlyList<string> original, IReadOnlyList<string> corrected) =>
        Annotate(original, corrected, CancellationToken.None);

    /// <inheritdoc cref="Annotate(IReadOnlyList{string}, IReadOnlyList{string})"/>
    public IReadOnlyList<Edit> Annotate(
        IReadOnlyList<string> original,
        IReadOnlyList<string> corrected,
        CancellationToken cancellation
    )
    {
        var pair = Extract(Tokens(original, nameof(original)), Tokens(corrected, nameof(corrected)), cancellation);
        return Label([pair], cancellation)[0];
    }

    /// <summary>Labels one edit, given without its sentence.</summary>
    public Edit Classify(string original, string correction)
    {
        ArgumentNullException.ThrowIfNull(original);
        ArgumentNullException.ThrowIfNull(correction);
        return Label([Whole(original, correction)])[0][0];
    }

    internal static EditedPair Whole(string original, string correction)
    {
        string[] from = Tokenizer.Words(original);
        string[] to = Tokenizer.Words(correction);
        return new EditedPair(from, to, [new EditSpan(0, from.Length, 0, to.Length)]);
    }

    internal EditedPair Extract(string[] original, string[] corrected, CancellationToken cancellation = default)
    {
        var steps = resources.Aligner.Align(original, corrected, options, cancellation);
        var pair = new EditedPair(
            original,
            corrected,
            Merger.Merge(resources, original, corrected, steps, options.Merge)
        );
        return options is { Scheme: LabelScheme.Rlc, Merge: MergeMode.Rules }
            ? new RlcSpans(resources, pair).Redrawn()
            : pair;
    }

    /// <summary>As the other overload, with a refusal that names the place of the pair.</summary>
    internal EditedPair Extract(
        string[] original,
        string[] corrected,
        object place,
        CancellationToken cancellation = default
    )
    {
        try
        {
            return Extract(original, corrected, cancellation);
        }
        catch (MorphcheckerException e)
        {
            throw new MorphcheckerException(new Message("edits.at", ("place", place), ("cause", e.Reason)), e);
        }
    }

    /// <summary>Labels the edits of many pairs, which lets the parser work on them together.</summary>
    internal Edit[][] Label(IReadOnlyList<EditedPair> pairs, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return Array.ConvertAll(ParsedPair.Of(resources, pairs, parse: options.Scheme != LabelScheme.Morph), pair =>
            pair.Spans.Select(span => ToEdit(pair, span, cancellation)).ToArray()
        );
    }

    private static string[] Tokens(IReadOnlyList<string> tokens, string name) =>
        tokens is null || tokens.Contains(null) ? throw new ArgumentNullException(name) : [.. tokens];

    private Edit ToEdit(ParsedPair pair, EditSpan span, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (original, corrected) = (pair.Original.Tokens, pair.Corrected.Tokens);

        // Tokens that both sides share say nothing of the error.
        var changed = span.Trimmed(original, corrected);
        var analysis = new Classifier(resources, pair).Analyze(changed);
        return new Edit
        {
            Start = span.Start,
            End = span.End,
            CorrectionStart = span.CorrectionStart,
            CorrectionEnd = span.CorrectionEnd,
            Original = string.Join(' ', original[span.Start..span.End]),
            Correction = string.Join(' ', corrected[span.CorrectionStart..span.CorrectionEnd]),
            Label = options.Scheme switch
            {
                LabelScheme.Morph => analysis.Fault?.Type.ToString() ?? "None",
                _ when analysis.Main.Category == Category.Unchanged => "UNK",
                LabelScheme.Errant => Schemes.Errant(analysis, span),
                LabelScheme.Rulec => Schemes.Rulec(analysis, changed),
                _ => string.Join(',', resources.RlcHabits.Order(pair, changed, analysis)),
            },
            Subtype = analysis.Fault?.Subtype,
            Reason = analysis.Reason.In(options.Language),
        };
    }
}
