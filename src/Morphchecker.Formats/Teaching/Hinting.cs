using Morphchecker.Formats.Documents;
using Morphchecker.Teaching;

namespace Morphchecker.Formats.Teaching;

internal static class Hinting
{
    /// <summary>The block without its answers: no suggestions, no explanations, no morphemes.</summary>
    public static CheckedBlock AsHints(this CheckedBlock block, Language language) =>
        block with
        {
            Findings = block.Findings.ConvertAll(finding => Hints.Of(finding, language)),
            Diagnoses = [],
        };
}
