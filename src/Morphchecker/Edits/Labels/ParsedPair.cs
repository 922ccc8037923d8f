using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Edits.Labels;

/// <summary>One version of a sentence, with its tree if that was worth building.</summary>
internal sealed class Side(Resources resources, string[] tokens, TokenTree? tree)
{
    public string[] Tokens => tokens;

    public TokenTree? Tree => tree;

    public WordProfile Profile(int at) => resources.WordProfiles.Of(tokens[at]);

    /// <summary>The parser's choice, or else the commonest reading.</summary>
    public Parse? Reading(int at) =>
        tree?.WordAt(at)?.Reading ?? (Profile(at).Parses is [var first, ..] ? first : null);

    public string Lemma(int at) => Reading(at)?.Lemma ?? "";

    public Gram Class(int at) => ParsedPair.ClassOf(Reading(at));

    /// <summary>The places of the tokens that are not marks.</summary>
    public int[] Words(int start, int count) =>
        [.. Enumerable.Range(start, count).Where(at => !AlignedToken.IsMark(tokens[at]))];
}

/// <summary>A sentence and its correction, as the classifier reads them.</summary>
internal sealed record ParsedPair(Side Original, Side Corrected, List<EditSpan> Spans)
{
    /// <summary>Parses, in one batch, those pairs whose labels can depend on it.</summary>
    public static ParsedPair[] Of(Resources resources, IReadOnlyList<EditedPair> pairs, bool parse = true)
    {
        bool[] parsed = [.. pairs.Select(pair => parse && pair.Spans.Exists(span => NeedsTree(resources, pair, span)))];
        string[][] sentences = [.. pairs.Where((_, i) => parsed[i]).SelectMany(p => new[] { p.Original, p.Corrected })];
        var trees = new Queue<TokenTree>(sentences.Length > 0 ? resources.Parser.ParseTokens(sentences) : []);
        Side Read(string[] tokens, int i) => new(resources, tokens, parsed[i] ? trees.Dequeue() : null);
        return
        [
            .. pairs.Select((pair, i) => new ParsedPair(Read(pair.Original, i), Read(pair.Corrected, i), pair.Spans)),
        ];
    }

    /// <summary>The class of word that the schemes go by.</summary>
    public static Gram ClassOf(Parse? word) =>
        word switch
        {
            null => Gram.None,
            { } parse when parse.Has(Gram.Apro) => Gram.Npro,
            { } parse when parse.Has(Gram.Pred) => Gram.Advb,
            { } parse => parse.Grams.WordClass(),
        };

    /// <summary>Whether the writer had this word of the correction as it stands.</summary>
    public bool IsKept(Word word)
    {
        int at = Corrected.Tree!.TokenOf[word.Index];
        return Spans.TrueForAll(span =>
            at < span.CorrectionStart
            || at >= span.CorrectionEnd
            || Original.Tokens.AsSpan(span.Start..span.End).Contains(word.Text, StringComparer.OrdinalIgnoreCase)
        );
    }

    // A misspelling or a mark is labelled by its letters alone.
    private static bool NeedsTree(Resources resources, EditedPair pair, EditSpan span)
    {
        var from = Array.ConvertAll(pair.Original[span.Start..span.End], token => resources.WordProfiles.Of(token));
        var to = Array.ConvertAll(pair.Corrected[span.CorrectionStart..span.CorrectionEnd], token =>
            resources.WordProfiles.Of(token)
        );
        return (from, to) is ([var wrong], [var right])
            ? wrong.IsKnown && wrong.Key != right.Key
            : from.Concat(to).Any(word => word.Parses.Length > 0);
    }
}
