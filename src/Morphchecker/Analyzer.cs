using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker;

/// <summary>
/// Analyses, inflects and segments Russian words. It is thread-safe. Unknown words are guessed, and marked so.
/// </summary>
public static class Analyzer
{
    private static readonly Lazy<HashSet<string>> Grammemes = new(() =>
        [
            .. Enumerable
                .Range(0, Resources.Default.Paradigms.TagTexts.Count)
                .SelectMany(tag => Resources.Default.Paradigms.TagTexts[tag].ToString().Split(',', ' ')),
        ]
    );

    /// <summary>The readings of a word, the likeliest first; none for what is not a Russian word.</summary>
    public static IReadOnlyList<Reading> Analyze(string word) => EntryOf(word).Readings();

    /// <summary>The paradigm of each lexeme that the word can be a form of, the likeliest first.</summary>
    public static IReadOnlyList<Paradigm> Paradigms(string word) => EntryOf(word).Paradigms();

    /// <summary>
    /// For each lexeme of the word, the standard form that has all the grammemes and otherwise differs least from the
    /// word. Where there are rivals (лет, годов), the usual one comes first.
    /// </summary>
    /// <param name="word">Any form.</param>
    /// <param name="grammemes">OpenCorpora's names, such as <c>plur</c> and <c>gent</c>.</param>
    /// <exception cref="MorphcheckerException">A grammeme is unknown.</exception>
    public static IReadOnlyList<Reading> Inflect(string word, params IEnumerable<string> grammemes)
    {
        ArgumentNullException.ThrowIfNull(grammemes);
        return EntryOf(word).Inflect([.. grammemes.Select(Grammeme)]);
    }

    /// <summary>Cuts a word, right or wrong, into morphs by Tikhonov's school conventions.</summary>
    public static IReadOnlyList<Morph> Segment(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        return SegmentAll([word])[0];
    }

    /// <summary>As <see cref="Segment"/> for many words at once, which is several times faster.</summary>
    public static IReadOnlyList<IReadOnlyList<Morph>> SegmentAll(IReadOnlyList<string> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        string[] keys = [.. words.Select(word => Letters.Key(word ?? throw new ArgumentNullException(nameof(words))))];
        return [.. words.Zip(Resources.Default.Segmenter.Segment(keys), MorphNotation.Restore)];
    }

    /// <summary>Lemmas that share a root, or an allomorph of it, with the word; the commonest first.</summary>
    /// <param name="word">Any form.</param>
    /// <param name="most">The most lemmas to give.</param>
    public static IReadOnlyList<string> Relatives(string word, int most = 30)
    {
        var resources = Resources.Default;
        string lemma = EntryOf(word).KnownLemma ?? Letters.Key(word);
        var morphs = resources.RootIndex.MorphsOf(lemma) ?? resources.Segmenter.Segment(lemma);
        return
        [
            .. morphs
                .Where(morph => morph.Type == MorphType.Root)
                .SelectMany(root => resources.RootIndex.Relatives(root.Text))
                .Distinct()
                .Where(other => other != lemma && !Words.Ranking.Decency.IsObscene(other))
                .Take(most)
                .Select(key => Words.WordDetector.WithYo(resources, key)),
        ];
    }

    private static WordEntry EntryOf(string word)
    {
        ArgumentNullException.ThrowIfNull(word);
        return new WordEntry(Resources.Default, word);
    }

    private static string Grammeme(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Grammemes.Value.Contains(name)
            ? name
            : Grammemes.Value.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new MorphcheckerException(new Message("lexicon.no-grammeme", ("name", name)));
    }
}
