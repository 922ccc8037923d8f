using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Edits.Labels;

/// <summary>How two words that share no lexeme are related.</summary>
internal sealed class LexemeDifferences(Resources resources)
{
    public const Gram Open = Gram.Noun | Gram.Adjf | Gram.Verb | Gram.Advb;

    /// <summary>A shorter root starts another by chance.</summary>
    private const int ShortestExtendedRoot = 4;

    public Analysis Of(WordProfile wrong, Parse from, WordProfile right, Parse to)
    {
        var verbs = Verbs(wrong).SelectMany(typed => Verbs(right), OfVerbs);
        if (verbs.FirstOrDefault(analysis => analysis is not null) is { } partners)
        {
            return partners;
        }

        string first = Letters.Fold(from.Lemma);
        string second = Letters.Fold(to.Lemma);
        if (from.Has(Gram.Verbal) && AspectPairs.DifferInDirection(first, second))
        {
            return new Analysis(Both("labels.motion-pair", from, to), new Change(Category.Direction, Gram.Verb));
        }

        var wordClass = ParsedPair.ClassOf(to);
        var shared = wrong.Parses.Any(typed => ParsedPair.ClassOf(typed) == wordClass) ? wordClass : Gram.None;
        if (wordClass.Has(Open) && ParsedPair.ClassOf(from).Has(Open) && SharedRoot(first, second) is { } root)
        {
            return new Analysis(
                new Message("labels.same-root", ("root", root)),
                new Change(Category.Derivation, shared)
            );
        }

        string key = shared == Gram.None ? "labels.other-class" : "labels.other-word";
        return new Analysis(new Message(key), new Change(Category.Word, shared)) { Lemmas = [from.Lemma, to.Lemma] };
    }

    private static IEnumerable<Parse> Verbs(WordProfile word) =>
        word.Parses.Where(reading => reading.Has(Gram.Verbal)).DistinctBy(reading => reading.Lexeme);

    private static Message Both(string key, Parse from, Parse to) =>
        new(key, ("first", from.Lemma), ("second", to.Lemma));

    private static bool Extends(string root, string other) =>
        Math.Min(root.Length, other.Length) >= ShortestExtendedRoot
        && root.StartsWith(other.TrimEnd('ь'), StringComparison.Ordinal);

    private Analysis? OfVerbs(Parse from, Parse to)
    {
        string first = Letters.Fold(from.Lemma);
        string second = Letters.Fold(to.Lemma);
        var also = FormDifferences
            .Between(from.Grams.Cell(), to.Grams.Cell())
            .Select(kind => new Change(kind, Gram.Verb));
        if (AspectPairs.OtherVoice(first) == second)
        {
            return new Analysis(Both("labels.reflexive", from, to), [new(Category.Reflexive, Gram.Verb), .. also]);
        }

        bool prefixed =
            first.EndsWith(second, StringComparison.Ordinal) || second.EndsWith(first, StringComparison.Ordinal);
        return
            resources.AspectPairs.ArePartners(first, second) || (prefixed && from.Grams.Clashes(to.Grams, Gram.Aspect))
            ? new Analysis(Both("labels.aspect-pair", from, to), [new(Category.Aspect, Gram.Verb), .. also])
            : null;
    }

    private IEnumerable<string> Roots(string lemma) =>
        (resources.RootIndex.MorphsOf(lemma) ?? resources.Segmenter.Segment(lemma))
            .Where(morph => morph.Type == MorphType.Root)
            .Select(morph => morph.Text);

    private string? SharedRoot(string first, string second)
    {
        string[] others = [.. Roots(second)];
        return Roots(first).FirstOrDefault(root => others.Any(other => AreOneRoot(root, other)));
    }

    private bool AreOneRoot(string root, string other) =>
        resources.RootIndex.AreAllomorphs(root, other) || Extends(root, other) || Extends(other, root);
}
