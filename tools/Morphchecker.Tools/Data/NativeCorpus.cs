namespace Morphchecker.Tools.Data;

/// <summary>A file of native text. Its weight says how much it resembles the modern, everyday prose that learners aim at.</summary>
internal sealed record NativeSource(string Name, float Weight)
{
    public bool IsModern => !Name.StartsWith("classics", StringComparison.Ordinal);
}

/// <summary>The native text, with every hundredth line held out of all training.</summary>
internal sealed class NativeCorpus(DataFolder data)
{
    public static readonly NativeSource[] Sources =
    [
        new("tatoeba", 2),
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

    public IEnumerable<string> Training(NativeSource source) => Lines(source).Where((_, i) => i % 100 != 99);

    public IEnumerable<string> HeldOut(NativeSource source) => Lines(source).Where((_, i) => i % 100 == 99);

    private IEnumerable<string> Lines(NativeSource source) => data.Lines($"native/{source.Name}.txt.xz");
}
