using System.ComponentModel;

namespace Morphchecker.Server;

internal sealed record CheckRequest(
    [property: Description("Up to 1,000,000 characters.")] string Text,
    [property: Description("The language of explanations: en or ru.")] string? Lang = null,
    [property: Description("normal, strict or eager.")] string? Level = null,
    [property: Description("Only words that are wrong in any context.")] bool? WordsOnly = null,
    [property: Description("Ids of rules, or names of error types, to switch off.")] string[]? Disable = null,
    [property: Description("The user's own words; each brings all its forms.")] string[]? Words = null,
    [property: Description("For /check: name each error's topic, and withhold the answer.")] bool Hints = false
) : IHasLanguage;

internal sealed record SuggestRequest(
    string Word,
    [property: Description("The language of explanations: en or ru.")] string? Lang = null,
    [property: Description("The most suggestions, from 1 to 100.")] int Top = 5
) : IHasLanguage;

internal sealed record WordRequest(string Word);

internal sealed record InflectRequest(
    string Word,
    [property: Description("OpenCorpora grammemes, such as plur and gent. Without any, whole paradigms are given.")]
        string[]? Grammemes = null
);

internal sealed record DiagnoseRequest(
    string Original,
    string Correction,
    [property: Description("The language of the explanation: en or ru.")] string? Lang = null
) : IHasLanguage;

internal sealed record AnnotateRequest(
    [property: Description(
        "Lines are paired if both texts have as many that are not empty; otherwise each text is taken whole."
    )]
        string Original,
    string Corrected,
    [property: Description("errant, rulec, rlc or morph.")] string? Scheme = null,
    [property: Description("The language of the reasons for labels: en or ru.")] string? Lang = null
) : IHasLanguage;

internal sealed record TextResponse(string Text);

internal sealed record SegmentResponse(string Word, IReadOnlyList<Morph> Morphs);

internal sealed record AnalyzeResponse(
    string Word,
    IReadOnlyList<Reading> Readings,
    [property: Description("Lemmas with the same root, the commonest first.")] IReadOnlyList<string> Relatives
);

internal sealed record InflectResponse(
    string Word,
    IReadOnlyList<Reading> Forms,
    [property: Description("Empty when grammemes were given.")] IReadOnlyList<Paradigm> Paradigms
);

internal sealed record AnnotatedPair(string[] Original, string[] Corrected, Edit[] Edits);

internal sealed record AnnotateResponse(List<AnnotatedPair> Pairs, string M2);

internal sealed record HealthResponse(string Status, string Version);
