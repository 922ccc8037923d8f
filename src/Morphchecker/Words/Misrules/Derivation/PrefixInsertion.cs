using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Misrules;

/// <summary>A prefix that the word does not have.</summary>
internal sealed class PrefixInsertion : DerivationMisrule
{
    public override string[] Samples => ["сорганизация>организация"];

    public override string MessageKey => "derivation.prefix-needless";

    public override FaultKind KindOf(Parse form) => FaultKind.PrefixInsertion;

    public override bool Explains(MorphChange change) => change is { Type: null, IsBeforeRoot: true, IsPrefixes: true };

    public override IEnumerable<string> Build(Formation word) =>
        word.Form.Has(Gram.Verbal) ? CommonPrefixes.Select(prefix => word.Replace(0, 0, prefix)) : [];
}
