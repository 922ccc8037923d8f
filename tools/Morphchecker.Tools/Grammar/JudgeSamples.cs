using Morphchecker.Grammar.Checks;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Words;
using Morphchecker.Words;

namespace Morphchecker.Tools.Grammar;

/// <summary>Sentences for the judge beside the real ones: held-out native text, clean or with one error put in. No model has seen them.</summary>
internal sealed class JudgeSamples(Resources resources, DataFolder data)
{
    private readonly Random random = new(1);

    public IEnumerable<SentencePair> Generate()
    {
        var native = new NativeCorpus(data);
        string[][] sentences =
        [
            .. NativeCorpus
                .Sources.Where(source => source.Name != "laws")
                .SelectMany(source =>
                    native
                        .HeldOut(source)
                        .SelectMany(line =>
                            SentenceSplitter
                                .Split(line)
                                .Select(tokens => tokens.Select(token => token.In(line).ToString()).ToArray())
                        )
                        .Where(words =>
                            words.Length is > 4 and < 45 && char.IsUpper(words[0][0]) && words[^1] is "." or "?" or "!"
                        )
                        .Take(1500)
                ),
        ];
        random.Shuffle(sentences);
        var corrupter = new Corrupter(resources, new Confusions(resources, data), new ItemCorpus(resources), random);
        var generator = new ErrorGenerator(resources, random, resources.WordModel.Letters);
        foreach (var (number, words) in sentences.Index())
        {
            var pair = (number % 24) switch
            {
                < 7 => new SentencePair("clean", words, words),
                < 14 => WithOne("agreement", words, word =>
                    corrupter.WrongForm(word, form => IsNear(word.Parses[0], form))?.Word
                ),
                < 17 => WithOne("inflection", words, word => generator.Misinflect(word.Parses[0])),
                17 => WithOne("spacing", words, word =>
                    word.Key.Count('-') == 1
                    && word.Usage.Cost < 13
                    && word.Has(Gram.Apro | Gram.Advb | Gram.Npro | Gram.Prep)
                        ? word.Key.Replace('-', ' ')
                        : null
                ),
                18 => WithOne("verbs", words, word =>
                    VerbChoices.Applies(word)
                        ? resources.VerbChoices.OtherAspect(word.Parses[0]).Select(p => p.Word).FirstOrDefault()
                        : null
                ),
                22 => WithOne("voice", words, word =>
                    VerbChoices.Applies(word)
                        ? resources.VerbChoices.OtherVoice(word.Parses[0]).Select(p => p.Word).FirstOrDefault()
                        : null
                ),
                20 => WithOne("tsya", words, word =>
                    word.Key.Contains("тся", StringComparison.Ordinal)
                    || word.Key.Contains("ться", StringComparison.Ordinal)
                        ? word.Parses[0]
                            .Lexeme.Forms.Select(form => form.Word)
                            .FirstOrDefault(form => FormCheck.DiffersInSoftSign(word.Key, form))
                        : null
                ),
                21 or 23 => WithCommaAfterOpening(words),
                _ => WithOne(
                    "names",
                    words,
                    word => word.Usage.IsAlwaysCapitalised ? word.Key : null,
                    keepCapitals: false
                ),
            };
            if (pair is not null)
            {
                yield return pair;
            }
        }
    }

    // English sets off an opening phrase of time or place, and its speakers do so in Russian.
    private SentencePair? WithCommaAfterOpening(string[] words) =>
        resources.WordProfiles.Of(words[0]).Mostly(Gram.Prep)
        && Array.FindIndex(words, 1, word => !resources.WordProfiles.Of(word).Mostly(Gram.Modifier))
            is > 0
                and < 4
                and var noun
        && resources.WordProfiles.Of(words[noun]).Mostly(Gram.Noun)
        && resources.WordProfiles.Of(words[noun + 1]) is var next
        && next.Mostly(Gram.Npro | Gram.Verb | Gram.Noun)
        && !next.Mostly(Gram.Gent)
            ? new SentencePair("commas", [.. words[..(noun + 1)], ",", .. words[(noun + 1)..]], words)
            : null;

    // Tense, mood and the part of speech stay: other choices of those are seldom errors.
    private static bool IsNear(Parse right, Parse wrong) =>
        ((right.Grams ^ wrong.Grams) & (Gram.PartOfSpeech | Gram.Tense | Gram.Impr)) == 0;

    private SentencePair? WithOne(
        string set,
        string[] words,
        Func<WordProfile, string?> corrupt,
        bool keepCapitals = true
    )
    {
        int[] places = [.. Enumerable.Range(0, words.Length)];
        random.Shuffle(places);
        foreach (int at in places)
        {
            if (
                resources.WordProfiles.Of(words[at]) is { IsKnown: true } word
                && (!keepCapitals || at == 0 || char.IsLower(words[at][0]))
                && corrupt(word) is { } wrong
            )
            {
                return new SentencePair(
                    set,
                    [
                        .. words[..at],
                        .. (keepCapitals ? Capitals.Copy(words[at], Letters.Fold(wrong)) : wrong).Split(' '),
                        .. words[(at + 1)..],
                    ],
                    words
                );
            }
        }

        return null;
    }
}
