using Morphchecker.Grammar.Judging;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>A word that is wrong in any context, with its corrections out of context.</summary>
internal sealed record NonWord(WordProfile Typed, Verdict Verdict, Correction[] Corrections)
{
    /// <summary>Whether the word is plain, and only a ё or a Latin letter in it is wrong.</summary>
    public bool IsOnlyLetters => Verdict is Verdict.Yo or Verdict.LookAlike && Corrections is [{ Probability: > 0.9f }];

    /// <summary>Whether it may be a right word that the dictionary lacks, which is never replaced.</summary>
    public bool IsOnlyQueried => Verdict == Verdict.Coined;
}

/// <summary>A sentence being checked.</summary>
internal sealed class Sentence
{
    private readonly int[] tokenOf;

    public Sentence(Resources resources, string text, Token[] tokens)
    {
        (Text, Tokens) = (text, tokens);
        var folded = Item.Fold(tokens.Length, i => Item.GapOf(tokens[i].In(text)));
        (Items, tokenOf, NonWords) = (new Item[folded.Count], new int[folded.Count], new NonWord?[folded.Count]);
        for (int i = 0; i < Items.Length; i++)
        {
            tokenOf[i] = folded[i].Token;
            var token = Token(i).In(text);
            Items[i] = new Item(resources.WordProfiles.Of(token), Capitals.Of(token), folded[i].Gap);
        }
    }

    /// <summary>The whole text that the sentence is part of.</summary>
    public string Text { get; }

    public Token[] Tokens { get; }

    public int Start => Tokens[0].Start;

    public int End => Tokens[^1].End;

    /// <summary>Once non-words are resolved, each holds its best correction in place of what was typed.</summary>
    public Item[] Items { get; }

    public NonWord?[] NonWords { get; }

    public Utterance Utterance => new(Items, Typed);

    /// <summary>It has a word for each item. Known unless the <see cref="Screen"/> stopped the sentence.</summary>
    public Tree Tree { get; set; } = null!;

    /// <summary>For each item, the error model's probability that its form is wrong.</summary>
    public float[] Doubts { get; set; } = [];

    /// <summary>For each item; known once there is a proposal.</summary>
    public Unease[] Unease { get; set; } = [];

    /// <summary>What has been proposed.</summary>
    public List<Evidence> Evidence { get; } = [];

    /// <summary>Known once there is a proposal.</summary>
    public SentenceProfile Profile { get; set; } = null!;

    /// <summary>The item that bears the opening capital: the first after any quotation marks and brackets.</summary>
    public int FirstWord => Math.Max(0, Array.FindIndex(tokenOf, token => Tokens[token].Kind != TokenKind.Punctuation));

    /// <summary>
    /// Whether it has the length and the final mark of a sentence, and is no fragment or item of a list.
    /// </summary>
    public bool IsWhole =>
        Items is [{ Gap: Gap.None }, { Word.Key: not (")" or ".") }, _, .., { Word.Key: "." or "!" or "?" }];

    public Token Token(int item) => Tokens[tokenOf[item]];

    public string Typed(int item) => Token(item).In(Text).ToString();

    /// <summary>What stands between an item and the one before: white space, and perhaps a comma or a dash.</summary>
    public string SpaceBefore(int item) => item == 0 ? "" : Text[Token(item - 1).End..Token(item).Start];

    /// <summary>Whether an item is a Russian word, and not a part of an address or a foreign name.</summary>
    public bool IsWord(int item) =>
        item >= 0 && item < Items.Length && Token(item).Kind == TokenKind.Word && Items[item].Word.IsRussian;

    /// <summary>Whether it is also one that can be right in some context.</summary>
    public bool IsRealWord(int item) => IsWord(item) && NonWords[item] is null;

    /// <summary>Adds a proposal of a model, if it can be made.</summary>
    public void Add(Proposal proposal, Repair repair)
    {
        if (Repairs.Complete(this, proposal) is { } whole)
        {
            Evidence.Add(new Evidence(this, whole, repair));
        }
    }

    /// <summary>Whether two neighbouring items have only white space between them.</summary>
    public bool AreSpaced(int first) =>
        first + 1 < Items.Length && Items[first + 1].Gap == Gap.None && Token(first).End < Token(first + 1).Start;

    /// <summary>Whether a comma or a dash may be put before an item, or taken away.</summary>
    public bool CanTakeMark(int item)
    {
        if (item == 0 || !(IsWord(item) || IsWord(item - 1)))
        {
            return false;
        }

        // A mark with no space on either side is part of something (Москва—Тверь), and before a capitalised
        // conjunction or pronoun it is a full stop or a line break that is missing.
        int blanks = Token(item).Start - Token(item - 1).End - (Items[item].Gap == Gap.None ? 0 : 1);
        char first = Text[Token(item).Start];
        char last = Text[Token(item - 1).End - 1];
        bool opensSentence =
            Items[item] is { Casing: Casing.Title, Gap: Gap.None, Word: { IsKnown: true, Usage.IsName: false } }
            && !Items[item].Word.Has(Gram.Noun | Gram.Adjf)
            && Items[item].Word.Key is not ("вы" or "вам" or "вас");
        return blanks > 0
            && !opensSentence
            && Token(item).Kind != TokenKind.Fragment
            && Token(item - 1).Kind != TokenKind.Fragment
            && (char.IsLetterOrDigit(first) || first is '«' or '"')
            && (char.IsLetterOrDigit(last) || Letters.IsMark(last) || last is '»' or '"' or ')' or '%');
    }
}
