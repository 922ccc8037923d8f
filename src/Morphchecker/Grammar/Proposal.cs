namespace Morphchecker.Grammar;

/// <summary>A repair together with its reason. Its changes are made all or not at all.</summary>
/// <param name="Id">The rule that its finding carries.</param>
/// <param name="Topics">What to revise, the most specific first.</param>
/// <param name="Message">Why.</param>
/// <param name="Changes">The first is the one that the reason is about; the others follow from it.</param>
internal sealed record Proposal(RuleId Id, string[] Topics, Message Message, Change[] Changes)
{
    /// <summary>The index of the deciding word.</summary>
    public int? Cause { get; init; }

    /// <summary>Null when a model proposed it.</summary>
    public Rule? Rule { get; init; }

    public Change Main => Changes[0];
}
