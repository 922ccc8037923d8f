using System.IO.Hashing;
using System.Text;
using Morphchecker.Storage;

namespace Morphchecker.Server;

/// <summary>The service's checker, changed as a request asks. The latest variants are kept.</summary>
internal sealed class Checkers(Checker standard)
{
    // A word list needs a checker with caches of its own, so only a few are kept. The others share theirs.
    private readonly BoundedCache<Checkers> withWords = new(4);
    private readonly BoundedCache<Checker> variants = new(64);

    /// <summary>The member of an enumeration that a field names.</summary>
    public static T Named<T>(string field, string? name, T fallback)
        where T : struct, Enum
    {
        if (name is null)
        {
            return fallback;
        }

        return name.All(char.IsAsciiLetter) && Enum.TryParse<T>(name, ignoreCase: true, out var value)
            ? value
            : throw BadChoice(field, string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant());
    }

    /// <summary>The checker for the fields of a request; null is the service's default.</summary>
    public Checker For(
        string? language,
        string? level = null,
        bool? wordsOnly = null,
        string[]? disable = null,
        string[]? words = null
    )
    {
        var defaults = standard.Options;
        return WithWords(words ?? [])
            .Variant(
                LanguageNamed(language),
                Named("level", level, defaults.Level),
                wordsOnly ?? defaults.WordsOnly,
                [.. defaults.DisabledRules, .. disable?.OfType<string>() ?? []]
            );
    }

    public Checker Variant(Language language, CheckLevel level, bool wordsOnly, string[] disabled) =>
        variants.Get($"{(int)language} {(int)level} {wordsOnly} {Digest(disabled)}", _ =>
            standard.With(
                standard.Options with
                {
                    Language = language,
                    Level = level,
                    WordsOnly = wordsOnly,
                    DisabledRules = disabled,
                }
            )
        );

    private static MorphcheckerException BadChoice(string field, string choices) =>
        new(new Message("service.bad-choice", ("field", field), ("choices", choices)));

    /// <summary>A short key for a cache.</summary>
    public static string Digest(string[] items)
    {
        if (items.Length == 0)
        {
            return "";
        }

        string joined = string.Concat(items.Select(item => $"{item.Length}:{item}"));
        return Convert.ToHexString(XxHash128.Hash(Encoding.UTF8.GetBytes(joined)));
    }

    private Language LanguageNamed(string? code) =>
        code switch
        {
            null => standard.Options.Language,
            "en" => Language.English,
            "ru" => Language.Russian,
            _ => throw BadChoice("lang", "en, ru"),
        };

    private Checkers WithWords(string[] listed)
    {
        string[] words = [.. listed.OfType<string>().Select(Limits.Word)];
        if (words.Length == 0)
        {
            return this;
        }

        if (words.Length > Limits.MaxUserWords || words.Any(word => word.Any(char.IsWhiteSpace)))
        {
            throw new MorphcheckerException(new Message("service.bad-words", ("most", Limits.MaxUserWords)));
        }

        var options = standard.Options with { UserWords = [.. standard.Options.UserWords, .. words] };
        return withWords.Get(Digest(words), _ => new Checkers(new Checker(options)));
    }
}
