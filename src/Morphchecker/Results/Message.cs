using System.Globalization;
using System.Text;

namespace Morphchecker;

/// <summary>Something to tell a user, before it is put into a language.</summary>
/// <param name="key">AREA.NAME: the line that starts with NAME in resources/messages/LANGUAGE/AREA.txt.</param>
/// <param name="values">What fills each {placeholder}. A value may be a message itself.</param>
internal sealed class Message(string key, params (string Name, object? Value)[] values)
{
    public string Key => key;

    public string In(Language language)
    {
        string template = Catalogue.Of(language)[key];
        if (values.Length == 0)
        {
            return template;
        }

        var text = new StringBuilder(2 * template.Length);
        var rest = template.AsSpan();
        while (rest.IndexOf('{') is >= 0 and var open && rest[open..].IndexOf('}') is > 0 and var length)
        {
            text.Append(rest[..open]).Append(Fill(rest.Slice(open + 1, length - 1), language));
            rest = rest[(open + length + 1)..];
        }

        return text.Append(rest).ToString();
    }

    public override string ToString() => In(Language.English);

    private static string CountedForm(long count, string[] forms, Language language)
    {
        if (language == Language.English)
        {
            return count == 1 ? forms[0] : forms[^1];
        }

        bool teen = count % 100 is >= 11 and <= 14;
        return (count % 10) switch
        {
            1 when !teen => forms[0],
            2 or 3 or 4 when !teen => forms[1],
            _ => forms[^1],
        };
    }

    // {name} is the value; {name:file|files} and {name:файл|файла|файлов} are the form that the number asks for.
    private string Fill(ReadOnlySpan<char> placeholder, Language language)
    {
        int colon = placeholder.IndexOf(':');
        object? value = ValueOf(colon < 0 ? placeholder : placeholder[..colon]);
        if (colon >= 0)
        {
            long count = Convert.ToInt64(value, CultureInfo.InvariantCulture);
            return CountedForm(count, placeholder[(colon + 1)..].ToString().Split('|'), language);
        }

        return value is Message inner
            ? inner.In(language)
            : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
    }

    private object? ValueOf(ReadOnlySpan<char> name)
    {
        foreach (var value in values)
        {
            if (name.SequenceEqual(value.Name))
            {
                return value.Value;
            }
        }

        throw new InvalidOperationException($"the message {key} was given no {name}");
    }
}
