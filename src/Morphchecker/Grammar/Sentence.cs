using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>A word that is wrong in any context, with its corrections out of context.</summary>
internal sealed record NonWord(WordProfile Typed, Verdict Verdict, Correction[] Corrections);

/// <summary>A sentence being checked.</summary>
internal sealed class Sentence
{
    public Sentence(Resources resources, string text, Token[] tokens)
    {
        (Text, Tokens) = (text, tokens);
        var folded = Item.Fold(tokens.Length, i => Item.GapOf(tokens[i].In(text)));
        (Items, TokenOf, NonWords) = (new Item[folded.Count], new int[folded.Count], new NonWord?[folded.Count]);
        for (int i = 0; i < Items.Length; i++)
        {
            var token = tokens[TokenOf[i] = folded[i].Token].In(text);
            Items[i] = new Item(resources.WordProfiles.Of(token), Capitals.Of(token), folded[i].Gap);
        }
    }

    /// <summary>The whole text that the sentence is part of.</summary>
    public string Text { get; }

    public Token[] Tokens { get; }

    /// <summary>Once non-words are resolved, each holds its best correction in place of what was typed.</summary>
    public Item[] Items { get; }

    public int[] TokenOf { get; }

    public NonWord?[] NonWords { get; }

    /// <summary>For each item, the error model's probability that its form is wrong.</summary>
    public float[] Doubts { get; set; } = [];

    public List<Proposal> Proposals { get; } = [];

    public Token Token(int item) => Tokens[TokenOf[item]];

    public string Typed(int item) => Token(item).In(Text).ToString();

    /// <summary>Whether an item is a Russian word, and not a part of an address or a foreign name.</summary>
    public bool IsWord(int item) =>
        item >= 0 && item < Items.Length && Token(item).Kind == TokenKind.Word && Items[item].Word.IsRussian;

    /// <summary>Whether two neighbouring items have only a space between them.</summary>
    public bool AreSpaced(int first) =>
        first + 1 < Items.Length && Items[first + 1].Gap == Gap.None && Token(first).End < Token(first + 1).Start;
}
