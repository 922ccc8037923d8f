using System.Globalization;
using System.Text;
using Morphchecker.Syntax;

namespace Morphchecker.Cli.Reports;

/// <summary>Writes trees in CoNLL-U, the format of Universal Dependencies.</summary>
internal static class ConllU
{
    private const string Blank = "_";

    /// <summary>The lines of a sentence after its number, up to the blank line that ends it.</summary>
    /// <param name="sentence">Its tree.</param>
    /// <param name="isSpaced">Whether a space follows the token of an index.</param>
    public static string Format(TokenTree sentence, Func<int, bool> isSpaced)
    {
        var text = new StringBuilder("# text =");
        foreach (var (i, token) in sentence.Tokens.Index())
        {
            text.Append(i == 0 || isSpaced(i - 1) ? " " : "").Append(token);
        }

        text.Append('\n');
        for (int i = 0; i < sentence.Tokens.Length; i++)
        {
            text.AppendJoin('\t', Row(sentence, i, isSpaced(i))).Append('\n');
        }

        return text.Append('\n').ToString();
    }

    private static string[] Row(TokenTree sentence, int token, bool isSpaced)
    {
        static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);
        static string List(IEnumerable<string> items) => string.Join('|', items.DefaultIfEmpty(Blank));
        string form = sentence.Tokens[token];
        var word = sentence.WordAt(token);
        var head = word is null ? HeadOfMark(sentence.WordAt(token + 1)!) : word.Head;
        string[] spacing = isSpaced ? [] : ["SpaceAfter=No"];
        return
        [
            Number(token + 1),
            form,
            word is null ? form : UniversalTags.Lemma(word),
            word is null ? UniversalTags.Punctuation : UniversalTags.PartOfSpeech(word),
            word?.Reading?.Tag.Replace(' ', ',') ?? Blank,
            List(word is null ? [] : UniversalTags.Features(word.Grams)),
            Number(head is null ? 0 : sentence.TokenOf[head.Index] + 1),
            (word?.Label ?? Label.Punctuation).Name,
            Blank,
            List([.. word is null ? [] : Intended(word), .. spacing]),
        ];
    }

    private static IEnumerable<string> Intended(Word word) =>
        UniversalTags
            .Features(word.Intended)
            .Except(UniversalTags.Features(word.Grams))
            .Select(pair => "Intended" + pair);

    /// <summary>
    /// A comma or a dash goes to the unit that it sets off: one that it opens, or else one that it closes.
    /// </summary>
    private static Word HeadOfMark(Word next)
    {
        if (next.Previous is not { } previous)
        {
            return next.Tree.Root;
        }

        var opened = Apart(next, from: previous).LastOrDefault();
        var closed = Apart(previous, from: next).ToList();
        return opened?.Is(Relation.Conjunct) == true ? opened : closed.FindLast(IsSetOff) ?? opened ?? closed[^1];
    }

    /// <summary>A word and those above it, as far as they do not hold another word.</summary>
    private static IEnumerable<Word> Apart(Word word, Word from) =>
        word.Ancestors.Prepend(word).TakeWhile(above => above != from && !from.IsUnder(above));

    private static bool IsSetOff(Word word) =>
        word.Is(Relation.Subordinate | Relation.Parataxis | Relation.Vocative | Relation.Discourse);
}
