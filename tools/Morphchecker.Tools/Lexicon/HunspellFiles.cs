using System.Text.RegularExpressions;

namespace Morphchecker.Tools.Lexicon;

/// <summary>A suffix rule of an .aff file, with its grammeme comment when it has one.</summary>
internal sealed record SuffixRule(string Flag, string Strip, string Append, Regex Condition, string Comment)
{
    public string? Apply(string word) =>
        word.EndsWith(Strip, StringComparison.Ordinal) && Condition.IsMatch(word)
            ? word[..^Strip.Length] + Append
            : null;
}

/// <summary>
/// Reads the rules and words of Hunspell files. WeCantSpell drops the comments, which carry the grammemes.
/// </summary>
internal static class HunspellFiles
{
    public static IEnumerable<SuffixRule> Rules(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            string[] fields = line.Split([' ', '\t'], 6, StringSplitOptions.RemoveEmptyEntries);
            if (fields is ["SFX", var flag, var strip, var append, var condition, ..] && strip is not ("Y" or "N"))
            {
                var pattern = new Regex(condition + "$", RegexOptions.RightToLeft);
                yield return new SuffixRule(
                    flag,
                    strip.TrimStart('0'),
                    append.Split('/')[0].TrimStart('0'),
                    pattern,
                    fields.Length > 5 ? fields[5] : ""
                );
            }
        }
    }

    /// <summary>Every word of dictionary-ru, and every form that its rules make of it.</summary>
    public static IEnumerable<string> Forms(string dictionaries)
    {
        string folder = Path.Combine(dictionaries, "dictionary-ru");
        var rules = Rules(File.ReadLines(Path.Combine(folder, "index.aff"))).ToLookup(rule => rule.Flag[0]);
        foreach (string line in File.ReadLines(Path.Combine(folder, "index.dic")).Skip(1))
        {
            string[] parts = line.Split('/');
            yield return parts[0];
            foreach (var rule in parts.Length > 1 ? parts[1].SelectMany(flag => rules[flag]) : [])
            {
                if (rule.Apply(parts[0]) is { } form)
                {
                    yield return form;
                }
            }
        }
    }
}
