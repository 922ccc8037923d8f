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
        var versions = Array.ConvertAll(sentences, VersionsOf);
        var pairs = versions.SelectMany(own => own).Select(version => version.Pair);
        var labelled = new Queue<Edit[]>(annotator.Label([.. pairs]));
        List<M2Edit> EditsOf(List<Version> own) => [.. own.SelectMany(version => Write(version, labelled.Dequeue()))];
        return [.. sentences.Zip(versions, (sentence, own) => sentence with { Edits = EditsOf(own) })];
    }

    private List<Version> VersionsOf(M2Sentence sentence)
    {
        // With the old labels kept, a sentence that had no noop gets none.
        var edits = KeepLabels ? sentence.Edits : sentence.Edits.DefaultIfEmpty(M2Edit.Noop(0));

        // ERRANT orders annotators as strings: 10 comes before 2.
        var annotators = edits.GroupBy(edit => edit.Annotator).OrderBy(own => $"{own.Key}", StringComparer.Ordinal);
        return [.. annotators.Select(own => Read(sentence, own.Key, own.First().IsNoop ? [] : [.. own]))];
    }

    private Version Read(M2Sentence sentence, int id, List<M2Edit> edits)
    {
        var (corrected, applied) = (sentence with { Edits = edits }).Apply(id, firstAlternative: true);

        // What one alternative shares with the original, another may not.
        var spans = applied.ConvertAll(old =>
            Trim && !old.Edit.HasAlternatives ? old.Span.Trimmed(sentence.Tokens, corrected) : old.Span
        );
        var pair = Realign
            ? annotator.Extract(sentence.Tokens, corrected, sentence.Place)
            : new EditedPair(sentence.Tokens, corrected, spans);
        return new Version(id, pair, applied.ConvertAll(old => old.Edit), edits.FindAll(edit => edit.IsUncorrected));
    }

    private IEnumerable<M2Edit> Write(Version version, Edit[] edits) =>
        edits
            .Select((edit, i) => Realign ? Realigned(edit, version) : Kept(edit, version.Old[i]))
            .Concat(version.Uncorrected.Select(edit => KeepLabels ? edit : edit with { Type = "UNK" }))
            .OrderBy(edit => (edit.Start, edit.End))
            .DefaultIfEmpty(M2Edit.Noop(version.Id));

    private M2Edit Realigned(Edit edit, Version version)
    {
        var fresh = M2Edit.Of(edit, version.Id, Explain);
        var same = version.Old.Find(old =>
            old.HasAlternatives
            && (old.Start, old.End) == (edit.Start, edit.End)
            && old.Alternatives[0].SequenceEqual(fresh.Words)
        );
        return fresh with { Correction = same?.Correction ?? fresh.Correction };
    }

    private M2Edit Kept(Edit edit, M2Edit old)
    {
        var fresh = M2Edit.Of(edit, old.Annotator, Explain);
        return fresh with
        {
            Type = KeepLabels ? old.Type : fresh.Type,
            Correction = old.HasAlternatives ? old.Correction : fresh.Correction,
            Comment = Explain && !KeepLabels ? fresh.Comment : old.Comment,
        };
    }

    private sealed record Version(int Id, EditedPair Pair, List<M2Edit> Old, List<M2Edit> Uncorrected);
}
