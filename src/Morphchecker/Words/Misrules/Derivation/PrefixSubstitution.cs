using Morphchecker.Lexicon;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Ranking;

namespace Morphchecker.Words.Misrules;

/// <summary>Another prefix.</summary>
internal sealed class PrefixSubstitution : DerivationMisrule
{
    public override string[] Samples => ["безвежливый>невежливый"];

    public override string MessageKey => "derivation.prefix-other";

    public override FaultKind KindOf(Parse form) => FaultKind.PrefixSubstitution;

    public override bool Explains(MorphChange change) => change is { Type: MorphType.Prefix, IsPrefixes: true };

    public override IEnumerable<string> Build(Formation word)
    {
        string[] prefixes =
            word.Root <= 0 ? []
            : Negation.IsPrefix(word.Morphs[0].Text) ? ["не", "без"]
            : CommonPrefixes;
        return prefixes.Select(prefix => word.Replace(0, 1, prefix));
    }
}
