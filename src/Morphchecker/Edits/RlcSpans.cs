using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Edits;

/// <summary>
/// Redraws edits as the Russian Learner Corpus marks them. Its annotators select a stretch of the original, so no edit is empty,
/// a mark or a deleted word goes with the edit before it, and a phrase that changes as a whole is one edit.
/// </summary>
internal sealed class RlcSpans(Resources resources) : IResource<RlcSpans>
{
    public static RlcSpans Load(Resources resources) => new(resources);

    public EditedPair Of(EditedPair pair)
    {
        var joined = new List<EditSpan>();
        foreach (var span in pair.Spans)
        {
            if (
                joined is [.., var last]
                && last.End == span.Start
                && (IsMarks(pair, span) || last.Removed == 0 || ContinuesPhrase(pair, last, span))
            )
            {
                joined[^1] = last.Through(span);
            }
            else
            {
                joined.Add(span);
            }
        }

        for (int i = 0; i < joined.Count; i++)
        {
            var span = joined[i];
            bool before = span.Start > (i > 0 ? joined[i - 1].End : 0),
                after = span.End < pair.Original.Length;
            joined[i] =
                span.Removed > 0 || !(before || after) ? span
                : before && (!after || IsMarks(pair, span) || AlignedToken.IsMark(pair.Original[span.End]))
                    ? span with
                    {
                        Start = span.Start - 1,
                        CorrectionStart = span.CorrectionStart - 1,
                    }
                : span with { End = span.End + 1, CorrectionEnd = span.CorrectionEnd + 1 };
        }

        return pair with
        {
            Spans = joined,
        };
    }

    private static bool IsMarks(EditedPair pair, EditSpan span) =>
        pair.Original[span.Start..span.End]
            .Concat(pair.Corrected[span.CorrectionStart..span.CorrectionEnd])
            .All(AlignedToken.IsMark);

    private bool ContinuesPhrase(EditedPair pair, EditSpan last, EditSpan next)
    {
        bool IsForm(EditSpan span, Gram classes) =>
            span is { Removed: > 0, Added: > 0 }
            && (
                new AlignedToken(resources, pair.Original[span.End - 1]),
                new AlignedToken(resources, pair.Corrected[span.CorrectionEnd - 1])
            )
                is var (from, to)
            && from.Key != to.Key
            && from.SharesLemma(to)
            && resources.WordProfiles.Of(to.Key).Has(classes);
        bool preposition =
            last is { Removed: 1, Added: 1 }
            && new AlignedToken(resources, pair.Corrected[last.CorrectionStart]).Class == Gram.Prep
            && Prepositions.Base(Letters.Key(pair.Original[last.Start]))
                != Prepositions.Base(Letters.Key(pair.Corrected[last.CorrectionStart]));
        return preposition
            || next.Added == 0
            || (next is { Removed: 1, Added: 1 } && IsForm(last, Gram.Adjf) && IsForm(next, Gram.Adjf | Gram.Noun));
    }
}

internal static class RlcSpansResource
{
    extension(Resources resources)
    {
        public RlcSpans RlcSpans => resources.Get<RlcSpans>();
    }
}
