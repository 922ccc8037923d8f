using System.Text.Json;
using Morphchecker.Formats.Documents;
using Morphchecker.Text;

namespace Morphchecker.Formats.Markups;

/// <summary>JSON Lines as a table. Its columns are the fields of the first records, and every value is text.</summary>
internal static class JsonRecords
{
    private const int RecordsForHeader = 1000;

    /// <param name="reader">The file.</param>
    /// <param name="columns">Fields that every record must have.</param>
    /// <param name="flags">The options that name them, for the message about a missing one.</param>
    public static Sheet ToSheet(TextDecoder reader, string[] columns, string flags)
    {
        var records = Read(reader, columns, flags).GetEnumerator();
        var first = new List<Record>();
        while (first.Count < RecordsForHeader && records.MoveNext())
        {
            first.Add(records.Current);
        }

        string[] header = [.. first.SelectMany(record => record.Fields.Keys).Union(columns)];
        IEnumerable<SheetRow> Rows()
        {
            for (int i = 0; i < first.Count || records.MoveNext(); i++)
            {
                var (line, fields) = i < first.Count ? first[i] : records.Current;
                yield return new SheetRow(line, line, [.. header.Select(name => fields.GetValueOrDefault(name, ""))]);
            }
        }

        return new Sheet(null, header, [.. columns.Select(column => Array.IndexOf(header, column))], Rows());
    }

    private static IEnumerable<Record> Read(TextDecoder reader, string[] columns, string flags)
    {
        foreach (var (index, line) in reader.Lines().Index().Where(line => !string.IsNullOrWhiteSpace(line.Item)))
        {
            string place = $"{reader.Name}:{index + 1}";
            var fields = FieldsOf(line, place);
            yield return Array.Find(columns, column => !fields.ContainsKey(column)) is { } missing
                ? throw new MorphcheckerException(
                    new Message("files.json-no-field", ("place", place), ("field", missing), ("flags", flags))
                )
                : new Record(index + 1, fields);
        }
    }

    private static OrderedDictionary<string, string> FieldsOf(string line, string place)
    {
        try
        {
            using var json = JsonDocument.Parse(line);
            var fields = new OrderedDictionary<string, string>();
            foreach (var field in json.RootElement.EnumerateObject())
            {
                bool isText = field.Value.ValueKind is JsonValueKind.String or JsonValueKind.Null;
                fields[field.Name] = isText ? field.Value.GetString() ?? "" : field.Value.GetRawText();
            }

            return fields;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new MorphcheckerException(new Message("files.json-invalid", ("place", place)), e);
        }
    }

    private sealed record Record(long Line, OrderedDictionary<string, string> Fields);
}
