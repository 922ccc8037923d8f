using Morphchecker.Text;

namespace Morphchecker.Edits.Scoring;

/// <summary>What two edits must share to match.</summary>
internal enum Matching
{
    Correction,
    CorrectionAndType,
    Span,
    Token,
}

internal sealed record ComparisonOptions(
    Matching Matching = Matching.Correction,
    double Beta = 0.5,
    bool Single = false,
    bool Multi = false,
    string[]? Ignored = null
);

/// <summary>The part of an edit that must match.</summary>
internal readonly record struct EditKey(int Start, int End, string? Type, string? Correction);

/// <summary>One annotator of the hypothesis against one of the reference, on one sentence.</summary>
internal sealed record Pairing(
    int Hypothesis,
    int Reference,
    ILookup<EditKey, string> Proposed,
    ILookup<EditKey, string> Wanted,
    OrderedDictionary<string, Counts> ByType
)
{
    public Counts Counts { get; } = ByType.Values.Aggregate(default(Counts), (a, b) => a + b);
}

/// <summary>
/// Scores a hypothesis against a reference as errant_compare does. The choice of annotator depends on the totals so
/// far, so sentences go in order.
/// </summary>
internal sealed class Comparison(ComparisonOptions options)
{
    public Counts Total { get; private set; }

    public SortedDictionary<string, Counts> ByType { get; } = new(StringComparer.Ordinal);

    /// <summary>The counts of each sentence, for the bootstrap.</summary>
    public List<Counts> Sentences { get; } = [];

    /// <summary>Pairs the sentences of two files, and refuses files that are not about the same ones.</summary>
    public static IEnumerable<(M2Sentence Hypothesis, M2Sentence Reference)> Align(
        IEnumerable<M2Sentence> hypothesis,
        string hypothesisName,
        IEnumerable<M2Sentence> reference,
        string referenceName
    )
    {
        using var first = hypothesis.GetEnumerator();
        using var second = reference.GetEnumerator();
        for (int number = 1; (first.MoveNext(), second.MoveNext()) is var (more, others) && (more || others); number++)
        {
            if (more != others)
            {
                var (place, shorter) = more
                    ? (first.Current.Place, referenceName)
                    : (second.Current.Place, hypothesisName);
                throw new MorphcheckerException(
                    new Message(
                        "edits.no-counterpart",
                        ("place", place),
                        ("number", number),
                        ("file", shorter),
                        ("count", number - 1)
                    )
                );
            }

            RequireSameTokens(first.Current, second.Current, number);
            yield return (first.Current, second.Current);
        }
    }

    /// <summary>Adds a sentence, and returns every pairing tried with the one chosen.</summary>
    public (List<Pairing> Tried, Pairing Best) Add(M2Sentence hypothesis, M2Sentence reference)
    {
        var wanted = ByAnnotator(reference);
        List<Pairing> tried =
        [
            .. ByAnnotator(hypothesis)
                .SelectMany(h =>
                    wanted.Select(r => new Pairing(h.Annotator, r.Annotator, h.Edits, r.Edits, Count(h.Edits, r.Edits)))
                ),
        ];
        var best = tried.MaxBy(p =>
            (
                Counts.Round((Total + p.Counts).F(options.Beta)),
                p.Counts.TruePositives,
                -p.Counts.FalsePositives,
                -p.Counts.FalseNegatives
            )
        )!;
        Total += best.Counts;
        Sentences.Add(best.Counts);
        foreach (var (type, counts) in best.ByType)
        {
            ByType[type] = ByType.GetValueOrDefault(type) + counts;
        }

        return (tried, best);
    }

    /// <summary>The counts by operation (level 1), by category (2) or by both (3).</summary>
    public IEnumerable<KeyValuePair<string, Counts>> Categories(int level) =>
        ByType
            .AggregateBy(type => Category(type.Key, level), default(Counts), (sum, type) => sum + type.Value)
            .OrderBy(t => t.Key, StringComparer.Ordinal);

    private static string Category(string type, int level) =>
        level switch
        {
            1 when type != "UNK" => type[..Math.Min(1, type.Length)],
            2 when type != "UNK" => type[Math.Min("R:".Length, type.Length)..],
            _ => type,
        };

    private static void RequireSameTokens(M2Sentence hypothesis, M2Sentence reference, int number)
    {
        string[] proposed = Array.ConvertAll(hypothesis.Tokens, Letters.Compose);
        string[] wanted = Array.ConvertAll(reference.Tokens, Letters.Compose);
        if (!proposed.SequenceEqual(wanted))
        {
            int token = proposed.AsSpan().CommonPrefixLength(wanted) + 1;
            throw new MorphcheckerException(
                new Message(
                    "edits.other-sentence",
                    ("place", hypothesis.Place),
                    ("number", number),
                    ("other", reference.Place),
                    ("token", token)
                )
            );
        }
    }

    // A hit or a miss is filed under the reference's type, a false alarm under the hypothesis's.
    private static OrderedDictionary<string, Counts> Count(
        ILookup<EditKey, string> proposed,
        ILookup<EditKey, string> wanted
    )
    {
        var counts = new OrderedDictionary<string, Counts>();
        var outcomes = proposed
            .Where(edit => edit.First() != "noop")
            .SelectMany(edit =>
                wanted.Contains(edit.Key)
                    ? wanted[edit.Key].Select(type => (type, new Counts(1, 0, 0)))
                    : edit.Select(type => (type, new Counts(0, 1, 0)))
            )
            .Concat(
                wanted
                    .Where(edit => edit.First() != "noop" && !proposed.Contains(edit.Key))
                    .SelectMany(edit => edit.Select(type => (type, new Counts(0, 0, 1))))
            );
        foreach (var (type, outcome) in outcomes)
        {
            counts[type] = counts.GetValueOrDefault(type) + outcome;
        }

        return counts;
    }

    private List<(int Annotator, ILookup<EditKey, string> Edits)> ByAnnotator(M2Sentence sentence) =>
        [
            .. sentence
                .Edits.DefaultIfEmpty(M2Edit.Noop(0))
                .GroupBy(edit => edit.Annotator)
                .Select(edits => (edits.Key, TypesByKey(edits))),
        ];

    private ILookup<EditKey, string> TypesByKey(IEnumerable<M2Edit> edits) =>
        edits
            .Where(IsScored)
            .SelectMany(Keys, (edit, key) => (Key: key, edit.Type))
            .ToLookup(edit => edit.Key, edit => edit.Type);

    private bool IsScored(M2Edit edit)
    {
        bool multi = edit.End - edit.Start > 1 || M2.Tokens(edit.Correction).Length > 1;
        return (edit.Type != "UNK" || options.Matching >= Matching.Span)
            && !(multi ? options.Single : options.Multi)
            && options.Ignored?.Contains(edit.Type) != true;
    }

    private IEnumerable<EditKey> Keys(M2Edit edit) =>
        options.Matching switch
        {
            Matching.Token when edit.Start >= 0 => Enumerable
                .Range(edit.Start, Math.Max(1, edit.End - edit.Start))
                .Select(token => new EditKey(token, token + 1, null, null)),
            Matching.Token or Matching.Span => [new EditKey(edit.Start, edit.End, null, null)],
            _ =>
            [
                new EditKey(
                    edit.Start,
                    edit.End,
                    options.Matching == Matching.CorrectionAndType ? edit.Type : null,
                    Letters.Compose(edit.Correction)
                ),
            ],
        };
}
