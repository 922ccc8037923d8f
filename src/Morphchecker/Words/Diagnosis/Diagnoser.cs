using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Diagnosis;

/// <summary>
/// The one analysis of a wrong word beside its correction. An error is one of Morphology when a misrule builds the
/// wrong word; any other is one of Spelling.
/// </summary>
internal sealed class Diagnoser(Resources resources, MisruleRates rates) : IResource<Diagnoser>
{
    /// <summary>A correction more edits away than this is no mending of typos.</summary>
    private const int FarthestTypo = 3;

    /// <summary>Words that share fewer first letters need not share a root.</summary>
    private const int ShortestStart = 4;

    public InflectionFaults Inflections { get; } = new(resources, rates);

    public static Diagnoser Load(Resources resources) => new(resources, resources.MisruleRates);

    /// <summary>The fault of a misbuilt word, when the form that it needs is another one of the same lexeme.</summary>
    public static Fault InOtherForm(Fault fault, Parse form)
    {
        var pair = fault.Pair! with { Right = Letters.Fold(form.Word) };
        var (start, end) = EditDistance.Shared(pair.Typed, pair.Right);
        var kind = fault.Type == ErrorType.Morphology ? FaultKind.OtherInflection : FaultKind.Letters;
        var (typed, right) = (pair.Typed[start..], pair.Right[start..]);
        return kind == FaultKind.Letters
            ? new Fault(kind, form, start, typed[..^end], right[..^end]) { Pair = pair }
            : fault with
            {
                Kind = kind,
                Reading = form,
                Start = start,
                Typed = typed,
                Right = right,
                Pair = pair,
                IsOtherForm = true,
            };
    }

    /// <summary>Compares two words as they were typed.</summary>
    public Fault Find(string typed, string right)
    {
        string key = Letters.Key(typed);
        string rightKey = Letters.Key(right);
        var parses =
            resources.Dictionary.Analyze(rightKey) is { Length: > 0 } known ? known
            : rightKey.Contains(' ') ? []
            : resources.Guesser.Guess(rightKey);
        return key != rightKey && key.Length > 0 && rightKey.Length > 0
            ? Find(key, rightKey, parses)
            : SpellingFaults.OfSameKey(typed, right, parses);
    }

    /// <summary>Compares two folded words that differ.</summary>
    public Fault Find(string typed, string right, Parse[] parses)
    {
        if (Math.Max(typed.Length, right.Length) > MorphDictionary.MaxWordLength)
        {
            return SpellingFaults.Find(typed, right, parses);
        }

        var way = Inflections.Exact(typed, right, parses)
            ?? InflectionFaults
                .Respellings(typed)
                .Select(respelling => Inflections.Respelled(respelling, right, parses))
                .FirstOrDefault(found => found is not null);
        var tails = resources.AffixTable.TailsOf(typed);
        var fault = Find(typed, right, parses, tails, way);
        return MayBeOtherForm(fault) ? Rewritten(fault, parses) ?? OtherEnding(fault, tails) ?? fault : fault;
    }

    /// <summary>The same, once it is known which misrules build the word, if any do.</summary>
    public Fault Find(string typed, string right, Parse[] parses, List<Tail> tails, Misbuilding? way)
    {
        var pair = new WordPair(resources, typed, right);
        if (way is not null)
        {
            return InflectionFaults.FaultOf(typed, way) with { Pair = pair };
        }

        var spelling = SpellingFaults.Find(typed, right, parses) with { Pair = pair };
        if (
            spelling.Kind is not (FaultKind.Letters or FaultKind.Vowel)
            || parses is []
            || IsSpelledAsHeard(typed, right)
        )
        {
            return spelling;
        }

        var fault = Inflections.WithTypo(typed, right, parses) is { } withTypo
            ? InflectionFaults.FaultOf(typed, withTypo)
            : resources.DerivationFaults.Find(typed, parses, tails, spelling);
        return (fault ?? spelling) with { Pair = pair };
    }

    /// <summary>Whether only the end of the word is wrong, and no rule of spelling says why.</summary>
    public static bool MayBeOtherForm(Fault fault) =>
        fault is { Misbuilding: null, Pair: { } pair, Kind: not (FaultKind.Sign or FaultKind.Doubling) }
        && !IsSpelledAsHeard(pair.Typed, pair.Right);

    /// <summary>The fault when one of these readings is another form of the lexeme that was misbuilt.</summary>
    public Fault? AsOtherForm(string typed, Misbuilding way, Parse[] parses)
    {
        foreach (var parse in parses)
        {
            if (parse.Lexeme == way.Form.Parse.Lexeme && !way.First.Misrule.IsLastResort && way.Second is null)
            {
                var fault = InflectionFaults.FaultOf(typed, way) with { Pair = new WordPair(resources, typed, "") };
                return InOtherForm(fault, parse);
            }
        }

        return null;
    }

    /// <summary>Whether a folded spelling is likelier a misbuilt form of another word than one of this cost.</summary>
    public bool IsMisbuilt(string key, float ownCost)
    {
        var own = resources.Dictionary.Analyze(key);
        return Inflections
            .All(key)
            .Any(found =>
                found.Way.Cost + found.Usage.Cost < ownCost
                && !Array.Exists(own, parse => parse.Lexeme == found.Way.Form.Parse.Lexeme)
            );
    }

    // The word is misbuilt, although the teacher then put it into another form, or chose another word.
    private Fault? Rewritten(Fault fault, Parse[] parses)
    {
        var (_, typed, right) = fault.Pair!;
        var ways = Inflections
            .All(typed)
            .OrderBy(found => found.Way.Cost + found.Way.FormCost + found.Usage.Cost)
            .ToList();
        foreach (var (way, _) in ways)
        {
            if (AsOtherForm(typed, way, parses) is { } sibling)
            {
                return sibling;
            }
        }

        bool isOtherWord =
            fault.Type == ErrorType.Spelling && EditDistance.DamerauLevenshtein(typed, right) > FarthestTypo;
        return isOtherWord && parses is [var form, ..] && ways is [({ First.IsPlain: true, Second: null } best, _), ..]
            ? InOtherForm(InflectionFaults.FaultOf(typed, best) with { Pair = fault.Pair }, form)
            : null;
    }

    // The right stem with an ending that no misrule gives for this form, or for any.
    private Fault? OtherEnding(Fault fault, List<Tail> tails)
    {
        if (fault is not { Type: ErrorType.Spelling, Reading: { Lexeme.FormCount: > 1 } form, Pair: { } pair })
        {
            return null;
        }

        var (stem, ending, _) = new Target(resources, form).Right;
        var marks = form.Has(Gram.Case) ? Gram.Case : Gram.Person;
        bool isEnding =
            pair.Typed.StartsWith(stem, StringComparison.Ordinal)
            && pair.Typed.Length > stem.Length
            && form.Has(marks)
            && !(ending is [.., 'й'] && pair.Typed is [.., 'и'])
            && tails.Exists(tail =>
                tail.Length == pair.Typed.Length - stem.Length && resources.AffixTable.Marks(tail.Row, marks)
            );

        // A slip of the pen changes one letter. Here the start is right, and the whole end is another.
        bool isRebuilt =
            fault.Start >= ShortestStart
            && fault.Start + fault.Right.Length == pair.Right.Length
            && Math.Max(fault.Typed.Length, fault.Right.Length) > 1
            && fault.Kind == FaultKind.Letters
            && EditDistance.DamerauLevenshtein(fault.Typed, fault.Right) > 1;
        return isEnding || isRebuilt ? InOtherForm(fault with { Kind = FaultKind.OtherInflection }, form) : null;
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
