using System.Text;
using Morphchecker.Storage;

namespace Morphchecker.Tools.Data;

/// <summary>A file of native text. Its weight says how like it is to the everyday prose that learners aim at.</summary>
internal sealed record NativeSource(string Name, float Weight)
{
    public bool IsModern => !Name.StartsWith("classics", StringComparison.Ordinal);

    /// <summary>How many of every hundred lines are held out: more of the text that is most like a learner's.</summary>
    public int HeldOutLines { get; init; } = 1;

    public bool IsHeldOut(int line) => line % 100 >= 100 - HeldOutLines;
}

/// <summary>The native text, with the last lines of every hundred held out of all training.</summary>
internal sealed class NativeCorpus(DataFolder data)
{
    public static readonly NativeSource[] Sources =
    [
        new("tatoeba", 2) { HeldOutLines = 5 },
        new("opencorpora", 3),
        new("culture-dictionary", 2),
        new("wikipedia", 3),
        new("wikipedia-leipzig", 3),
        new("commonvoice", 2),
        new("flores-tico", 2),
        new("wikinews", 2),
        new("wmt-news", 2),
        new("docs-open", 1),
        new("docs-web-standards", 2),
        new("science-papers", 1.5f),
        new("news-ng", 1.5f),
        new("news-1tv", 1),
        new("kremlin", 1),
        new("news-rt", 0.5f),
        new("laws", 0.2f),
        new("classics-novels", 0.6f),
        new("classics-ruslit", 0.5f),
        new("classics-drama", 0.5f),
    ];

    /// <summary>
    /// With more everyday prose, for the models of sentences. It has too many slips to vouch for words.
    /// </summary>
    public static readonly NativeSource[] WithEveryday =
    [
        .. Sources,
        new("graded-readers", 4) { HeldOutLines = 5 },
        new("exam-texts", 3) { HeldOutLines = 5 },
        new("simplified", 2) { HeldOutLines = 5 },
        new("short-sentences", 1) { HeldOutLines = 5 },
        new("dialogues", 2),
        new("mixed-prose", 2),
        new("jokes", 0.7f),
    ];

    public IEnumerable<string> Training(NativeSource source) => Lines(source).Where((_, i) => !source.IsHeldOut(i));

    public IEnumerable<string> HeldOut(NativeSource source) => Lines(source).Where((_, i) => source.IsHeldOut(i));

    /// <summary>
    /// All the held-out lines. They are kept in the cache folder, as finding them means unpacking everything.
    /// </summary>
    public List<(string Source, string Text)> HeldOut(Resources resources)
    {
        string folder = Directory.CreateDirectory(Path.Combine(resources.Folder!, ".cache")).FullName;
        string[] Kept(NativeSource source)
        {
            long size = new FileInfo(data.PathOf(FileOf(source))).Length;
            string path = Path.Combine(folder, $"held-out-{source.Name}-{source.HeldOutLines}-{size}.txt");
            if (!File.Exists(path))
            {
                AtomicFile.Write(path, stream =>
                    stream.Write(Encoding.UTF8.GetBytes(string.Join('\n', HeldOut(source))))
                );
            }

            return File.ReadAllLines(path);
        }

        return [.. WithEveryday.SelectMany(source => Kept(source).Select(line => (source.Name, line)))];
    }

    private static string FileOf(NativeSource source) => $"native/{source.Name}.txt.xz";

    private IEnumerable<string> Lines(NativeSource source) => data.Lines(FileOf(source));
}
