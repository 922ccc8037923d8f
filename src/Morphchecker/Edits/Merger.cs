using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Edits;

/// <summary>Joins the steps of an alignment into edits.</summary>
internal sealed class Merger(string[] original, string[] corrected, List<Step> steps)
{
    private const int LongestRespacing = 4;

    private enum Kind
    {
        Match,
        Mark,

        /// <summary>A word for another form or spelling of itself.</summary>
        Variant,

        /// <summary>Complete as it is.</summary>
        Whole,
        Other,
    }

    public static List<EditSpan> Merge(string[] original, string[] corrected, List<Step> steps, MergeMode mode)
    {
        if (mode == MergeMode.Rules)
        {
            return new Merger(original, corrected, steps).ByRules();
        }

        var edits = new List<EditSpan>();
        for (int i = 0; i < steps.Count; i++)
        {
            bool joins = i > 0 && mode != MergeMode.AllSplit && (mode == MergeMode.AllMerge ? steps[i - 1].Operation != Operation.Match : steps[i - 1].Operation == steps[i].Operation);
            if (steps[i].Operation != Operation.Match)
            {
                Add(edits, steps[i].Span, joins);
            }
        }

        return edits;
    }

    /// <summary>The letters of some tokens, without what parts them.</summary>
    public static string Solid(ReadOnlySpan<string> tokens) => string.Concat(Letters.Key(string.Concat(tokens)).Where(c => c is not ('-' or '–' or '—' or '‒')));

    private static void Add(List<EditSpan> edits, EditSpan span, bool joins)
    {
        if (joins)
        {
            edits[^1] = edits[^1].Through(span);
        }
        else
        {
            edits.Add(span);
        }
    }

    private List<EditSpan> ByRules()
    {
        var pieces = new List<(Kind Kind, EditSpan Span)>();
        for (int i = 0; i < steps.Count; i++)
        {
            int last = Respacing(i);
            pieces.AddRange(last > i ? [(Kind.Whole, steps[i].Span.Through(steps[last].Span))] : Pieces(steps[i]));
            i = last;
        }

        var edits = new List<EditSpan>();
        for (int i = 0; i < pieces.Count; i++)
        {
            int last = Moved(pieces, i);
            if (last > i || pieces[i].Kind != Kind.Match)
            {
                Add(edits, pieces[i].Span.Through(pieces[last].Span), last == i && i > 0 && Joins(pieces, i));
                pieces[last] = last > i ? (Kind.Whole, pieces[last].Span) : pieces[last];
                i = last;
            }
        }

        return edits;
    }

    private (Kind, EditSpan)[] Pieces(Step step)
    {
        var span = step.Span;
        if (step.Operation == Operation.Reordering && span.Removed == 2 && AlignedToken.IsMark(original[span.Start]) != AlignedToken.IsMark(original[span.Start + 1]))
        {
            // A mark on the other side of a word is two edits of punctuation, not a new word order.
            int word = AlignedToken.IsMark(original[span.Start]) ? 1 : 0;
            var moved = new EditSpan(span.Start + word, span.Start + word + 1, span.CorrectionStart + 1 - word, span.CorrectionEnd - word);
            return
            [
                (Kind.Mark, new EditSpan(span.Start, moved.Start, span.CorrectionStart, moved.CorrectionStart)),
                (original[moved.Start] == corrected[moved.CorrectionStart] ? Kind.Match : Kind.Variant, moved),
                (Kind.Mark, new EditSpan(moved.End, span.End, moved.CorrectionEnd, span.CorrectionEnd)),
            ];
        }

        bool marks = original[span.Start..span.End].Concat(corrected[span.CorrectionStart..span.CorrectionEnd]).All(AlignedToken.IsMark);
        return [(step.Operation switch
        {
            Operation.Match => Kind.Match,
            _ when marks => Kind.Mark,
            Operation.Reordering => Kind.Whole,
            Operation.Substitution when IsVariant(span) => Kind.Variant,
            _ => Kind.Other,
        }, span)];
    }

    private bool IsVariant(EditSpan span)
    {
        AlignedToken a = new(original[span.Start]), b = new(corrected[span.CorrectionStart]);
        return a.SharesLemma(b) || EditDistance.Indel(a.Key, b.Key) < 0.34;
    }

    private bool Joins(List<(Kind Kind, EditSpan Span)> pieces, int at)
    {
        var (before, here) = (pieces[at - 1], pieces[at]);
        if (before.Kind is Kind.Match or Kind.Whole || here.Kind == Kind.Whole || before.Kind == Kind.Mark || here.Kind == Kind.Mark)
        {
            return before.Kind == Kind.Mark && here.Kind == Kind.Mark;
        }

        // A preposition and the case that it asks for are one change.
        bool IsPreposition(EditSpan span) => (span.Added == 0 ? original[span.Start] : corrected[span.CorrectionStart]) is var word && new AlignedToken(word).Class == Gram.Prep;
        return here.Kind == Kind.Other ? before.Kind == Kind.Other : before.Kind == Kind.Other && IsPreposition(before.Span);
    }

    // The last step of a run from here whose two sides are the same letters, give or take a slip, parted differently: всё таки, не плохо.
    private int Respacing(int first)
    {
        (int Last, int Distance) best = (first, int.MaxValue);
        for (int last = first + 1; last < Math.Min(steps.Count, first + LongestRespacing) && steps[first].Operation != Operation.Match && steps[last].Operation != Operation.Match; last++)
        {
            var span = steps[first].Span.Through(steps[last].Span);
            string[] from = original[span.Start..span.End], to = corrected[span.CorrectionStart..span.CorrectionEnd];
            if (from.Length != to.Length && from.Length > 0 && to.Length > 0 && !((string[])[from[0], from[^1], to[0], to[^1]]).Any(AlignedToken.IsMark)
                && Solid(from) is { Length: <= 2 * MorphDictionary.MaxWordLength } a && Solid(to) is { Length: <= 2 * MorphDictionary.MaxWordLength } b)
            {
                int distance = EditDistance.DamerauLevenshtein(a, b), shortest = from.Concat(to).Where(token => !AlignedToken.IsMark(token)).Min(token => token.Length);
                best = distance < Math.Min(best.Distance, Math.Min(shortest, 1 + (a.Length / 5))) ? (last, distance) : best;
            }
        }

        return best.Last;
    }

    // The last piece of a stretch in which words left one side of a few unchanged ones and came back on the other.
    private int Moved(List<(Kind Kind, EditSpan Span)> pieces, int first)
    {
        for (int last = first + 2; pieces[first].Kind == Kind.Other && last < Math.Min(pieces.Count, first + 9); last++)
        {
            var span = pieces[first].Span.Through(pieces[last].Span);
            IEnumerable<string> Words(string[] tokens) => tokens.Where(token => !AlignedToken.IsMark(token)).Select(token => Letters.Key(token)).Order(StringComparer.Ordinal);
            if (pieces[last].Kind == Kind.Other && Words(original[span.Start..span.End]).SequenceEqual(Words(corrected[span.CorrectionStart..span.CorrectionEnd])))
            {
                return last;
            }
        }

        return first;
    }
}
