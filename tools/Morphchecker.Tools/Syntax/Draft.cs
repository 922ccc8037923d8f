using Morphchecker.Grammar.Models;
using Morphchecker.Syntax;

namespace Morphchecker.Tools.Syntax;

/// <summary>A word of a sentence that is being corrupted: what is written, and what would put it right.</summary>
internal sealed class Draft(TreeWord right)
{
    public TreeWord Right => right;

    /// <summary>What is written.</summary>
    public Item Item { get; set; } = right.Item;

    /// <summary>
    /// What would be written if its form were right; its aspect or its preposition may still be wrong.
    /// </summary>
    public WordProfile Form { get; set; } = right.Item.Word;

    /// <summary>The mark that should stand before it.</summary>
    public Gap Gap { get; set; } = right.Item.Gap;

    public Remedy Preposition { get; set; } = Remedy.KeepPreposition;

    public Remedy Verb { get; set; } = Remedy.KeepVerb;

    /// <summary>Null for the root, and when the tree is not known.</summary>
    public Draft? Head { get; set; }

    public bool IsUntouched => Item.Word == right.Item.Word;

    public static List<Draft> Of(TreeWord[] sentence)
    {
        var words = new List<Draft>(sentence.Select(word => new Draft(word)));
        words.ForEach(word => word.Head = word.Right.Head >= 0 ? words[word.Right.Head] : null);
        return words;
    }

    public bool Is(Relation any) => (right.Relation & any) != 0;
}
