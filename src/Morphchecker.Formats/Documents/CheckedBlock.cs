using Morphchecker.Words;

namespace Morphchecker.Formats.Documents;

/// <summary>A block with what was found in it.</summary>
internal sealed record CheckedBlock(Block Block, Scan Scan, List<Finding> Findings)
{
    /// <summary>For each finding of Morphology, if they were asked for.</summary>
    public WordDiagnosis?[] Diagnoses { get; init; } = [];
}
