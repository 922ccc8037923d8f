using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Misrules;

/// <summary>A suffix that the word does not have.</summary>
internal sealed class SuffixInsertion : DerivationMisrule
{
    private static readonly string[] Suffixes = ["н", "ов", "енн"];

    public override string[] Samples => ["грубный>грубый"];

    public override string MessageKey => "derivation.suffix-needless";

    public override FaultKind KindOf(Parse form) => FaultKind.SuffixInsertion;

    public override bool Explains(MorphChange change) =>
        change is { Type: null, IsBeforeRoot: false, IsSuffixes: true } && !change.IsOneVowel;

    public override IEnumerable<string> Build(Formation word) =>
        word.Form.Has(Gram.Adjf) && !word.IsSuffixed
            ? Suffixes.Select(suffix => word.Replace(word.Last + 1, 0, suffix))
            : [];
}
