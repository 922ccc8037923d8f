using System.Text.Json;

namespace Morphchecker.Server.Lsp;

internal static class JsonFields
{
    /// <summary>The value of a field; an undefined one if there is no such field, or no object.</summary>
    public static JsonElement Field(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var value) ? value : default;
}
