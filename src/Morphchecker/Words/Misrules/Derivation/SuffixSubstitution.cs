using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Misrules;

/// <summary>Another suffix that makes the same kind of word.</summary>
internal sealed class SuffixSubstitution : DerivationMisrule
{
    public override string[] Samples => ["спортический>спортивный"];

    public override string MessageKey => "derivation.suffix-other";

    public override string MessageKeyWithBase => "derivation.suffix-other-base";

    public override FaultKind KindOf(Parse form) => FaultKind.SuffixSubstitution;

    public override bool Explains(MorphChange change)
    {
        bool isOneLetter =
            change is { Typed.Length: > 1, Right.Length: > 1 }
            && EditDistance.DamerauLevenshtein(change.Typed, change.Right) == 1;
        bool isSuffix = isOneLetter ? Affixes.IsSuffix(change.Typed) : change.IsSuffixes;
        return change.Type == MorphType.Suffix && isSuffix && !change.IsOneVowel;
    }

    // The new stem is inflected as words with its suffix are.
    public override IEnumerable<string> Build(Formation word)
    {
        var form = word.Form;
        string[] tails = word.IsSuffixed ? ProductiveTails(form) : [];
        return from tail in tails
            let lemma = word.Before(word.Last) + tail
            from guess in word.Resources.Guesser.ByTail(lemma).Where(guess => guess.Word == guess.Lemma).Take(1)
            where guess.Grams.WordClass() == form.Grams.WordClass()
            let built = guess.Lexeme.InCell(form.Cell)
            where built is not null
            select built.Value.Word;
    }

    private static string[] ProductiveTails(Parse form) =>
        form.Grams.WordClass() switch
        {
            Gram.Noun => ["ость", "ство", "ение", "ание", "ник", "ист", "тель", "ец", "ация", "ка"],
            Gram.Adjf => ["ный", "ский", "овый", "ический", "альный", "ичный", "ивный", "тельный", "ливый", "енный"],
            Gram.Verb when !form.Word.EndsWith('я') => ["овать", "ировать", "ивать", "ывать", "ить"],
            _ => [],
        };
}
