using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Diagnosis;

/// <summary>
/// The one comparison of a wrong word with its correction, morpheme by morpheme. An error is one of Morphology when the wrong
/// word is made of real morphemes in a way that the right word's are not; any other is one of Spelling.
/// </summary>
internal sealed class Diagnoser(Resources resources) : IResource<Diagnoser>
{
    public static Diagnoser Load(Resources resources) => new(resources);

    /// <summary>Compares two words as they were typed.</summary>
    public Fault Find(string typed, string right)
    {
        string key = Letters.Key(typed),
            rightKey = Letters.Key(right);
        var parses =
            resources.Dictionary.Analyze(rightKey) is { Length: > 0 } known ? known
            : rightKey.Contains(' ') ? []
            : resources.Guesser.Guess(rightKey);
        return key != rightKey && key.Length > 0 && rightKey.Length > 0
            ? Find(key, rightKey, parses, resources.AffixTable.TailsOf(key))
            : SpellingFaults.OfSameKey(typed, right, parses);
    }

    /// <summary>Compares two folded words that differ.</summary>
    public Fault Find(string typed, string right, Parse[] parses, List<Tail> tails)
    {
        var spelling = SpellingFaults.Find(typed, right, parses);
        if (
            spelling.Kind is FaultKind.AfterHushing or FaultKind.Doubling or FaultKind.Sign or FaultKind.Spacing
            || typed.Length > MorphDictionary.MaxWordLength
            || IsSpelledAsHeard(typed, right)
        )
        {
            return spelling;
        }

        Fault? best = null;
        for (int i = 0; i < Math.Min(parses.Length, 8); i++)
        {
            if (resources.InflectionFaults.Find(typed, parses[i], tails) is { } fault && !(best?.Kind <= fault.Kind))
            {
                best = fault;
            }
        }

        return best
            ?? (
                parses.Length > 0 && spelling.Kind != FaultKind.Voicing
                    ? resources.DerivationFaults.Find(typed, parses, tails, spelling)
                    : null
            )
            ?? spelling;
    }

    // The г of -ого is said as в, and -тся as ца: the learner has the right form.
    private static bool IsSpelledAsHeard(string typed, string right) =>
        (typed, right) switch
        {
            ([.., 'в', 'о' or 'а'], [.., 'г', 'о']) => typed.AsSpan(..^2).SequenceEqual(right.AsSpan(..^2)),
            ([.., 'ц', 'а'], [.., 'т' or 'ь', 'с', 'я']) => typed
                .AsSpan(..^1)
                .TrimEnd("цт")
                .SequenceEqual(right.AsSpan(..^2).TrimEnd("ть")),
            _ => false,
        };
}

internal static class DiagnoserResource
{
    extension(Resources resources)
    {
        public Diagnoser Diagnoser => resources.Get<Diagnoser>();
    }
}
