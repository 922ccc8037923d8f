using Morphchecker.Lexicon;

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
}
