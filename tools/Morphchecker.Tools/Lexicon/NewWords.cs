using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Tools.Lexicon;

/// <summary>Finds the words that native text attests and the dictionary lacks, and keeps its typos out.</summary>
internal sealed class NewWords(
    OpenCorpora source,
    Dictionary<string, List<Entry>> known,
    Dictionary<string, WordCount> counts
)
{
    /// <summary>Spellings that are frequent enough to be right, whether or not a paradigm is found for them.</summary>
    public HashSet<string> Spellings() =>
        [.. counts.Where(c => !known.ContainsKey(c.Key) && IsEstablished(c.Key, c.Value)).Select(c => c.Key)];

    /// <summary>Whole paradigms for the new words of which several forms are attested.</summary>
    public List<Entry> Lexemes(HashSet<string> spellings, Func<string, IEnumerable<(int Paradigm, int Form)>> guess)
    {
        var entries = new List<Entry>();
        var covered = new HashSet<string>();
        foreach (
            string word in spellings
                .Where(w => counts[w] is { IsName: false, Lower: > 2 } && w.Length > 3 && !w.Contains('-'))
                .OrderByDescending(w => counts[w].Total)
                .ThenBy(w => w, StringComparer.Ordinal)
                .Where(w => !covered.Contains(w))
        )
        {
            var (forms, seen) = guess(word)
                .Select(g => Forms(word, g.Paradigm, g.Form))
                .Select(forms =>
                    (
                        Forms: forms,
                        Seen: forms
                            .Select(f => Letters.Fold(f.Word))
                            .Distinct()
                            .Count(f => counts.ContainsKey(f) && !known.ContainsKey(f))
                    )
                )
                .OrderByDescending(g => g.Seen)
                .FirstOrDefault();
            if (seen >= 3 && !known.ContainsKey(Letters.Fold(forms[0].Word)))
            {
                entries.AddRange(forms);
                covered.UnionWith(forms.Select(f => Letters.Fold(f.Word)));
            }
        }

        return entries;
    }

    private List<Entry> Forms(string word, int paradigm, int form)
    {
        var patterns = source.Paradigms[paradigm];
        string stem = word[..^source.Suffixes[patterns[form].Suffix].Length];
        return
        [
            .. patterns.Select(
                (p, i) => new Entry(Paradigms.Prefixes[p.Prefix] + stem + source.Suffixes[p.Suffix], paradigm, i)
            ),
        ];
    }

    private bool IsEstablished(string word, WordCount count)
    {
        bool name = count.Lower == 0 || count.IsName;
        bool frequent =
            word.Contains('-') ? count.Modern >= 4 && count.ModernSources >= 2
            : name ? count.Total >= 2 && count.Capitalised > 0
            : count.Modern >= 3 && count.ModernSources >= 2;
        return word.Length > 1
            && frequent
            && !IsSlip(
                word,
                count.Total
                    * (
                        name ? 60
                        : word.Length < 6 ? 100
                        : 8
                    ),
                name
            );
    }

    // A slip is far rarer than a word one edit away from it.
    private bool IsSlip(string word, int often, bool name)
    {
        bool Common(string other) =>
            other != word
            && counts.TryGetValue(other, out var count)
            && count.Total >= often
            && (name || known.ContainsKey(other));
        for (int i = 0; i <= word.Length; i++)
        {
            string start = word[..i],
                end = word[i..],
                rest = end.Length > 0 ? end[1..] : "";
            if (
                Common(start + rest)
                || (end.Length > 1 && Common(start + end[1] + end[0] + end[2..]))
                || Morphchecker
                    .Storage.Automaton.Alphabet[..33]
                    .Any(c => Common(start + c + end) || Common(start + c + rest))
            )
            {
                return true;
            }

            // So are two words run together: потомучто, незнаю.
            if (
                !name
                && i > 0
                && end.Length > 1
                && start is "не" or "в" or "по" or "на"
                && known.TryGetValue(end, out var readings)
                && Common(end)
                && (
                    start != "не"
                    || readings.All(r => source.Tags[source.Paradigms[r.Paradigm][r.Form].Tag][..4] is "VERB" or "INFN")
                )
            )
            {
                return true;
            }
        }

        return false;
    }
}
