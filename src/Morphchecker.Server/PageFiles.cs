using System.Security.Cryptography;

namespace Morphchecker.Server;

/// <summary>The files of the page, which are embedded in the assembly.</summary>
internal static class PageFiles
{
    private const string Index = "index.html";
    private const int NonceLength = 32;

    private static readonly Dictionary<string, string> Types = new()
    {
        [".css"] = "text/css; charset=utf-8",
        [".svg"] = "image/svg+xml; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
    };

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(PageFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static void Map(WebApplication app)
    {
        app.MapMethods("/", ["GET", "HEAD"], (HttpResponse response) => Page(response)).ExcludeFromDescription();
        foreach (string name in typeof(PageFiles).Assembly.GetManifestResourceNames())
        {
            if (Types.TryGetValue(Path.GetExtension(name), out string? type))
            {
                app.MapMethods($"/{name}", ["GET", "HEAD"], () => Results.Text(Text(name), type))
                    .ExcludeFromDescription();
            }
        }
    }

    // CodeMirror adds a style element of its own, which the policy admits by a nonce.
    private static IResult Page(HttpResponse response)
    {
        string nonce = RandomNumberGenerator.GetHexString(NonceLength);
        response.Headers.ContentSecurityPolicy = response
            .Headers.ContentSecurityPolicy.ToString()
            .Replace("style-src 'self'", $"style-src 'self' 'nonce-{nonce}'");
        return Results.Text(Text(Index).Replace("{nonce}", nonce), "text/html; charset=utf-8");
    }
}
