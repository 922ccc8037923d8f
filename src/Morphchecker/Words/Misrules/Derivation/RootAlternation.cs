using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Misrules;

/// <summary>The root in a shape that it has only in other words.</summary>
internal sealed class RootAlternation : DerivationMisrule
{
    public override string[] Samples => ["снегный>снежный"];

    public override string MessageKey => "derivation.root";

    public override FaultKind KindOf(Parse form) =>
        form.Has(Gram.Verb | Gram.Infn) ? FaultKind.StemAlternation : FaultKind.RootAlternation;

    public override bool Explains(MorphChange change) =>
        change.Type == MorphType.Root
        && change.Typed.TrimEnd('ь') != change.Right.TrimEnd('ь')
        && (
            Alternations.AreConsonants(change.Typed, change.Right)
            || (change.Typed.Length > 1 && change.Resources.RootIndex.AreAllomorphs(change.Right, change.Typed))
        );

    public override IEnumerable<string> Build(Formation word) =>
        from root in word.Morphs.Where(morph => morph.Type == MorphType.Root).Take(1)
        from other in Alternations.OfConsonant(root.Text)
        where word.Resources.RootIndex.AreAllomorphs(root.Text, other)
        select word.Replace(word.Root, 1, other);
}
