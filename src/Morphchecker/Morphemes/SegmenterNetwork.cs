using Morphchecker.Learning;
using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>Labels each letter as the beginning, middle or end of a morph of some type, or as a whole one.</summary>
internal sealed class SegmenterNetwork : IResource<SegmenterNetwork>
{
    public const int Labels = Places * Types;

    private const int Types = 7;
    private const int Places = 4;
    private const int Begin = 0;
    private const int Middle = 1;
    private const int End = 2;
    private const int Whole = 3;

    /// <summary>Their scores are added, since networks that were trained apart seldom err alike.</summary>
    private readonly List<SequenceModel> models = [];

    private readonly Resources resources;
    private readonly PieceFinder? pieces;

    private SegmenterNetwork(Resources resources, ResourceFile file)
    {
        this.resources = resources;

        // Files of the first version have one network, and no memory.
        bool first = file.Version == ResourceFile.OldestVersion;
        for (int count = first ? 1 : file.ReadArray<int>()[0]; models.Count < count; )
        {
            models.Add(new SequenceModel(file));
        }

        pieces = first ? null : new Pieces(file).Find;
    }

    public static SegmenterNetwork Load(Resources resources) => new(resources, resources.Open("segmenter"));

    public static int Label(MorphType type, int position, int length)
    {
        int place =
            length == 1 ? Whole
            : position == 0 ? Begin
            : position == length - 1 ? End
            : Middle;
        return (Places * (int)type) + place;
    }

    /// <summary>Cuts folded words that have at least one Russian letter.</summary>
    public Morph[][] Cut(IReadOnlyList<string> words)
    {
        var letters = new SequenceBatch();
        foreach (string word in words)
        {
            resources.LetterFeatures.Describe(word, pieces, letters);
            letters.EndSequence();
        }

        float[] sums = new float[letters.Items * Labels];
        void Describe(int word, SequenceBatch batch)
        {
            for (int i = 0; i < letters.Length(word); i++)
            {
                batch.Add(letters.Features(letters.Start(word) + i));
                batch.EndItem();
            }
        }

        void Add(int word, SequenceScores scores)
        {
            for (int i = 0; i < letters.Length(word) * Labels; i++)
            {
                sums[(letters.Start(word) * Labels) + i] += scores[i / Labels][i % Labels];
            }
        }

        models.ForEach(model => model.Score(words.Count, letters.Length, Describe, Add));
        return [.. words.Select((word, i) => Decode(word, sums.AsSpan(letters.Start(i) * Labels)))];
    }

    // The best cut into whole morphs, among those that have a root.
    // State 2i means that i letters are done, and 2i + 1 that a root is among them.
    private static Morph[] Decode(string word, ReadOnlySpan<float> scores)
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
                    var places = scores.Slice((i * Labels) + (Places * type), Places);
                    float closed = open + places[i == start ? Whole : End];
                    int to = (2 * (i + 1)) + (kind == MorphType.Root ? 1 : from % 2);
                    if (closed > best[to].Score)
                    {
                        best[to] = (closed, from, kind);
                    }

                    open += places[i == start ? Begin : Middle];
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
}
