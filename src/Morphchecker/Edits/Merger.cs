using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Edits;

/// <summary>Joins the steps of an alignment into edits.</summary>
internal sealed class Merger(Resources resources, string[] original, string[] corrected, List<Step> steps)
{
    private const int LongestRespacing = 4;

    /// <summary>Words that are parted anew may have one slip in so many letters as well.</summary>
    private const int LettersToSlip = 5;

    /// <summary>In pieces, from where words leave to where they come back.</summary>
    private const int LongestMove = 9;

    /// <summary>Words that are nearer than this are two spellings of one.</summary>
    private const double VariantDistance = 0.34;

    private enum Kind
    {
        Match,
        Mark,

        /// <summary>A word for another spelling of itself.</summary>
        Variant,

        /// <summary>A word for another of its forms.</summary>
        Form,

        /// <summary>Complete as it is.</summary>
        Whole,
        Other,
    }

    public static List<EditSpan> Merge(
        Resources resources,
        string[] original,
        string[] corrected,
        List<Step> steps,
        MergeMode mode
    )
    {
        if (mode == MergeMode.Rules)
        {
            return new Merger(resources, original, corrected, steps).ByRules();
        }

        var edits = new List<EditSpan>();
        for (int i = 0; i < steps.Count; i++)
        {
            var before = i > 0 ? steps[i - 1].Operation : Operation.Match;
            bool joins = mode switch
            {
                MergeMode.AllMerge => before != Operation.Match,
                MergeMode.AllEqual => before == steps[i].Operation,
                _ => false,
            };
            if (steps[i].Operation != Operation.Match)
            {
                Add(edits, steps[i].Span, joins);
            }
        }

        return edits;
    }

    /// <summary>The letters of some tokens, without what parts them.</summary>
    public static string Solid(ReadOnlySpan<string> tokens) =>
        string.Concat(Letters.Key(string.Concat(tokens)).Where(c => c is not ('-' or '–' or '—' or '‒')));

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
        PutMarksFirst();
        var pieces = new List<(Kind Kind, EditSpan Span)>();
        for (int i = 0; i < steps.Count; i++)
        {
            // A substitution is left out of a run that is as good without it.
            int end = Respacing(i);
            bool spare = end > i + 1 && steps[i].Operation == Operation.Substitution && Respacing(i + 1) == end;
            int last = spare ? i : end;
            pieces.AddRange(last > i ? [(Kind.Whole, steps[i].Span.Through(steps[last].Span))] : Pieces(steps[i]));
            i = last;
        }

        var edits = new List<EditSpan>();
        for (int i = 0; i < pieces.Count; i++)
        {
            int last = Moved(pieces, i);
            if (last > i || pieces[i].Kind != Kind.Match)
            {
                Add(edits, pieces[i].Span.Through(pieces[last].Span), last == i && i > 0 && Joins(pieces, i, edits));
                pieces[last] = last > i ? (Kind.Whole, pieces[last].Span) : pieces[last];
                i = last;
            }
        }

        return edits;
    }

    private (Kind, EditSpan)[] Pieces(Step step)
    {
        var span = step.Span;
        if (
            step.Operation == Operation.Reordering
            && span.Removed == 2
            && AlignedToken.IsMark(original[span.Start]) != AlignedToken.IsMark(original[span.Start + 1])
        )
        {
            // A mark on the other side of a word is two edits of punctuation, not a new word order.
            int word = AlignedToken.IsMark(original[span.Start]) ? 1 : 0;
            var moved = new EditSpan(
                span.Start + word,
                span.Start + word + 1,
                span.CorrectionStart + 1 - word,
                span.CorrectionEnd - word
            );
            return
            [
                (Kind.Mark, new EditSpan(span.Start, moved.Start, span.CorrectionStart, moved.CorrectionStart)),
                (original[moved.Start] == corrected[moved.CorrectionStart] ? Kind.Match : Kind.Variant, moved),
                (Kind.Mark, new EditSpan(moved.End, span.End, moved.CorrectionEnd, span.CorrectionEnd)),
            ];
        }

        bool marks = original[span.Start..span.End]
            .Concat(corrected[span.CorrectionStart..span.CorrectionEnd])
            .All(AlignedToken.IsMark);
        var kind = step.Operation switch
        {
            Operation.Match => Kind.Match,
            _ when marks => Kind.Mark,
            Operation.Reordering => Kind.Whole,
            Operation.Substitution => KindOfSubstitution(span),
            _ => Kind.Other,
        };
        return [(kind, span)];
    }

    // The alignment may put a new mark between the halves of a word that is written together: по, +«,», скольку.
    private void PutMarksFirst()
    {
        for (int i = steps.Count - 2; i > 0; i--)
        {
            var (word, mark) = (steps[i - 1].Span, steps[i].Span);
            if (
                steps[i - 1].Operation == Operation.Deletion
                && steps[i].Operation == Operation.Insertion
                && steps[i + 1].Operation is Operation.Substitution or Operation.Deletion
                && AlignedToken.IsMark(corrected[mark.CorrectionStart])
                && !AlignedToken.IsMark(original[word.Start])
            )
            {
                steps[i - 1] = new Step(Operation.Insertion, mark with { Start = word.Start, End = word.Start });
                steps[i] = new Step(
                    Operation.Deletion,
                    word with
                    {
                        CorrectionStart = mark.CorrectionEnd,
                        CorrectionEnd = mark.CorrectionEnd,
                    }
                );
            }
        }
    }

    private Kind KindOfSubstitution(EditSpan span)
    {
        var from = new AlignedToken(resources, original[span.Start]);
        var to = new AlignedToken(resources, corrected[span.CorrectionStart]);
        if (from.Key != to.Key && from.SharesLemma(to))
        {
            return Kind.Form;
        }

        return EditDistance.Indel(from.Key, to.Key) < VariantDistance ? Kind.Variant : Kind.Other;
    }

    private bool Joins(List<(Kind Kind, EditSpan Span)> pieces, int at, List<EditSpan> edits)
    {
        var (before, here) = (pieces[at - 1], pieces[at]);
        AlignedToken First(EditSpan span) =>
            new(resources, span.Added == 0 ? original[span.Start] : corrected[span.CorrectionStart]);
        bool KeepsClass(EditSpan span) =>
            span.Removed == span.Added && new AlignedToken(resources, original[span.Start]).Class == First(span).Class;
        return (before.Kind, here.Kind) switch
        {
            (Kind.Mark, Kind.Mark) => true,
            (Kind.Other, Kind.Other) => !(edits[^1] == before.Span && KeepsClass(before.Span) && KeepsClass(here.Span)),

            // Words that come or go take their marks with them.
            (Kind.Mark, Kind.Other) or (Kind.Other, Kind.Mark) => edits[^1].Through(here.Span)
                is { Removed: 0 }
                    or { Added: 0 },

            // A preposition, or a word that comes or goes, is one change with the form that it asks for.
            (Kind.Other, Kind.Form) => before.Span.Removed != before.Span.Added
                || First(before.Span).Class == Gram.Prep,
            (Kind.Other, Kind.Variant) => before.Span.Removed != before.Span.Added
                && (
                    original[here.Span.Start].EndsWith('.')
                    || (edits[^1].Start == 0 && First(here.Span).Key == Letters.Key(original[here.Span.Start]))
                ),
            (Kind.Form, Kind.Form) => edits[^1] != before.Span && First(before.Span).Class == Gram.Adjf,
            (Kind.Form, Kind.Other) => here.Span.Removed != here.Span.Added && First(here.Span).Key == "бы",
            _ => false,
        };
    }

    // The last step of a run from here whose two sides are the same letters, parted differently: всё таки, не плохо.
    private int Respacing(int first)
    {
        (int Last, int Slips) best = (first, int.MaxValue);
        int end = Math.Min(steps.Count, first + LongestRespacing);
        for (int last = first; last < end && steps[last].Operation != Operation.Match; last++)
        {
            if (last > first && SlipsOfRespacing(steps[first].Span.Through(steps[last].Span)) is { } slips)
            {
                best = slips < best.Slips ? (last, slips) : best;
            }
        }

        return best.Last;
    }

    private int? SlipsOfRespacing(EditSpan span)
    {
        string[] from = original[span.Start..span.End];
        string[] to = corrected[span.CorrectionStart..span.CorrectionEnd];
        if (from.Length == to.Length || !HasWordsAtEnds(from) || !HasWordsAtEnds(to))
        {
            return null;
        }

        string typed = Solid(from);
        string written = Solid(to);
        if (Math.Max(typed.Length, written.Length) > 2 * MorphDictionary.MaxWordLength)
        {
            return null;
        }

        int slips = EditDistance.DamerauLevenshtein(typed, written);
        int shortest = from.Concat(to).Where(token => !AlignedToken.IsMark(token)).Min(token => token.Length);
        return slips < shortest && slips <= typed.Length / LettersToSlip ? slips : null;
    }

    private static bool HasWordsAtEnds(string[] tokens) =>
        tokens.Length > 0 && !AlignedToken.IsMark(tokens[0]) && !AlignedToken.IsMark(tokens[^1]);

    // The last piece of a stretch in which words left one side of a few unchanged ones and came back on the other.
    private int Moved(List<(Kind Kind, EditSpan Span)> pieces, int first)
    {
        int end = Math.Min(pieces.Count, first + LongestMove);
        for (int last = first + 2; pieces[first].Kind == Kind.Other && last < end; last++)
        {
            var span = pieces[first].Span.Through(pieces[last].Span);
            IEnumerable<ulong> Words(string[] tokens) =>
                tokens
                    .Where(token => !AlignedToken.IsMark(token))
                    .Select(token => new AlignedToken(resources, token).Lemma)
                    .Order();
            if (
                pieces[last].Kind == Kind.Other
                && Words(original[span.Start..span.End])
                    .SequenceEqual(Words(corrected[span.CorrectionStart..span.CorrectionEnd]))
            )
            {
                return last;
            }
        }

        return first;
    }
}
