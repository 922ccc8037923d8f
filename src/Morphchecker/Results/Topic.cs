namespace Morphchecker;

/// <summary>What a teacher would send a learner to revise. The ids are released, and each has a lesson.</summary>
internal static class Topic
{
    // Word forms.
    public const string GenitivePlural = "genitive-plural";
    public const string IrregularPlural = "irregular-plural";
    public const string FleetingVowel = "fleeting-vowel";
    public const string NounDeclension = "noun-declension";
    public const string Indeclinable = "indeclinable";
    public const string HardSoftNoun = "hard-soft-noun";
    public const string HardSoftAdjective = "hard-soft-adjective";
    public const string SpellingRuleEnding = "spelling-rule-ending";
    public const string OvaVerbs = "ova-verbs";
    public const string ConsonantMutation = "consonant-mutation";
    public const string OverMutation = "over-mutation";
    public const string ConjugationClass = "conjugation-class";
    public const string IrregularVerb = "irregular-verb";
    public const string PastTense = "past-tense";
    public const string Imperative = "imperative";
    public const string Reflexive = "reflexive";
    public const string Comparative = "comparative";
    public const string ParticipleGerund = "participle-gerund";
    public const string PronounNumeral = "pronoun-numeral";
    public const string Derivation = "derivation";

    // Spelling. The last is for a slip that no rule explains.
    public const string UnstressedVowel = "unstressed-vowel";
    public const string VowelAfterSibilant = "vowel-after-sibilant";
    public const string Devoicing = "devoicing";
    public const string PrefixSpelling = "prefix-spelling";
    public const string DoubledLetters = "doubled-letters";
    public const string SoftHardSign = "soft-hard-sign";
    public const string SilentConsonant = "silent-consonant";
    public const string Yo = "yo";
    public const string LatinLetter = "latin-letter";
    public const string SpacingHyphen = "spacing-hyphen";
    public const string Capitals = "capitals";
    public const string Spelling = "spelling";

    // Sentences.
    public const string PrepositionCase = "preposition-case";
    public const string PlaceDirection = "place-direction";
    public const string VNa = "v-na";
    public const string VerbGovernment = "verb-government";
    public const string DirectObject = "direct-object";
    public const string GenitiveNegationQuantity = "genitive-negation-quantity";
    public const string Numerals = "numerals";
    public const string GenitivePossession = "genitive-possession";
    public const string AdjectiveAgreement = "adjective-agreement";
    public const string SubjectVerb = "subject-verb";
    public const string PastGender = "past-gender";
    public const string Kotoryj = "kotoryj";
    public const string DativeExperiencer = "dative-experiencer";
    public const string HaveConstruction = "have-construction";
    public const string InstrumentalPredicate = "instrumental-predicate";
    public const string Aspect = "aspect";
    public const string MotionVerbs = "motion-verbs";
    public const string Pronouns = "pronouns";
    public const string TimeExpressions = "time-expressions";
    public const string Conjunctions = "conjunctions";
    public const string ShortLongAdverb = "short-long-adverb";
    public const string WordChoice = "word-choice";
    public const string Tsya = "tsya";
    public const string PrepositionChoice = "preposition-choice";
    public const string NounNumber = "noun-number";
    public const string VerbForm = "verb-form";

    // Punctuation.
    public const string CommaClause = "comma-clause";
    public const string CommaPhrase = "comma-phrase";
    public const string Comma = "comma";
    public const string Dash = "dash";

    public static readonly string[] All =
    [
        GenitivePlural,
        IrregularPlural,
        FleetingVowel,
        NounDeclension,
        Indeclinable,
        HardSoftNoun,
        HardSoftAdjective,
        SpellingRuleEnding,
        OvaVerbs,
        ConsonantMutation,
        OverMutation,
        ConjugationClass,
        IrregularVerb,
        PastTense,
        Imperative,
        Reflexive,
        Comparative,
        ParticipleGerund,
        PronounNumeral,
        Derivation,
        UnstressedVowel,
        VowelAfterSibilant,
        Devoicing,
        PrefixSpelling,
        DoubledLetters,
        SoftHardSign,
        SilentConsonant,
        Yo,
        LatinLetter,
        SpacingHyphen,
        Capitals,
        Spelling,
        PrepositionCase,
        PlaceDirection,
        VNa,
        VerbGovernment,
        DirectObject,
        GenitiveNegationQuantity,
        Numerals,
        GenitivePossession,
        AdjectiveAgreement,
        SubjectVerb,
        PastGender,
        Kotoryj,
        DativeExperiencer,
        HaveConstruction,
        InstrumentalPredicate,
        Aspect,
        MotionVerbs,
        Pronouns,
        TimeExpressions,
        Conjunctions,
        ShortLongAdverb,
        WordChoice,
        Tsya,
        PrepositionChoice,
        NounNumber,
        VerbForm,
        CommaClause,
        CommaPhrase,
        Comma,
        Dash,
    ];
}
