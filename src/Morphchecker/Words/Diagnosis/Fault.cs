using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Words.Diagnosis;

/// <summary>What went wrong in a non-word: the Morphchecker paper's subtypes, then the kinds of misspelling.</summary>
internal enum FaultKind : byte
{
    HardSoft,
    Gender,
    PartOfSpeech,
    PseudoAffix,
    StemAlternation,
    StemVariant,
    OtherInflection,
    SuffixOmission,
    SuffixInsertion,
    SuffixSubstitution,
    PrefixOmission,
    PrefixInsertion,
    PrefixSubstitution,
    RootAlternation,
    Vowel,
    AfterHushing,
    Voicing,
    Doubling,
    Sign,
    Spacing,
    Letters,
    Yo,
    LookAlike,
}

/// <summary>The outcome of comparing a wrong word with its correction.</summary>
/// <param name="Kind">What went wrong.</param>
/// <param name="Reading">The reading of the correction that explains it, where it has one.</param>
/// <param name="Start">Where the faulty piece starts, in both words.</param>
/// <param name="Typed">The faulty piece.</param>
/// <param name="Right">What stands for it in the correction.</param>
internal readonly record struct Fault(FaultKind Kind, Parse? Reading, int Start, string Typed, string Right)
{
    /// <summary>How the word was built, for an error of inflection.</summary>
    public Misbuilding? Misbuilding { get; init; }

    /// <summary>The misrule behind an error of word formation.</summary>
    public DerivationMisrule? Derivation { get; init; }

    /// <summary>The words that were compared; null for a fault that is known only by its kind.</summary>
    public WordPair? Pair { get; init; }

    /// <summary>Whether the correction is not the form that was built, but another of its lexeme.</summary>
    public bool IsOtherForm { get; init; }

    public Misrule? Misrule => Misbuilding?.First.Misrule ?? (Misrule?)Derivation;

    /// <summary>What to revise, the most specific first.</summary>
    public string[] Topics => Explanations.Of(this, Pair?.Right ?? "").Topics;

    public ErrorType Type => Kind <= FaultKind.RootAlternation ? ErrorType.Morphology : ErrorType.Spelling;

    public bool IsInflection => Kind <= FaultKind.OtherInflection;

    public bool IsEnding => Kind <= FaultKind.PseudoAffix || Kind == FaultKind.OtherInflection;

    public string? Subtype =>
        Kind switch
        {
            FaultKind.HardSoft => "Inflection.HardSoft",
            FaultKind.Gender => "Inflection.Gender",
            FaultKind.PartOfSpeech => "Inflection.PartOfSpeech",
            FaultKind.PseudoAffix => "Inflection.PseudoAffix",
            FaultKind.StemAlternation => "Inflection.StemAlternation",
            FaultKind.StemVariant => "Inflection.StemVariant",
            FaultKind.OtherInflection => "Inflection.Other",
            FaultKind.SuffixOmission => "Derivation.SuffixOmission",
            FaultKind.SuffixInsertion => "Derivation.SuffixInsertion",
            FaultKind.SuffixSubstitution => "Derivation.SuffixSubstitution",
            FaultKind.PrefixOmission => "Derivation.PrefixOmission",
            FaultKind.PrefixInsertion => "Derivation.PrefixInsertion",
            FaultKind.PrefixSubstitution => "Derivation.PrefixSubstitution",
            FaultKind.RootAlternation => "Derivation.RootAlternation",
            _ => null,
        };

    /// <param name="right">The correction, as it is to be written.</param>
    public Message Explain(string right) => Explanations.Of(this, right).Rule;
}

/// <summary>A folded wrong word and its folded correction, with the models that know them.</summary>
internal sealed record WordPair(Resources Resources, string Typed, string Right);
