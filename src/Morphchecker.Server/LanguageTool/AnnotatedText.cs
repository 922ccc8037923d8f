using System.Text;
using System.Text.Json;

namespace Morphchecker.Server.LanguageTool;

/// <summary>A text with markup: what the checker sees, and where each of its characters lies in the whole.</summary>
internal sealed class AnnotatedText(string whole, string plain, List<(int Start, int End)>? places = null)
{
    public string Whole => whole;

    public string Plain => plain;

    /// <summary>Reads the parameter data.</summary>
    public static AnnotatedText Parse(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            var root = document.RootElement;
            return (Field(root, "text"), root.TryGetProperty("annotation", out var items)) switch
            {
                ({ } text, false) => new AnnotatedText(Limits.Text(text), text),
                (null, true) => Join(items),
                _ => throw new MorphcheckerException(new Message("languagetool.data-fields")),
            };
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new MorphcheckerException(new Message("languagetool.data-shape"), e);
        }
    }

    public (int Start, int End) InWhole(int start, int end) =>
        places is null ? (start, end) : (places[start].Start, places[end - 1].End);

    private static string? Field(JsonElement item, string name) =>
        item.TryGetProperty(name, out var value) ? value.GetString() : null;

    private static AnnotatedText Join(JsonElement items)
    {
        var (whole, plain, places) = (new StringBuilder(), new StringBuilder(), new List<(int, int)>());
        foreach (var item in items.EnumerateArray())
        {
            var (source, seen, isText) = (Field(item, "text"), Field(item, "markup"), Field(item, "interpretAs")) switch
            {
                ({ } text, null, null) => (text, text, true),
                (null, { } markup, var meaning) => (markup, meaning ?? "", false),
                _ => throw new MorphcheckerException(new Message("languagetool.data-item")),
            };
            int start = whole.Length;
            if (Math.Max(whole.Append(source).Length, plain.Append(seen).Length) > Limits.MaxTextLength)
            {
                throw new RefusalException(StatusCodes.Status413PayloadTooLarge, Limits.TooLong);
            }

            places.AddRange(
                seen.Select((_, i) => isText ? (start + i, start + i + 1) : (start, start + source.Length))
            );
        }

        return new AnnotatedText(whole.ToString(), plain.ToString(), places);
    }
}
