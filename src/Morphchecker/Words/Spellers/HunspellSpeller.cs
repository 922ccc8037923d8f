using Morphchecker.Text;
using WeCantSpell.Hunspell;

namespace Morphchecker.Words.Spellers;

/// <summary>A speller over a Hunspell dictionary of the user's.</summary>
internal sealed class HunspellSpeller : ISpeller
{
    // The default limits stop the search by the clock, which makes answers depend on the machine.
    private static readonly TimeSpan Unlimited = TimeSpan.FromHours(1);
    private static readonly QueryOptions Options = new()
    {
        TimeLimitSuggestStep = Unlimited,
        TimeLimitSuggestGlobal = Unlimited,
        TimeLimitCompoundCheck = Unlimited,
        TimeLimitCompoundSuggest = Unlimited,
    };

    private readonly WordList words;

    /// <param name="path">The .dic file, the .aff file, or what their names share.</param>
    public HunspellSpeller(string path)
    {
        string stem = Path.GetExtension(path) is ".dic" or ".aff" ? path[..^4] : path;
        using FileStream dictionary = TextFile.Open(stem + ".dic"),
            affixes = TextFile.Open(stem + ".aff");
        new TextDecoder(TextFile.Open(stem + ".dic"), stem + ".dic").Dispose();
        new TextDecoder(TextFile.Open(stem + ".aff"), stem + ".aff").Dispose();
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        try
        {
            words = WordList.CreateFromStreams(dictionary, affixes);
        }
        catch (Exception e) when (e is IOException or ArgumentException or InvalidOperationException or FormatException)
        {
            throw new MorphcheckerException($"{stem}.aff: this is not a Hunspell dictionary: {e.Message}", e);
        }

        if (!words.RootWords.Any(word => word.AsSpan().ContainsAnyInRange('А', 'я')))
        {
            throw new MorphcheckerException(
                $"{stem}.dic: no Russian words found; check that the SET line of {Path.GetFileName(stem)}.aff names the encoding of both files"
            );
        }
    }

    public bool Knows(string word) => words.Check(word, Options) || words.Check(Capitals.Title(word), Options);

    public IReadOnlyList<string> Suggest(string word) =>
        [.. words.Suggest(word, Options).Select(suggestion => Letters.Key(suggestion)).Distinct()];
}
