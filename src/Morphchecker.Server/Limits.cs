namespace Morphchecker.Server;

/// <summary>How much one request may ask.</summary>
internal static class Limits
{
    public const int MaxTextLength = 1_000_000;

    /// <summary>Room for the longest text with every character percent-encoded.</summary>
    public const int MaxBodySize = 10 * MaxTextLength;

    public const int MaxWordLength = 1000;

    public const int MaxUserWords = 10_000;

    public static string TooLong => $"the text is too long; send at most {MaxTextLength:N0} characters at a time";

    public static string Text(string text) =>
        text.Length <= MaxTextLength
            ? text
            : throw new BadHttpRequestException(TooLong, StatusCodes.Status413PayloadTooLarge);

    public static string Word(string word) =>
        word.Length <= MaxWordLength
            ? word.Trim()
            : throw new BadHttpRequestException(
                $"a word may have at most {MaxWordLength:N0} characters",
                StatusCodes.Status413PayloadTooLarge
            );
}
