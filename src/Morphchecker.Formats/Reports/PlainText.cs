namespace Morphchecker.Formats.Reports;

internal static class PlainText
{
    /// <summary>Users' text must not move the cursor or change the colours.</summary>
    public static string Printable(string text) =>
        text.AsSpan().ContainsAnyInRange('\0', '\u001F') || text.AsSpan().ContainsAnyInRange('\u007F', '\u009F')
            ? string.Concat(
                text.Select(c =>
                    char.IsWhiteSpace(c) ? ' '
                    : char.IsControl(c) ? '\uFFFD'
                    : c
                )
            )
            : text;
}
