using System.Text.RegularExpressions;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>What a learner may write in place of a right word, for the topics that are a choice between two.</summary>
internal sealed partial class Lures(Resources resources) : IResource<Lures>
{
    private readonly Dictionary<string, string[]> pairs = Tables
        .Lines("lures")
        .Select(line => line.Split(' '))
        .ToDictionary(cells => cells[0], cells => cells[1..]);

    public static Lures Load(Resources resources) => new(resources);

    /// <param name="topic">The kind of slip.</param>
    /// <param name="word">In lower case.</param>
    /// <param name="reading">The word's, in its sentence.</param>
    public IEnumerable<string> For(string topic, string word, Parse reading)
    {
        string lemma = Letters.Fold(reading.Lemma);
        return topic switch
        {
            // It helps other verbs, and has no partner of its own.
            _ when lemma == "быть" => [],
            Topic.Aspect when reading.Has(Gram.Verbal) => InSameForm(resources.AspectPairs.Of(lemma), reading),
            Topic.Reflexive when reading.Has(Gram.Verbal) => InSameForm([AspectPairs.OtherVoice(lemma)], reading),
            Topic.UnstressedVowel => Respellings(topic, BeforeStress().Match(reading.Word).Value)
                .Select(start => start + word[start.Length..]),
            _ => pairs
                .GetValueOrDefault(topic, [])
                .SelectMany(pair =>
                    pair.Split('=') is [_, _] verbs
                        ? InSameForm(verbs.Contains(lemma) ? verbs.Where(verb => verb != lemma) : [], reading)
                        : Respell(word, pair.Split('>'))
                ),
        };
    }

    private static IEnumerable<string> Respell(string word, string[] pair)
    {
        string marked = $"^{word}$";
        int at = marked.IndexOf(pair[0], StringComparison.Ordinal);
        return at < 0 ? [] : [(marked[..at] + pair[1] + marked[(at + pair[0].Length)..]).Trim('^', '$')];
    }

    // The dictionary has no stress, but ё always bears it, and so do these suffixes.
    [GeneratedRegex("^.+?(?=ё|ени[еяюи]|аци[яиюе]|ическ)")]
    private static partial Regex BeforeStress();

    private IEnumerable<string> Respellings(string topic, string letters) =>
        pairs[topic].SelectMany(pair => Respell(letters, pair.Split('>')));

    private IEnumerable<string> InSameForm(IEnumerable<string> verbs, Parse reading) =>
        verbs.Select(verb => resources.AspectPairs.Verb(verb)?.InCell(reading.Cell)?.Word).OfType<string>();
}

internal static class LuresResource
{
    extension(Resources resources)
    {
        public Lures Lures => resources.Get<Lures>();
    }
}
