namespace Morphchecker.Server;

/// <summary>The files of the page, which are embedded in the assembly.</summary>
internal static class PageFiles
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(PageFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static void Map(WebApplication app)
    {
        foreach (string name in typeof(PageFiles).Assembly.GetManifestResourceNames().Except(["openapi.json"]))
        {
            string text = Text(name),
                type = Path.GetExtension(name) switch
                {
                    ".html" => "text/html",
                    ".css" => "text/css",
                    ".svg" => "image/svg+xml",
                    _ => "text/javascript",
                };
            app.MapMethods(name == "index.html" ? "/" : "/" + name, ["GET", "HEAD"], () =>
                    Results.Text(text, type + "; charset=utf-8")
                )
                .ExcludeFromDescription();
        }
    }
}
