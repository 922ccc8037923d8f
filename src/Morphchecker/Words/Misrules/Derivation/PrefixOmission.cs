using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Misrules;

/// <summary>A prefix left out.</summary>
internal sealed class PrefixOmission : DerivationMisrule
{
    public override string[] Samples => ["вседневный>повседневный"];

    public override string MessageKey => "derivation.prefix-missing";

    public override FaultKind KindOf(Parse form) => FaultKind.PrefixOmission;

    public override bool Explains(MorphChange change) => change is { Type: MorphType.Prefix, Typed: "" };

    public override IEnumerable<string> Build(Formation word) =>
        Enumerable.Range(0, Math.Max(0, word.Root)).Select(place => word.Replace(place, 1, ""));
}
