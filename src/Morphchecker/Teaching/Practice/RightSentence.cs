using System.Text;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>A sentence in which the checker finds nothing, once the learner's errors in it are mended.</summary>
internal sealed class RightSentence
{
    private const int FewestTokens = 3;
    private const int MostTokens = 28;

    private readonly Checker checker;
    private Parse?[]? readings;

    private RightSentence(Checker checker, string text, List<(int Start, Finding Finding)> mended)
    {
        this.checker = checker;
        Text = text;
        Mended = mended;
        Tokens = Tokenizer.Split(text);
    }

    public string Text { get; }

    public List<Token> Tokens { get; }

    /// <summary>Each error, with the place of its correction in <see cref="Text"/>.</summary>
    public List<(int Start, Finding Finding)> Mended { get; }

    /// <summary>The sentences of a text that are short enough for an exercise, and can be put right for sure.</summary>
    public static IEnumerable<RightSentence> In(string text, IReadOnlyList<Finding> findings, Checker checker)
    {
        // A learner's sentence must not be set as a model while anything in it is even suspect.
        var eager = checker.With(checker.Options with { Level = CheckLevel.Eager });
        int next = 0;
        foreach (var tokens in SentenceSplitter.Split(text))
        {
            var (start, end) = (tokens[0].Start, tokens[^1].End);
            var own = new List<Finding>();
            for (; next < findings.Count && findings[next].Offset < end; next++)
            {
                own.Add(findings[next] with { Offset = findings[next].Offset - start });
            }

            string written = text[start..end];
            bool IsMendable(Finding error) =>
                error.IsConfident && error.Offset >= 0 && error.Offset + error.Length <= written.Length;
            if (tokens.Length is < FewestTokens or > MostTokens || !IsPlain(written) || !own.TrueForAll(IsMendable))
            {
                continue;
            }

            var sentence = Mend(written, own, checker);
            if (own.Count == 0 || eager.Check(sentence.Text).Findings.Count == 0)
            {
                yield return sentence;
            }
        }
    }

    /// <summary>How the word is read in this sentence; null for what the dictionary does not have.</summary>
    public Parse? ReadingOf(Token token)
    {
        var resources = checker.Resources;
        if (token.Kind != TokenKind.Word || !resources.Dictionary.Contains(Letters.Key(token.In(Text))))
        {
            return null;
        }

        readings ??= resources
            .Parser.ParseTokens([
                [.. Tokens.Select(WordOf)],
            ])[0]
            .Readings;
        return readings[Tokens.IndexOf(token)];
    }

    public string WordOf(Token token) => Text.Substring(token.Start, token.Length);

    /// <summary>What the checker finds when other words stand in a place.</summary>
    public IReadOnlyList<Finding> FindingsWith(Token place, string words) =>
        checker.Check(With(place, Capitals.Copy(place.In(Text), words))).Findings;

    public string WithGap(Token place) =>
        string.Join(' ', With(place, Exercise.Gap).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    // Left out: a gap of the text's own, an object that is not text, and a word broken over two lines.
    private static bool IsPlain(string sentence) =>
        !sentence.AsSpan().ContainsAny('_', '\uFFFC') && !sentence.ReplaceLineEndings("\n").Contains("-\n");

    private static RightSentence Mend(string written, List<Finding> errors, Checker checker)
    {
        var text = new StringBuilder();
        var mended = new List<(int, Finding)>();
        int done = 0;
        foreach (var error in errors)
        {
            mended.Add((text.Append(written, done, error.Offset - done).Length, error));
            text.Append(error.Suggestions[0]);
            done = error.Offset + error.Length;
        }

        text.Append(written, done, written.Length - done).Replace('\r', ' ').Replace('\n', ' ');
        return new RightSentence(checker, text.ToString(), mended);
    }

    private string With(Token place, string words) => Text[..place.Start] + words + Text[place.End..];
}
