namespace Morphchecker.Server;

/// <summary>How much one request may ask.</summary>
internal static class Limits
{
    public const int MaxTextLength = 1_000_000;

    /// <summary>Room for the longest text with every character percent-encoded.</summary>
    public const int MaxBodySize = 10 * MaxTextLength;

    public const int MaxWordLength = 1000;

    public const int MaxUserWords = 10_000;

    public const int MaxSuggestions = 100;

    public static Message TooLong => new("service.too-long", ("most", MaxTextLength));

    public static string Text(string text) =>
        text.Length <= MaxTextLength ? text : throw new RefusalException(StatusCodes.Status413PayloadTooLarge, TooLong);

    public static string Word(string word) =>
        word.Length <= MaxWordLength
            ? word.Trim()
            : throw new RefusalException(
                StatusCodes.Status413PayloadTooLarge,
                new Message("service.long-word", ("most", MaxWordLength))
            );

    public static int Top(int top) =>
        top is >= 1 and <= MaxSuggestions
            ? top
            : throw new MorphcheckerException(new Message("service.bad-top", ("most", MaxSuggestions)));
}
