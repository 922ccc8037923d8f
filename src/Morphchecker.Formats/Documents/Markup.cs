namespace Morphchecker.Formats.Documents;

/// <summary>What a kind of file asks of text that is written into it.</summary>
internal class Markup
{
    /// <summary>For a source that is marked up by other means, such as the text taken out of a Word file.</summary>
    public static readonly Markup None = new();

    /// <summary>New text as the source must spell it; null if it cannot be written there.</summary>
    public virtual string? Escape(string text, Block block) => text;

    /// <summary>Whether the markup of a paragraph means what it did before these changes to it.</summary>
    public virtual bool Survives(Block block, List<Change> changes) => true;
}
