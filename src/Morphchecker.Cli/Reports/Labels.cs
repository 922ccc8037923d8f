namespace Morphchecker.Cli.Reports;

/// <summary>The small pieces that several reports print alike.</summary>
internal static class Labels
{
    public static string NameOf(string path, Language language) =>
        path == Terminal.StandardInput ? new Message("reports.standard-input").In(language) : path;

    /// <summary>после-дн-[ого] → после-дн-[его]</summary>
    public static string Morphs(WordDiagnosis diagnosis, Terminal? terminal) =>
        Morphs(diagnosis.Original, diagnosis.Faulty, Colour.Red, terminal)
        + $" → {Morphs(diagnosis.Correction, diagnosis.Mended, Colour.Green, terminal)}";

    public static string Paint(string text, Colour colour, Terminal? terminal) =>
        terminal?.Paint(text, colour) ?? Terminal.Printable(text);

    public static string TsvLine(params string[] cells) =>
        string.Join('\t', cells.Select(cell => cell.Replace('\t', ' ').ReplaceLineEndings(" "))) + "\n";

    private static string Morphs(
        IReadOnlyList<Morph> morphs,
        IReadOnlyList<int> marked,
        Colour colour,
        Terminal? terminal
    ) =>
        string.Join(
            '-',
            morphs
                .Select(
                    (morph, i) =>
                        morph.Type == MorphType.Hyphen ? null
                        : marked.Contains(i) ? Paint($"[{morph.Text}]", colour, terminal)
                        : Terminal.Printable(morph.Text)
                )
                .OfType<string>()
        );
}
