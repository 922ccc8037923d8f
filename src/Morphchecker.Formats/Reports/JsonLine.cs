using System.Globalization;
using System.Text;

namespace Morphchecker.Formats.Reports;

/// <summary>Writes one JSON object on a line. System.Text.Json takes longer to load than a short call to run.</summary>
internal sealed class JsonLine(StringBuilder text)
{
    private char next = '{';

    public JsonLine Add(string name, string? value) => Then(name, value, Quote);

    public JsonLine Add(string name, bool value) => Raw(name, value ? "true" : "false");

    public JsonLine Add(string name, long value) => Raw(name, value.ToString(CultureInfo.InvariantCulture));

    public JsonLine Add(string name, double value) => Raw(name, value.ToString("0.####", CultureInfo.InvariantCulture));

    public JsonLine Add(string name, IEnumerable<string> values) => List(name, values, Quote);

    public JsonLine Add(string name, Func<JsonLine, JsonLine> fill) => Then(name, fill, Nested);

    public JsonLine Add<T>(string name, IEnumerable<T> items, Func<JsonLine, T, JsonLine> fill) =>
        List(name, items, item => Nested(json => fill(json, item)));

    public StringBuilder End() => text.Append("}\n");

    private void Nested(Func<JsonLine, JsonLine> fill)
    {
        text.Append(fill(new JsonLine(text)).next == '{' ? "{}" : "}");
    }

    private JsonLine Raw(string name, string value) => Then(name, value, raw => text.Append(raw));

    private JsonLine Then<T>(string name, T value, Action<T> write)
    {
        text.Append(next);
        Quote(name);
        text.Append(':');
        next = ',';
        write(value);
        return this;
    }

    private JsonLine List<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        Raw(name, "[");
        string comma = "";
        foreach (var item in items)
        {
            text.Append(comma);
            write(item);
            comma = ",";
        }

        text.Append(']');
        return this;
    }

    // What some readers take for a line end is escaped too.
    private void Quote(string? value)
    {
        text.Append(value is null ? "null" : "\"");
        foreach (char c in value ?? "")
        {
            _ =
                c is '"' or '\\' ? text.Append('\\').Append(c)
                : c is < ' ' or (>= '\u007F' and <= '\u009F') or '\u2028' or '\u2029'
                    ? text.Append("\\u").Append(((int)c).ToString("x4", CultureInfo.InvariantCulture))
                : text.Append(c);
        }

        text.Append(value is null ? "" : "\"");
    }
}
