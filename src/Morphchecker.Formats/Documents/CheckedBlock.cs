using Morphchecker.Words;

namespace Morphchecker.Formats.Documents;

/// <summary>A block with what was found in it.</summary>
internal sealed record CheckedBlock(Block Block, Scan Scan, List<Finding> Findings)
{
    /// <summary>For each finding of Morphology, if they were asked for.</summary>
    public WordDiagnosis?[] Diagnoses { get; init; } = [];

    public static CheckedBlock Of(
        Block block,
        Checker checker,
        bool tokenized = false,
        CancellationToken cancellation = default
    )
    {
        cancellation.ThrowIfCancellationRequested();
        var scan = checker.Texts.Scan(block.Text);
        return new CheckedBlock(block, scan, checker.Texts.Check(block.Text, scan, tokenized, cancellation));
    }

    public CheckedBlock WithDiagnoses(Checker checker) =>
        this with
        {
            Diagnoses = [.. Findings.Select(checker.DiagnosisOf)],
        };
}
