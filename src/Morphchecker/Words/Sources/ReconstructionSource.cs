using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Sources;

/// <summary>
/// The correction of the Morphchecker paper (section 5.3): the grammemes of the typed affix, the lemmas of the speller's candidates,
/// the part-of-speech and root filters, and the form rebuilt. A lemma that fails only the root filter is kept as a typo with a wrong ending.
/// </summary>
/// <param name="resources">The models.</param>
/// <param name="splitter">Finds roots in the user's morpheme dictionary; null for the built-in roots.</param>
internal sealed class ReconstructionSource(Resources resources, WordSplitter? splitter) : ICandidateSource
{
    private const int MostLemmas = 8;
    private const int MostMisspelledRoots = 3;

    public Origin Origin => Origin.Reconstruction | Origin.TypoAndEnding;

    public void Propose(Misspelling word)
    {
        var lemmas = Lemmas(word);
        List<Lexeme> otherClass = [],
            otherRoot = [];
        var rebuilt = new List<Parse>();
        foreach (var (parse, cost) in lemmas)
        {
            if (AffixFor(word, parse) is not { } tail)
            {
                otherClass.Add(parse.Lexeme);
            }
            else if (HasRootOf(word.Key, Letters.Fold(parse.Lemma)))
            {
                rebuilt.AddRange(word.ProposeForms(parse.Lexeme, tail, Origin.Reconstruction, cost + 3, 2));
            }
            else
            {
                otherRoot.Add(parse.Lexeme);
                word.ProposeForms(
                    parse.Lexeme,
                    tail,
                    Origin.TypoAndEnding,
                    cost + 3,
                    otherRoot.Count <= MostMisspelledRoots ? 2 : 0
                );
            }
        }

        word.Trace?.Add(
            "grammemes",
            word.Tails.Select(tail => $"-{(tail.Length == 0 ? "∅" : word.Key[^tail.Length..])}: {Describe(tail)}"),
            "; "
        );
        word.Trace?.Add("lemmas", lemmas.Select(lemma => lemma.Parse.Lemma));
        word.Trace?.Add("part-of-speech filter dropped", otherClass.Select(lexeme => lexeme.Lemma.Word));
        word.Trace?.Add("root filter dropped", otherRoot.Select(lexeme => lexeme.Lemma.Word));
        word.Trace?.Add("forms rebuilt", rebuilt.Select(form => form.Word));
    }

    private List<(Parse Parse, float Cost)> Lemmas(Misspelling word)
    {
        var lemmas = new List<(Parse Parse, float Cost)>();
        for (int next = 0; next < word.Candidates.Count && lemmas.Count < MostLemmas; next++)
        {
            var candidate = word.Candidates[next];
            bool isSpellers = candidate.Origins.HasFlag(Origin.Speller);
            foreach (var parse in isSpellers ? candidate.Listed ??= resources.Dictionary.Analyze(candidate.Key) : [])
            {
                bool seen = lemmas.Count == MostLemmas || parse.Has(Gram.Substandard);
                for (int i = 0; i < lemmas.Count; i++)
                {
                    seen |= lemmas[i].Parse.Lexeme == parse.Lexeme;
                }

                if (!seen)
                {
                    lemmas.Add((parse, candidate.LetterCost));
                }
            }
        }

        return lemmas;
    }

    // The affix that leaves a stem most like the lemma's, among those that its part of speech can have.
    private Tail? AffixFor(Misspelling word, Parse parse)
    {
        var wordClass = parse.Grams.WordClass();
        var marks =
            wordClass == Gram.Verb ? Gram.Verbal
            : wordClass == Gram.Adjf ? Gram.Adjectival
            : wordClass;
        string stem = resources.Endings.Split(parse).Stem;
        (Tail? Tail, int Distance) best = (null, stem.Length > 7 ? 4 : 3);
        foreach (var tail in word.Tails)
        {
            if (
                resources.AffixTable.Marks(tail.Row, marks)
                && EditDistance.DamerauLevenshtein(word.Key.AsSpan(..^tail.Length), stem) is var distance
                && distance < best.Distance
            )
            {
                best = (tail, distance);
            }
        }

        return parse.Has(Gram.Fixd) ? null : best.Tail;
    }

    private bool HasRootOf(string typed, string lemma)
    {
        if (splitter is not null)
        {
            return splitter
                .Split(typed)
                .Any(own =>
                    own.Type == MorphType.Root
                    && splitter
                        .Split(lemma)
                        .Any(other =>
                            other.Type == MorphType.Root && splitter.Roots.AreAllomorphs(own.Text, other.Text)
                        )
                );
        }

        // The lemma's morphs are known in advance, so its root is looked for in the typed word, which is quicker than splitting that.
        int start = 0;
        foreach (var morph in resources.RootIndex.MorphsOf(lemma) ?? [])
        {
            for (
                int length = Math.Max(1, morph.Text.Length - 2);
                morph.Type == MorphType.Root && length <= Math.Min(morph.Text.Length + 1, typed.Length - start);
                length++
            )
            {
                if (
                    resources.RootIndex.AreAllomorphs(morph.Text.TrimEnd('ь'), typed.Substring(start, length))
                    || resources.RootIndex.AreAllomorphs(morph.Text, typed.Substring(start, length))
                )
                {
                    return true;
                }
            }

            if (morph.Type == MorphType.Root)
            {
                break;
            }

            start += morph.Text.Length;
        }

        return false;
    }

    private string Describe(Tail tail) =>
        string.Join(
            " | ",
            resources
                .AffixTable.OwnCells[tail.Row]
                .ToArray()
                .Take(4)
                .Select(cell => resources.Paradigms.Cells[cell].Names())
        );
}
