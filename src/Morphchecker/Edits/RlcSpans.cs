using Morphchecker.Edits.Labels;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Edits;

/// <summary>
/// Redraws edits as the Russian Learner Corpus marks them. Its annotators select a stretch of the original, so no edit
/// is empty. They mark each misspelling and each wrong form by itself, but a word that comes or goes
/// joins the change beside it, and a phrase that changes as a whole is one edit.
/// </summary>
internal sealed class RlcSpans(Resources resources, EditedPair pair)
{
    public EditedPair Redrawn()
    {
        var joined = new List<EditSpan>();
        EditSpan? previous = null;
        foreach (var span in pair.Spans)
        {
            if (previous is { } last && AreOne(last, span))
            {
                joined[^1] = joined[^1].Through(span);
            }
            else
            {
                joined.Add(span);
            }

            previous = span;
        }

        for (int i = 0; i < joined.Count; i++)
        {
            joined[i] = WithWord(joined[i], free: i > 0 ? joined[i - 1].End : 0);
        }

        return pair with
        {
            Spans = joined,
        };
    }

    private string[] Removed(EditSpan span) => pair.Original[span.Start..span.End];

    private string[] Added(EditSpan span) => pair.Corrected[span.CorrectionStart..span.CorrectionEnd];

    private Gram ClassOf(string token) => new AlignedToken(resources, token).Class;

    private bool IsMarks(EditSpan span) => Removed(span).Concat(Added(span)).All(AlignedToken.IsMark);

    private bool IsSpelling(EditSpan span) =>
        (Removed(span), Added(span)) switch
        {
            var (from, to) when Merger.Solid(from) == Merger.Solid(to) => true,
            ([var typed], [var written]) => WordClassifier.IsNonWord(resources, typed)
                || Prepositions.Base(Letters.Key(typed)) == Prepositions.Base(Letters.Key(written)),
            _ => false,
        };

    private bool IsForm(EditSpan span, Gram classes = Gram.PartOfSpeech)
    {
        if ((Removed(span), Added(span)) is not ([.., var typed], [.., var written]))
        {
            return false;
        }

        var from = new AlignedToken(resources, typed);
        var to = new AlignedToken(resources, written);
        return from.Key != to.Key && from.SharesLemma(to) && resources.WordProfiles.Of(to.Key).Has(classes);
    }

    private bool IsNewPreposition(EditSpan span) =>
        Added(span) is [var word] && ClassOf(word) == Gram.Prep && !IsSpelling(span);

    private bool ChangesWords(EditSpan span) => !IsMarks(span) && !IsSpelling(span) && !IsForm(span);

    private bool AreOne(EditSpan last, EditSpan next)
    {
        bool rewords = ChangesWords(last) && ChangesWords(next);
        if (next.Start > last.End)
        {
            // One word leaves on one side of another, and one comes on its other side.
            bool goesRound = (last.Added == 0 && next.Removed == 0) || (last.Removed == 0 && next.Added == 0);
            return next.Start == last.End + 1 && rewords && goesRound;
        }

        bool leans = IsMarks(next) || last.Removed == 0 || next.Added == 0 || IsNewPreposition(last);
        bool agrees =
            next is { Removed: 1, Added: 1 } && IsForm(last, Gram.Adjf) && IsForm(next, Gram.Adjf | Gram.Noun);
        return leans || agrees || (rewords && next.Removed == 0 && !IsNewPreposition(next));
    }

    // A mark or a particle leans on the word before it, and anything else on the word after.
    private EditSpan WithWord(EditSpan span, int free)
    {
        bool hasBefore = span.Start > free;
        bool hasAfter = span.End < pair.Original.Length;
        if (span.Removed > 0 || !(hasBefore || hasAfter))
        {
            return span;
        }

        bool enclitic = IsMarks(span) || Added(span) is ["бы" or "же" or "ли"];
        return hasBefore && (enclitic || !hasAfter || AlignedToken.IsMark(pair.Original[span.End]))
            ? span with
            {
                Start = span.Start - 1,
                CorrectionStart = span.CorrectionStart - 1,
            }
            : span with
            {
                End = span.End + 1,
                CorrectionEnd = span.CorrectionEnd + 1,
            };
    }
}
