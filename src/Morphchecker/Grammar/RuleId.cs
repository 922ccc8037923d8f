namespace Morphchecker.Grammar;

/// <summary>
/// What a finding carries as its rule, and what users switch off. Several <see cref="Rule"/>s may share one.
/// Its description is the message "rule-ids.NAME".
/// </summary>
/// <param name="Name">Never changes once released.</param>
/// <param name="Type">The type of its findings.</param>
internal sealed record RuleId(string Name, ErrorType Type)
{
    public static readonly RuleId Inflection = new("INFLECTION", ErrorType.Morphology);
    public static readonly RuleId Derivation = new("DERIVATION", ErrorType.Morphology);
    public static readonly RuleId Spelling = new("SPELLING", ErrorType.Spelling);
    public static readonly RuleId Yo = new("YO", ErrorType.Spelling);
    public static readonly RuleId LatinLetter = new("LATIN_LETTER", ErrorType.Spelling);
    public static readonly RuleId ConfusedWord = new("CONFUSED_WORD", ErrorType.Spelling);
    public static readonly RuleId Spacing = new("SPACING", ErrorType.Spelling);
    public static readonly RuleId Capital = new("CAPITAL", ErrorType.Spelling);
    public static readonly RuleId Case = new("CASE", ErrorType.Grammar);
    public static readonly RuleId Number = new("NUMBER", ErrorType.Grammar);
    public static readonly RuleId ModifierAgreement = new("MODIFIER_AGREEMENT", ErrorType.Grammar);
    public static readonly RuleId SubjectAgreement = new("SUBJECT_AGREEMENT", ErrorType.Grammar);
    public static readonly RuleId Tsya = new("TSYA", ErrorType.Grammar);
    public static readonly RuleId WordForm = new("WORD_FORM", ErrorType.Grammar);
    public static readonly RuleId Aspect = new("ASPECT", ErrorType.Grammar);
    public static readonly RuleId Reflexive = new("REFLEXIVE", ErrorType.Grammar);
    public static readonly RuleId Preposition = new("PREPOSITION", ErrorType.Grammar);
    public static readonly RuleId PrepositionShape = new("PREPOSITION_SHAPE", ErrorType.Grammar);
    public static readonly RuleId Phrase = new("PHRASE", ErrorType.Grammar);
    public static readonly RuleId ClauseComma = new("COMMA_CLAUSE", ErrorType.Punctuation);
    public static readonly RuleId MissingComma = new("COMMA_MISSING", ErrorType.Punctuation);
    public static readonly RuleId NeedlessComma = new("COMMA_NEEDLESS", ErrorType.Punctuation);
    public static readonly RuleId Dash = new("DASH", ErrorType.Punctuation);

    // These are listed for users once a rule has them as its id.
    public static readonly RuleId MotionVerb = new("MOTION_VERB", ErrorType.Grammar);
    public static readonly RuleId Pronoun = new("PRONOUN", ErrorType.Grammar);
    public static readonly RuleId Negation = new("NEGATION", ErrorType.Grammar);
    public static readonly RuleId Conjunction = new("CONJUNCTION", ErrorType.Grammar);
    public static readonly RuleId Construction = new("CONSTRUCTION", ErrorType.Grammar);
    public static readonly RuleId WordChoice = new("WORD_CHOICE", ErrorType.Grammar);

    /// <summary>The ids that the word checks and the models give, with or without a rule file.</summary>
    public static readonly RuleId[] Core =
    [
        Inflection,
        Derivation,
        Spelling,
        Yo,
        LatinLetter,
        ConfusedWord,
        Spacing,
        Capital,
        Case,
        Number,
        ModifierAgreement,
        SubjectAgreement,
        Tsya,
        WordForm,
        Aspect,
        Reflexive,
        Preposition,
        PrepositionShape,
        Phrase,
        ClauseComma,
        MissingComma,
        NeedlessComma,
        Dash,
    ];

    public Message Description => new($"rule-ids.{Name}");
}
