using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Misrules;

/// <summary>A suffix left out.</summary>
internal sealed class SuffixOmission : DerivationMisrule
{
    public override string[] Samples => ["музыкый>музыкальный"];

    public override string MessageKey => "derivation.suffix-missing";

    public override string MessageKeyWithBase => "derivation.suffix-missing-base";

    public override FaultKind KindOf(Parse form) => FaultKind.SuffixOmission;

    public override bool Explains(MorphChange change) => change is { Type: MorphType.Suffix, Typed: "" };

    public override IEnumerable<string> Build(Formation word) =>
        word.IsSuffixed
        && (word.Form.Has(Gram.Adjf) || (word.Form.Has(Gram.Noun) && word.Morphs[word.Last].Text.Length > 1))
            ? [word.Replace(word.Last, 1, "")]
            : [];
}
