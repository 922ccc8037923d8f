using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Sources;

/// <summary>
/// The correction of the Morphchecker paper (section 5.3): the grammemes of the typed affix, the lemmas of the
/// speller's candidates, the part-of-speech and root filters, and the form rebuilt. A lemma that fails only the root
/// filter is kept as a typo with a wrong ending.
/// </summary>
/// <param name="resources">The models.</param>
/// <param name="splitter">Finds roots in the user's morpheme dictionary; null for the built-in roots.</param>
/// <param name="mostLemmas">How many of the speller's lemmas are tried.</param>
internal sealed class ReconstructionSource(Resources resources, WordSplitter? splitter, int mostLemmas)
    : ICandidateSource
{
    /// <summary>Enough for a speller that ranks its list well, as the built-in one does.</summary>
    public const int FewLemmas = 5;
    public const int ManyLemmas = 30;

    private const int MostMisspelledRoots = 3;
    private const int MostForms = 2;

    /// <summary>Added to the cost of the speller's own word.</summary>
    private const float RebuildingCost = 3;

    public Origin Origin => Origin.Reconstruction | Origin.TypoAndEnding;

    public void Propose(Misspelling word)
    {
        var passed = Rebuild(word);
        word.Trace?.Add("kept", Kept(word, passed).Select(candidate => candidate.Key));
    }

    /// <summary>The pipeline's own answer, as the paper tests it, once the speller has made its candidates.</summary>
    public List<Candidate> Correct(Misspelling word) => Kept(word, Rebuild(word));

    // The filters judge lemmas. An affix may not mark the form that its sentence needs, so the speller's own forms of
    // a lemma stay beside the rebuilt ones. Where no lemma passes, its whole list stands.
    private static List<Candidate> Kept(Misspelling word, List<Lexeme> passed) =>
        word.Candidates.FindAll(candidate =>
            passed.Count == 0
                ? (candidate.Origins & (Origin.Speller | Origin.TypoAndEnding)) != 0
                : candidate.Origins.HasFlag(Origin.Reconstruction)
                    || (candidate.Listed ?? []).Any(form => passed.Contains(form.Lexeme))
        );

    // Returns the lexemes that pass both filters.
    private List<Lexeme> Rebuild(Misspelling word)
    {
        var lemmas = Lemmas(word);
        List<Lexeme> passed = [];
        List<Lexeme> otherClass = [];
        List<Lexeme> otherRoot = [];
        List<Parse> rebuilt = [];
        foreach (var (parse, letterCost) in lemmas)
        {
            float cost = letterCost + RebuildingCost;
            if (AffixFor(word, parse) is not { } tail)
            {
                otherClass.Add(parse.Lexeme);
            }
            else if (HasRootOf(word.Key, Letters.Fold(parse.Lemma)))
            {
                passed.Add(parse.Lexeme);
                rebuilt.AddRange(word.ProposeForms(parse.Lexeme, tail, Origin.Reconstruction, cost, MostForms));
            }
            else
            {
                otherRoot.Add(parse.Lexeme);
                if (otherRoot.Count <= MostMisspelledRoots)
                {
                    word.ProposeForms(parse.Lexeme, tail, Origin.TypoAndEnding, cost, MostForms);
                }
            }
        }

        if (word.Trace is { } trace)
        {
            trace.Add("grammemes", word.Tails.Select(tail => Describe(word.Key, tail)), "; ");
            trace.Add("lemmas", lemmas.Select(lemma => lemma.Parse.Lemma));
            trace.Add("part-of-speech filter dropped", otherClass.Select(lexeme => lexeme.Lemma.Word));
            trace.Add("root filter dropped", otherRoot.Select(lexeme => lexeme.Lemma.Word));
            trace.Add("forms rebuilt", rebuilt.Select(form => form.Word));
        }

        return passed;
    }

    private List<(Parse Parse, float Cost)> Lemmas(Misspelling word)
    {
        var lemmas = new List<(Parse Parse, float Cost)>();
        for (int next = 0; next < word.Candidates.Count && lemmas.Count < mostLemmas; next++)
        {
            var candidate = word.Candidates[next];
            bool isSpellers = candidate.Origins.HasFlag(Origin.Speller);
            foreach (var parse in isSpellers ? candidate.Listed ??= resources.Dictionary.Analyze(candidate.Key) : [])
            {
                bool seen = lemmas.Count == mostLemmas || parse.Has(Gram.Substandard);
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

        // The lemma's morphs are known, so looking for its root in the typed word is quicker than splitting that.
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

    private string Describe(string typed, Tail tail)
    {
        const int CellsShown = 4;
        var cells = resources.AffixTable.OwnCells[tail.Row].ToArray().Take(CellsShown);
        string affix = tail.Length == 0 ? "∅" : typed[^tail.Length..];
        return $"-{affix}: {string.Join(" | ", cells.Select(cell => resources.Paradigms.Cells[cell].Names()))}";
    }
}
