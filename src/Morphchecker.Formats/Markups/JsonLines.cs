using System.Globalization;
using System.Text;
using System.Text.Json;
using Morphchecker.Formats.Documents;
using Morphchecker.Text;

namespace Morphchecker.Formats.Markups;

/// <summary>Takes one field's prose out of each line of JSON.</summary>
internal static class JsonLines
{
    public const int MaxDepth = 64;

    /// <param name="reader">The file.</param>
    /// <param name="field">A name, or names joined by dots for a nested field.</param>
    public static IEnumerable<Block> Read(TextDecoder reader, string field)
    {
        var (source, prose) = (new StringBuilder(), new Prose(new JsonMarkup()));
        long number = 0;
        foreach (string line in reader.Lines(withEnds: true))
        {
            number++;
            if (!string.IsNullOrWhiteSpace(line))
            {
                AddString(prose, line, Find(line, field, $"{reader.Name}:{number}"), source.Length);
            }

            if (source.Append(line).Length > Blocks.Size / 2)
            {
                yield return prose.ToBlock(source.ToString());
                (source, prose) = (source.Clear(), new Prose(new JsonMarkup()));
            }
        }

        yield return prose.ToBlock(source.ToString());
    }

    // Where the field's string starts in the line, past its quote; -1 for null.
    private static int Find(string line, string field, string place)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line);
        var json = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = MaxDepth + 1 });
        var path = new List<string>();
        int? start = null;
        try
        {
            while (json.Read())
            {
                if (json.CurrentDepth >= MaxDepth)
                {
                    throw new MorphcheckerException(
                        new Message("files.json-deep", ("place", place), ("levels", MaxDepth))
                    );
                }

                if (json.TokenType == JsonTokenType.PropertyName)
                {
                    path = [.. path.Take(json.CurrentDepth - 1), json.GetString()!];
                    if (path.Count == json.CurrentDepth && string.Join('.', path) == field && json.Read())
                    {
                        start =
                            json.TokenType == JsonTokenType.String
                                ? Encoding.UTF8.GetCharCount(bytes, 0, (int)json.TokenStartIndex) + 1
                            : json.TokenType == JsonTokenType.Null ? -1
                            : throw new MorphcheckerException(
                                new Message("files.json-no-string", ("place", place), ("field", field))
                            );
                    }
                }
            }
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new MorphcheckerException(new Message("files.json-invalid", ("place", place)), e);
        }

        return start
            ?? throw new MorphcheckerException(
                new Message("files.json-no-field", ("place", place), ("field", field), ("flags", "--field"))
            );
    }

    private static void AddString(Prose prose, string line, int start, int shift)
    {
        for (int i = start, length; start >= 0 && line[i] != '"'; i += length)
        {
            (char c, length) =
                line[i] != '\\' ? (line[i], 1)
                : line[i + 1] == 'u'
                    ? ((char)int.Parse(line.AsSpan(i + 2, 4), NumberStyles.HexNumber, CultureInfo.InvariantCulture), 6)
                : (
                    line[i + 1] switch
                    {
                        'n' => '\n',
                        'r' => '\r',
                        't' or 'b' or 'f' => '\t',
                        var other => other,
                    },
                    2
                );
            prose.Add([c], shift + i, shift + i + length);
        }

        prose.Break();
    }

    private sealed class JsonMarkup : Markup
    {
        public override string Escape(string text, Block block) => text.Replace("\\", "\\\\").Replace("\"", "\\\"");
    }
}
