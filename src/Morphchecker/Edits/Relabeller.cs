namespace Morphchecker.Edits;

/// <summary>Labels the edits of M2 sentences afresh, as errant_m2 does.</summary>
internal sealed class Relabeller(Annotator annotator)
{
    /// <summary>Whether to apply the edits and extract them again, in place of keeping their spans.</summary>
    public bool Realign { get; init; }

    public bool Trim { get; init; } = true;

    public bool KeepLabels { get; init; }

    public bool Explain { get; init; }

    public List<M2Sentence> Run(M2Sentence[] sentences)
    {
        // ERRANT orders annotators as strings: 10 comes before 2.
        var versions = Array.ConvertAll(sentences, sentence =>
            sentence
                .Edits.DefaultIfEmpty(M2Edit.Noop(0))
                .GroupBy(edit => edit.Annotator)
                .OrderBy(edits => $"{edits.Key}", StringComparer.Ordinal)
                .Select(edits => Read(sentence, edits.Key, edits.First().IsNoop ? [] : [.. edits]))
                .ToList()
        );
        var labelled = new Queue<Edit[]>(
            annotator.Label([.. versions.SelectMany(own => own).Select(version => version.Pair)])
        );
        return
        [
            .. sentences.Zip(versions, (sentence, own) =>
                sentence with
                {
                    Edits = [.. own.SelectMany(version => Write(version, labelled.Dequeue()))],
                }
            ),
        ];
    }

    private Version Read(M2Sentence sentence, int id, List<M2Edit> edits)
    {
        var (corrected, spans) = (sentence with { Edits = edits }).Apply(id);
        var pair = Realign
            ? annotator.Extract(sentence.Tokens, corrected, sentence.Place)
            : new EditedPair(
                sentence.Tokens,
                corrected,
                spans.ConvertAll(old => Trim ? old.Span.Trimmed(sentence.Tokens, corrected) : old.Span)
            );
        return new Version(id, pair, spans.ConvertAll(old => old.Edit), edits.FindAll(edit => edit.IsUncorrected));
    }

    private IEnumerable<M2Edit> Write(Version version, Edit[] edits) =>
        edits
            .Select(
                (edit, i) =>
                    Realign || (Explain && !KeepLabels)
                        ? M2Edit.Of(edit, version.Id, Explain)
                        : M2Edit.Of(edit, version.Id) with
                        {
                            Type = KeepLabels ? version.Old[i].Type : edit.Label,
                            Comment = version.Old[i].Comment,
                        }
            )
            .Concat(version.Uncorrected.Select(edit => KeepLabels ? edit : edit with { Type = "UNK" }))
            .OrderBy(edit => (edit.Start, edit.End))
            .DefaultIfEmpty(M2Edit.Noop(version.Id));

    private sealed record Version(int Id, EditedPair Pair, List<M2Edit> Old, List<M2Edit> Uncorrected);
}
