namespace Morphchecker.Server;

/// <summary>A request that may name the language of its answer, and so of its refusal.</summary>
internal interface IHasLanguage
{
    string? Lang { get; }
}
