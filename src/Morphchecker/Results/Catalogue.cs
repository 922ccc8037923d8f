namespace Morphchecker;

/// <summary>
/// All messages of one language. Each file of its folder in resources/messages is an area, and is read when first
/// needed. A line is "name = text", where \n is a line break; one that starts with # is a comment.
/// </summary>
internal sealed class Catalogue
{
    private const string Separator = " = ";

    private static readonly Catalogue English = new("en");
    private static readonly Catalogue Russian = new("ru");

    private readonly string code;
    private readonly Lock reading = new();

    // Replaced whole when an area is added, so that readers need no lock.
    private volatile Dictionary<string, string> texts = [];

    private Catalogue(string code) => this.code = code;

    public string this[string key] => Find(key) ?? throw new InvalidOperationException($"no message {key} in {code}");

    public static Catalogue Of(Language language) => language == Language.Russian ? Russian : English;

    public string? Find(string key)
    {
        if (texts.TryGetValue(key, out string? text))
        {
            return text;
        }

        string area = key[..(key.IndexOf('.') + 1)];
        if (!texts.ContainsKey(area))
        {
            Read(area);
        }

        return texts.GetValueOrDefault(key);
    }

    // The area's prefix is a key too, which records that it has been read.
    private void Read(string area)
    {
        using var stream = typeof(Catalogue).Assembly.GetManifestResourceStream($"messages.{code}.{area}txt");
        if (stream is null)
        {
            return;
        }

        using var reader = new StreamReader(stream);
        lock (reading)
        {
            var more = new Dictionary<string, string>(texts) { [area] = "" };
            while (reader.ReadLine() is { } line)
            {
                if (line is not ['#', ..] && line.IndexOf(Separator, StringComparison.Ordinal) is > 0 and var end)
                {
                    more[area + line[..end]] = line[(end + Separator.Length)..].Replace("\\n", "\n");
                }
            }

            texts = more;
        }
    }
}
