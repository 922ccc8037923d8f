namespace Morphchecker.Words;

/// <summary>Adds up what the scans of a text saw of its language, to say once that it is not Russian.</summary>
internal sealed class LanguageNotice
{
    private long foreignWords;
    private long foreignLines;

    public long RussianWords { get; private set; }

    public void Add(Scan scan) =>
        (RussianWords, foreignWords, foreignLines) = (
            RussianWords + scan.RussianWords,
            foreignWords + scan.ForeignWords,
            foreignLines + scan.ForeignLines.Count
        );

    public string? Text(Language language) =>
        (
            foreignWords > 2 + (10 * RussianWords) || (foreignLines > 0 && RussianWords == 0),
            foreignLines > 0,
            language
        ) switch
        {
            (true, _, Language.Russian) => "Похоже, текст написан не по-русски; проверены только русские слова.",
            (true, _, _) => "This text does not seem to be Russian; only Russian words are checked.",
            (_, true, Language.Russian) => $"Строки, написанные не по-русски ({foreignLines}), не проверены.",
            (_, true, _) =>
                $"{foreignLines} {(foreignLines == 1 ? "line does not seem to be Russian and was" : "lines do not seem to be Russian and were")} not checked.",
            _ => null,
        };
}
