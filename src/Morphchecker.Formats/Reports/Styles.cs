namespace Morphchecker.Formats.Reports;

/// <summary>The style sheets that the reports and the page share.</summary>
internal static class Styles
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Styles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
