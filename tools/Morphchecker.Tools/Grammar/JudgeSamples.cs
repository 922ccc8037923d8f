using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Grammar;

/// <summary>
/// Sentences for the judge beside the real ones: the rules' samples, and native text that no model has seen, as it is
/// and with an error put in.
/// </summary>
internal sealed class JudgeSamples(Resources resources, DataFolder data)
{
    public const string Clean = "clean";

    private const string FromRules = "samples";

    /// <summary>So many copies of each sentence get an error.</summary>
    private const int Draws = 2;
    private const int MostOfSource = 1400;
    private const int ShortestSentence = 4;
    private const int LongestSentence = 45;

    // A rule has few samples beside the thousands of right sentences that it must keep quiet on.
    public static float WeightOf(string set) =>
        set switch
        {
            FromRules => 3,
            Clean => 0.7f,
            "inflection" or "other-class" => 1.2f / Draws,
            _ => 0.7f / Draws,
        };

    /// <summary>The held-out sentences, in tokens.</summary>
    public static List<string[]> Native(Resources resources, DataFolder data)
    {
        static bool IsWhole(string[] words) =>
            words.Length is >= ShortestSentence and <= LongestSentence
            && char.IsUpper(words[0][0])
            && words[^1] is "." or "?" or "!";
        static IEnumerable<string[]> Sentences(string line) =>
            SentenceSplitter.Split(line).Select(tokens => Array.ConvertAll(tokens, token => token.In(line).ToString()));

        // Laws are nothing like a learner's text, and jokes are not always right.
        var lines = new NativeCorpus(data).HeldOut(resources).Where(line => line.Source is not ("laws" or "jokes"));
        return
        [
            .. lines
                .GroupBy(line => line.Source, line => line.Text)
                .SelectMany(source =>
                    source
                        .SelectMany(Sentences)
                        .Where(words => IsWhole(words) && !HasOldPreposition(words))
                        .Take(source.Key == "tatoeba" ? 3 * MostOfSource : MostOfSource)
                ),
        ];
    }

    public IEnumerable<SentencePair> Generate()
    {
        var native = Native(resources, data);
        var samples = resources
            .RuleBook.Rules.Select(rule => rule.Samples)
            .SelectMany(own => own.Fixes.Concat(own.Allows))
            .ToList();
        var errors = new LearnerErrors(resources, samples, new Random(1));
        var trees = resources.Parser.Parse(native.ConvertAll(UtteranceOf));
        return
        [
            .. samples.Select(sample => new SentencePair(
                FromRules,
                Tokenizer.Words(Sample.Wrong(sample)),
                Tokenizer.Words(Sample.Right(sample))
            )),
            .. native.Select(words => new SentencePair(Clean, words, words)),
            .. Enumerable.Range(0, Draws).SelectMany(_ => native.Zip(trees, errors.PutInto)).OfType<SentencePair>(),
        ];
    }

    // The classics wrote «с своим» and «о этом», which are errors today.
    private static bool HasOldPreposition(string[] words) =>
        words
            .Zip(words.Skip(1))
            .Any(pair =>
                pair.First is "с" or "о"
                && char.IsLower(pair.Second[0])
                && Prepositions.Before(pair.First, pair.Second) != pair.First
            );

    private Utterance UtteranceOf(string[] words)
    {
        var folded = Item.Fold(words.Length, i => Item.GapOf(words[i]));
        var items = folded.Select(item => new Item(
            resources.WordProfiles.Of(words[item.Token]),
            Capitals.Of(words[item.Token]),
            item.Gap
        ));
        return new Utterance([.. items], i => words[folded[i].Token]);
    }
}
