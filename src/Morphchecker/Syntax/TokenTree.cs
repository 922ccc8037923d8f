using Morphchecker.Lexicon;

namespace Morphchecker.Syntax;

/// <summary>A tree with the tokens that it was made from, commas and dashes among them.</summary>
/// <param name="Tokens">The sentence.</param>
/// <param name="TokenOf">For each word of the tree, the index of its token.</param>
/// <param name="Tree">Null when there are no tokens.</param>
internal sealed record TokenTree(string[] Tokens, int[] TokenOf, Tree? Tree)
{
    /// <summary>A reading for each token; null for punctuation, numbers and foreign words.</summary>
    public Parse?[] Readings => [.. Tokens.Select((_, token) => WordAt(token)?.Reading)];

    /// <summary>Null for a comma or a dash, which the word after it carries.</summary>
    public Word? WordAt(int token) => Array.BinarySearch(TokenOf, token) is >= 0 and var i ? Tree!.Words[i] : null;
}
