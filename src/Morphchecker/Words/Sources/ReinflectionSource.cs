using System.Numerics;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Sources;

/// <summary>
/// Reads the word as any stem of a real lexeme plus an ending from any paradigm, and rebuilds the true form for that ending's
/// grammemes. It needs no speller, so edit distance does not matter: рисова|ю gives рисую, человек|и gives люди.
/// </summary>
internal sealed class ReinflectionSource(Resources resources) : ICandidateSource
{
    private const float SlipCost = 3;
    private const float ThemeCost = 2.5f;
    private const int MostLexemes = 10;

    private static readonly string[] Themes = ["ова", "ава", "ева", "ива", "ыва", "ва", "а", "я", "е", "и", "у", ""];

    public Origin Origin => Origin.Reinflection;

    public void Propose(Misspelling word)
    {
        // The dictionary lists some wrong forms (хочут, человеки) and says which cell each was meant for.
        foreach (var listed in resources.Dictionary.Analyze(word.Key))
        {
            if (listed.Has(Gram.Substandard) && listed.Lexeme.InCell(listed.Cell) is { } standard)
            {
                word.Propose(Letters.Fold(standard.Word), Origin, 0);
            }
        }

        foreach (var tail in word.Tails)
        {
            var stem = word.Key.AsSpan(..^tail.Length);
            Propose(word, stem, tail, SlipCost, Gram.PartOfSpeech);
            if (resources.AffixTable.Marks(tail.Row, Gram.Verb | Gram.Infn))
            {
                ChangeTheme(word, stem, tail);
            }
        }
    }

    // A verb is often given the theme of another class: трат|а|ю for трачу.
    private void ChangeTheme(Misspelling word, ReadOnlySpan<char> stem, Tail tail)
    {
        foreach (string typed in Themes)
        {
            for (
                int i = 0;
                i < Themes.Length
                    && stem.Length > typed.Length + 1
                    && stem.EndsWith(typed)
                    && (typed.Length > 0 || !Letters.IsVowel(stem[^1]));
                i++
            )
            {
                if (
                    Themes[i] != typed
                    && resources.Frequencies.Forms.Walk(
                        resources.Frequencies.Forms.Walk(resources.Frequencies.Forms.Root, stem[..^typed.Length]),
                        Themes[i]
                    ) != Automaton.None
                )
                {
                    Propose(
                        word,
                        string.Concat(stem[..^typed.Length], Themes[i]),
                        tail,
                        SlipCost + ThemeCost + (0.5f * Themes[i].Length),
                        Gram.Verb | Gram.Infn
                    );
                }
            }
        }
    }

    private void Propose(Misspelling word, ReadOnlySpan<char> stem, Tail tail, float cost, Gram classes)
    {
        var forms = resources.Frequencies.Forms;
        if (
            stem.Length < 2
            || forms.Walk(forms.Root, stem) is not (var state and not Automaton.None)
            || cost + (forms.LeastBelow(state) * Usage.CostStep) > word.BestPrior + 7
        )
        {
            return;
        }

        Span<char> path = stackalloc char[stem.Length + 5];
        stem.CopyTo(path);
        var lexemes = new List<Lexeme>();
        Collect(state, resources.AffixTable.RealAffixes.Root, path, stem.Length, stem.Length, classes, lexemes);
        foreach (var lexeme in lexemes)
        {
            word.ProposeForms(lexeme, tail, Origin.Reinflection, cost);
        }
    }

    // Walks the words and the real affixes together.
    private void Collect(
        int state,
        int affix,
        Span<char> path,
        int stem,
        int length,
        Gram classes,
        List<Lexeme> lexemes
    )
    {
        Automaton forms = resources.Frequencies.Forms,
            affixes = resources.AffixTable.RealAffixes;
        var dictionary = resources.Dictionary;
        if (new Usage(forms.Value(state)) is { IsAttested: true } usage && affixes.Value(affix) != 0)
        {
            foreach (uint reading in dictionary.Readings[dictionary.Words.Find(path[..length])])
            {
                var grams = resources.Dictionary.GramsOf(reading);
                bool seen =
                    lexemes.Count == MostLexemes
                    || !grams.Has(classes)
                    || grams.Has(Gram.Fixd | Gram.Substandard | Gram.Surn | Gram.Patr)
                    || grams.Has(Gram.Proper) != usage.IsName;
                for (int i = 0; i < lexemes.Count && !seen; i++)
                {
                    seen = lexemes[i].Paradigm == reading >> 20;
                }

                if (
                    !seen
                    && dictionary.LexemeOf(path[..length], reading) is { FormCount: > 1 } lexeme
                    && resources.Endings.Split(lexeme[(int)(reading >> 12) & 255]).Stem.AsSpan().TrimEnd('ь').Length
                        == path[..stem].TrimEnd('ь').Length
                )
                {
                    lexemes.Add(lexeme);
                }
            }
        }

        for (
            ulong labels = forms.Labels(state) & affixes.Labels(affix);
            labels != 0 && length < path.Length;
            labels &= labels - 1
        )
        {
            int label = BitOperations.TrailingZeroCount(labels);
            path[length] = Automaton.Alphabet[label];
            Collect(forms.Step(state, label), affixes.Step(affix, label), path, stem, length + 1, classes, lexemes);
        }
    }
}
