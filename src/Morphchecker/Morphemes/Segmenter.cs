using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>The learned segmenter. It labels each letter as the beginning, middle or end of a morph of some type, or as a whole one.</summary>
internal sealed class Segmenter(Resources resources) : IResource<Segmenter>
{
    public const int Types = 7;
    public const int Labels = 4 * Types;

    private const int Begin = 0;
    private const int Middle = 1;
    private const int End = 2;
    private const int Whole = 3;

    private readonly Lazy<Model> model = new(() => new Model(resources.Open("segmenter")));

    public static Segmenter Load(Resources resources) => new(resources);

    public static int Label(MorphType type, int position, int length) =>
        (4 * (int)type)
        + (
            length == 1 ? Whole
            : position == 0 ? Begin
            : position == length - 1 ? End
            : Middle
        );

    /// <summary>Segments folded words. Anything that is no Russian word is one root.</summary>
    public Morph[][] Segment(IReadOnlyList<string> words)
    {
        Morph[][] morphs = [.. words.Select(word => word.Length == 0 ? [] : new[] { new Morph(word, MorphType.Root) })];
        int[] russian =
        [
            .. Enumerable
                .Range(0, words.Count)
                .Where(i =>
                    words[i].Length <= MorphDictionary.MaxWordLength && words[i].AsSpan().ContainsAnyInRange('а', 'я')
                ),
        ];
        model.Value.Network.Score(
            russian.Length,
            i => words[russian[i]].Length,
            (i, batch) => resources.LetterFeatures.Describe(words[russian[i]], model.Value.Pieces, batch),
            (i, scores) => morphs[russian[i]] = Decode(words[russian[i]], scores)
        );
        return morphs;
    }

    public Morph[] Segment(string word) => Segment([word])[0];

    // The best cut into whole morphs, among those that have a root. Place 2i+1 means that i letters are done and a root is among them.
    private static Morph[] Decode(string word, SequenceScores scores)
    {
        Span<(float Score, int From, MorphType Type)> best = stackalloc (float, int, MorphType)[2 * (word.Length + 1)];
        best.Fill((float.NegativeInfinity, 0, MorphType.Root));
        best[0].Score = 0;
        for (int from = 0; from < 2 * word.Length; from++)
        {
            for (int start = from / 2, type = 0; type < Types; type++)
            {
                var kind = (MorphType)type;
                float open = best[from].Score;
                for (int i = start; i < word.Length && (word[i] is '-' or ' ') == (kind == MorphType.Hyphen); i++)
                {
                    float closed = open + scores[i][(4 * type) + (i == start ? Whole : End)];
                    int to = (2 * (i + 1)) + (kind == MorphType.Root ? 1 : from % 2);
                    if (closed > best[to].Score)
                    {
                        best[to] = (closed, from, kind);
                    }

                    open += scores[i][(4 * type) + (i == start ? Begin : Middle)];
                }
            }
        }

        var morphs = new List<Morph>();
        for (int to = best.Length - 1; to > 0; to = best[to].From)
        {
            morphs.Insert(0, new Morph(word[(best[to].From / 2)..(to / 2)], best[to].Type));
        }

        return [.. morphs];
    }

    private sealed class Model(ResourceFile file)
    {
        public SequenceModel Network { get; } = new(file);

        /// <summary>Files of the first version have none.</summary>
        public PieceFinder? Pieces { get; } = file.Version > ResourceFile.OldestVersion ? new Pieces(file).Find : null;
    }
}

internal static class SegmenterResource
{
    extension(Resources resources)
    {
        public Segmenter Segmenter => resources.Get<Segmenter>();
    }
}
