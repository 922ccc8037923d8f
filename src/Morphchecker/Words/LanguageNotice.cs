namespace Morphchecker.Words;

/// <summary>Adds up what the scans of a text saw of its language, to say once that it is not Russian.</summary>
internal sealed class LanguageNotice
{
    /// <summary>A text is foreign when it has this many foreign words for each Russian one, and a few more.</summary>
    private const int ForeignPerRussian = 10;
    private const int StrayWords = 2;

    private long foreignWords;
    private long foreignLines;

    public long RussianWords { get; private set; }

    public Message? Message =>
        foreignWords > StrayWords + (ForeignPerRussian * RussianWords) || (foreignLines > 0 && RussianWords == 0)
            ? new Message("text.not-russian")
        : foreignLines > 0 ? new Message("text.foreign-lines", ("n", foreignLines))
        : null;

    public void Add(Scan scan)
    {
        RussianWords += scan.RussianWords;
        foreignWords += scan.ForeignWords;
        foreignLines += scan.ForeignLines.Count;
    }

    public string? Text(Language language) => Message?.In(language);
}
