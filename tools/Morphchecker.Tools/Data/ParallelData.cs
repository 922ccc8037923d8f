using Morphchecker.Edits;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Tools.Data;

/// <summary>A tokenised sentence and its correction.</summary>
internal sealed record SentencePair(string Set, string[] Source, string[] Target)
{
    /// <summary>RUSpellRU has neither capitals nor punctuation, and does not judge them.</summary>
    public bool IsBare => Set == "ruspellru";

    public bool IsRight => Source.SequenceEqual(Target);

    /// <summary>Whether all that a changed source has anew is in the correction, and it is nearer to that.</summary>
    public bool IsHelpedBy(string changedSource, bool withCapitals = false)
    {
        string[] Plain(string[] tokens) =>
            Array.ConvertAll(tokens, token => PlainToken(withCapitals ? token : token.ToLowerInvariant()));
        string[] source = Plain(Source);
        string[] target = Plain(Target);
        if (source.SequenceEqual(target))
        {
            return false;
        }

        string[] changed = Plain(changedSource.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        int step = TokenDiff.Distance(source, changed);
        bool isOnTheWay = step > 0 && step + TokenDiff.Distance(changed, target) == TokenDiff.Distance(source, target);

        // To delete a word that the corrector replaced is no step towards the correction.
        bool onlyDeletes = step == source.Length - changed.Length;
        return isOnTheWay
            && (!onlyDeletes || TokenDiff.Of(source, changed).TrueForAll(TokenDiff.Of(source, target).Contains));
    }

    private static string PlainToken(string token) => Item.GapOf(token) == Gap.Dash ? "—" : TokenDiff.Fold(token);
}

/// <summary>The training part of the corrected learner and school text.</summary>
internal static class ParallelData
{
    public static List<SentencePair> Sentences(DataFolder data) =>
        [
            .. FromTable(data, "relco", "train/correct-relco.tsv"),
            .. FromTable(data, "ruspellru", "train/correct-ruspellru.tsv"),
            .. FromM2(data, "gera", "train/gera.m2"),
            .. FromM2(data, "rlc", "rlc-sentences/train.m2"),
        ];

    /// <summary>Errors that teachers put in by hand, mostly against the school rules for commas and spelling.</summary>
    public static IEnumerable<SentencePair> SchoolRules(DataFolder data) =>
        FromTable(data, "lorugec", "train/correct-lorugec.tsv");

    /// <summary>Corrected fragments of the Russian Learner Corpus, which come without their sentences.</summary>
    public static List<SentencePair> Fragments(DataFolder data) =>
        [
            .. data.Rows("train/rlc-edits.tsv")
                .Select(row => new SentencePair("fragments", Tokenizer.Words(row[0]), Tokenizer.Words(row[1]))),
        ];

    public static IEnumerable<SentencePair> FromTable(DataFolder data, string set, string name) =>
        data.Rows(name)
            .Select(row => new SentencePair(
                set,
                row[0].Split(' ', StringSplitOptions.RemoveEmptyEntries),
                row[1].Split(' ', StringSplitOptions.RemoveEmptyEntries)
            ));

    private static IEnumerable<SentencePair> FromM2(DataFolder data, string set, string name) =>
        M2.Read(data.Lines(name), name)
            .Select(sentence =>
            {
                // A few sentences have edits that overlap; the first of them stands.
                var edits = sentence.Edits.Where(
                    (edit, i) => !sentence.Edits.Take(i).Any(other => other.Start < edit.End && edit.Start < other.End)
                );
                return new SentencePair(
                    set,
                    sentence.Tokens,
                    (sentence with { Edits = [.. edits] }).Apply(0).Corrected
                );
            });
}
