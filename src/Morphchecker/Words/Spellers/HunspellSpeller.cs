using System.Text;
using System.Text.RegularExpressions;
using Morphchecker.Text;
using WeCantSpell.Hunspell;

namespace Morphchecker.Words.Spellers;

/// <summary>A speller over a Hunspell dictionary of the user's.</summary>
internal sealed partial class HunspellSpeller : ISpeller
{
    /// <summary>A compound such as трёхзвёздочный has two.</summary>
    private const int MostYo = 2;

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
        RefuseBinary(stem + ".dic");
        RefuseBinary(stem + ".aff");
        using var dictionary = TextFile.Open(stem + ".dic");
        using var affixes = new MemoryStream(WithUsualEncodingName(File.ReadAllBytes(stem + ".aff")));
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            words = WordList.CreateFromStreams(dictionary, affixes);
        }
        catch (Exception e) when (e is IOException or ArgumentException or InvalidOperationException or FormatException)
        {
            throw new MorphcheckerException(new Message("ispell.not-hunspell", ("stem", stem)), e);
        }

        if (!words.RootWords.Any(word => word.AsSpan().ContainsAnyInRange('А', 'я')))
        {
            throw new MorphcheckerException(
                new Message("ispell.no-russian", ("stem", stem), ("name", Path.GetFileName(stem)))
            );
        }
    }

    /// <summary>Words come with е for ё, and a dictionary may list only the spelling with ё.</summary>
    public bool Knows(string word) =>
        Spellings(word, from: 0, word.Length > Lexicon.MorphDictionary.MaxWordLength ? 0 : MostYo)
            .Any(spelling => words.Check(spelling, Options) || words.Check(Capitals.Title(spelling), Options));

    public IReadOnlyList<string> Suggest(string word) =>
        [.. words.Suggest(word, Options).Select(suggestion => Letters.Key(suggestion)).Distinct()];

    private static void RefuseBinary(string path) => new TextDecoder(TextFile.Open(path), path).Dispose();

    private static IEnumerable<string> Spellings(string word, int from, int yoLeft)
    {
        yield return word;
        for (int at = word.IndexOf('е', from); at >= 0 && yoLeft > 0; at = word.IndexOf('е', at + 1))
        {
            foreach (string spelling in Spellings($"{word[..at]}ё{word[(at + 1)..]}", at + 1, yoLeft - 1))
            {
                yield return spelling;
            }
        }
    }

    // Latin-1 carries any bytes through unchanged.
    private static byte[] WithUsualEncodingName(byte[] affixes) =>
        Encoding.Latin1.GetBytes(
            EncodingName()
                .Replace(Encoding.Latin1.GetString(affixes), name =>
                    HunspellEncodings.Find(name.Value)?.WebName.ToUpperInvariant() ?? name.Value
                )
        );

    [GeneratedRegex(@"(?<=^SET[ \t]+)\S+", RegexOptions.Multiline)]
    private static partial Regex EncodingName();
}
