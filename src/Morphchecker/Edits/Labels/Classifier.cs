using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Edits.Labels;

/// <summary>
/// Rozovskaya's rules (Table 4 and Algorithm 1), with two of them replaced: the diagnosis tells Morphology from
/// Spelling, and roots tell it from Lexical. The parser settles which reading a word has.
/// </summary>
internal sealed class Classifier(Resources resources, ParsedPair pair)
{
    /// <summary>A longer phrase is not taken word by word.</summary>
    private const int MostPaired = 4;

    /// <summary>Words that are parted anew may have up to so many letters wrong as well.</summary>
    private const int MostSlips = 2;

    private const int ShortestRespelled = 5;
    private const int LongestRespelled = 99;

    /// <summary>A shorter lemma is taken for a function word.</summary>
    private const int ShortestContentWord = 4;

    private readonly WordClassifier words = new(resources, pair);

    private Side Original => pair.Original;

    private Side Corrected => pair.Corrected;

    public Analysis Analyze(EditSpan span)
    {
        string[] from = Original.Tokens[span.Start..span.End];
        string[] to = Corrected.Tokens[span.CorrectionStart..span.CorrectionEnd];
        if (from.SequenceEqual(to))
        {
            return new Analysis(new Message("labels.same"), Category.Unchanged);
        }

        int[] removed = Original.Words(span.Start, span.Removed);
        int[] added = Corrected.Words(span.CorrectionStart, span.Added);
        string[] before = Keys(Original, removed);
        string[] after = Keys(Corrected, added);
        bool hasMarks = from.Length > before.Length || to.Length > after.Length;
        if (before.SequenceEqual(after) && hasMarks)
        {
            return new Analysis(new Message("labels.punctuation"), Category.Punctuation);
        }

        // A new first word takes the capital from the old one, which is no edit of its own.
        bool passesCapital =
            span.Start == 0
            && before.Length != after.Length
            && before is [.., var last]
            && after is [.., var same]
            && last == same;
        return passesCapital ? OfWords(removed[..^1], added[..^1]) : OfWords(removed, added);
    }

    private static string[] Keys(Side side, int[] places) =>
        Array.ConvertAll(places, at => Letters.Key(side.Tokens[at]));

    private static bool ArePartedAnew(string[] before, string[] after)
    {
        string solid = Merger.Solid(before);
        string other = Merger.Solid(after);
        int slips = Math.Min(MostSlips, before.Concat(after).Min(word => word.Length) - 1);
        bool comparable = solid.Length >= ShortestRespelled && Math.Max(solid.Length, other.Length) <= LongestRespelled;
        return solid == other
            || (before.Length != after.Length && comparable && EditDistance.DamerauLevenshtein(solid, other) <= slips);
    }

    private static Analysis OfAbsence(Side side, int[] places, bool missing)
    {
        bool several = places.Length > 1;
        var shared = places.Select(side.Class).Distinct().ToArray() is [var only] ? only : Gram.None;
        string key = $"labels.{(missing ? "missing" : "needless")}-{(several ? "words" : "word")}";
        return new Analysis(new Message(key), new Change(several ? Category.Phrase : Category.Word, shared))
        {
            Lemmas = Array.ConvertAll(places, side.Lemma),
        };
    }

    private static bool KeepsItsWord(Change change) =>
        change.Category is not (Category.Word or Category.Derivation or Category.Foreign) || change.Class == Gram.Prep;

    private Analysis OfWords(int[] removed, int[] added)
    {
        switch (removed, added)
        {
            case ([var typed], [var written]):
                return words.Analyze(typed, written);
            case ([], _):
                return OfAbsence(Corrected, added, missing: true);
            case (_, []):
                return OfAbsence(Original, removed, missing: false);
        }

        string[] before = Keys(Original, removed);
        string[] after = Keys(Corrected, added);
        if (ArePartedAnew(before, after))
        {
            var category = before.Concat(after).Any(word => word.Contains('-')) ? Category.Hyphen : Category.Space;
            bool nonWord = removed.Any(at => WordClassifier.IsNonWord(resources, Original.Tokens[at]));
            return new Analysis(new Message("labels.parted"), category)
            {
                Fault = nonWord ? new Fault(FaultKind.Spacing, null, 0, "", "") : null,
            };
        }

        return before.Order(StringComparer.Ordinal).SequenceEqual(after.Order(StringComparer.Ordinal))
            ? new Analysis(new Message("labels.order"), Category.WordOrder)
            : OfForms(removed, added) ?? OfRewording(removed, added);
    }

    // Words are paired off from the end, where a phrase has its head. What is left over is usually a preposition.
    private Analysis? OfForms(int[] removed, int[] added)
    {
        int paired = Math.Min(removed.Length, added.Length);
        if (paired > MostPaired)
        {
            return null;
        }

        Parse?[] extra =
        [
            .. removed[..^paired].Select(Original.Reading),
            .. added[..^paired].Select(Corrected.Reading),
        ];
        var analyses = removed[^paired..]
            .Zip(added[^paired..])
            .Where(places => Original.Tokens[places.First] != Corrected.Tokens[places.Second])
            .Select(places => words.Analyze(places.First, places.Second))
            .ToList();
        var forms = analyses.ConvertAll(analysis => analysis.Main);
        if (extra is [{ Lemma: "быть" }] && forms.TrueForAll(form => form is (not Category.Word, Gram.Verb)))
        {
            var others = forms.Where(form => form.Category is Category.Aspect or Category.Voice or Category.Reflexive);
            return new Analysis(new Message("labels.auxiliary"), [.. others, new(Category.Tense, Gram.Verb)]);
        }

        List<Change> changes = [.. extra.Select(word => new Change(Category.Word, ParsedPair.ClassOf(word))), .. forms];
        if (changes.Count == 0 || !changes.TrueForAll(KeepsItsWord))
        {
            return null;
        }

        var ordered = changes.Distinct().OrderBy(change => (change.Class != Gram.Prep, change.Class != Gram.Noun));
        return new Analysis(new Message("labels.forms-of-phrase"), [.. ordered])
        {
            Link = analyses.LastOrDefault()?.Link,
        };
    }

    private Analysis OfRewording(int[] removed, int[] added)
    {
        string[] before = Array.ConvertAll(removed, Original.Lemma);
        string[] after = Array.ConvertAll(added, Corrected.Lemma);
        if (Original.Class(removed[0]) == Gram.Prep && Corrected.Class(added[0]) == Gram.Prep && before[0] != after[0])
        {
            return new Analysis(new Message("labels.with-preposition"), Category.Phrase, new(Category.Word, Gram.Prep));
        }

        return before.Intersect(after).Any(lemma => lemma.Length >= ShortestContentWord)
            ? new Analysis(new Message("labels.construction"), Category.Phrase)
            : new Analysis(new Message("labels.rewording"), Category.Phrase, Category.Word);
    }
}
