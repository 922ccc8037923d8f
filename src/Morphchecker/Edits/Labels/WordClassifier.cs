using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Edits.Labels;

/// <summary>Analyses an edit that puts one word for another.</summary>
internal sealed class WordClassifier(Resources resources, ParsedPair pair)
{
    /// <summary>With more letters wrong than this, a word is not a mere slip.</summary>
    private const int MostSlips = 2;

    /// <summary>A non-word that is further than this from its correction stands for another word.</summary>
    private const double FarDistance = 0.45;

    /// <summary>Shorter words are a letter apart by chance.</summary>
    private const int ShortestConfusable = 4;

    /// <summary>Whether an original is no word. It was corrected, so a possible name is no excuse.</summary>
    public static bool IsNonWord(Resources resources, string token) =>
        Tokenizer.Split(token) is [{ Kind: TokenKind.Word }]
        && (
            resources.WordDetector.Judge(token, inside: false) != Verdict.Right
            || WordDetector.IsDoubtful(resources, token)
        );

    public Analysis Analyze(int at, int correctedAt)
    {
        var words = new WordEdit(
            pair.Original.Tokens[at],
            pair.Corrected.Tokens[correctedAt],
            pair.Original.Profile(at),
            pair.Corrected.Profile(correctedAt)
        );
        if (OfLetters(words) is { } spelled)
        {
            return spelled;
        }

        if (pair.Original.Reading(at) is not { } from || pair.Corrected.Reading(correctedAt) is not { } to)
        {
            return OfNonRussian(words);
        }

        var analysis = FormDifferences.Of(words.Wrong, from, words.Right, to) is { } forms
            ? Linked(forms, correctedAt)
            : new LexemeDifferences(resources).Of(words.Wrong, from, words.Right, to);
        return WithSlip(analysis, words, ParsedPair.ClassOf(from), ParsedPair.ClassOf(to));
    }

    private static Analysis OfNonRussian(WordEdit words)
    {
        if (!words.Wrong.IsRussian && words.Typed.Any(char.IsLetter) && words.Right.IsRussian)
        {
            return new Analysis(new Message("labels.foreign"), Category.Foreign);
        }

        var wordClass = words.Typed.Concat(words.Written).Any(char.IsDigit) ? Gram.Numr : Gram.None;
        return new Analysis(new Message("labels.not-russian"), new Change(Category.Word, wordClass));
    }

    // A listed form that native text never has, one letter from an unrelated word, is a misspelling.
    private static bool IsListedByChance(WordEdit words) =>
        words.Wrong is { IsKnown: true, Usage.IsAttested: false }
        && words.Distance == 1
        && !words.Wrong.Parses.Any(typed => words.Right.Parses.Any(right => typed.Lexeme == right.Lexeme));

    // Words that sound the same differ in spelling, whatever else follows from it.
    private static Analysis WithSlip(Analysis analysis, WordEdit words, Gram from, Gram to)
    {
        var slip = SpellingFaults.Find(words.Wrong.Key, words.Right.Key, []);
        bool reducedVowel = slip.Start > 0 && slip.Typed + slip.Right is "еи" or "ие" or "ао" or "оа";
        bool homophones = reducedVowel || slip.Kind is FaultKind.Sign or FaultKind.Doubling or FaultKind.Voicing;
        bool lexical = analysis.Main.Category is Category.Word or Category.Derivation;
        int length = words.Wrong.Key.Length;
        bool confusable = to.Has(LexemeDifferences.Open) ? length >= ShortestConfusable : to != from && length > 1;
        if (!homophones && !(lexical && confusable && words.Distance == 1))
        {
            return analysis;
        }

        bool unrelated = analysis.Main is (Category.Word, _) or (_, Gram.None);
        return (lexical && (homophones || unrelated)) || slip.Kind == FaultKind.Sign
            ? analysis with
            {
                Changes = [Category.Spelling, .. analysis.Changes],
                Reason = new Message("labels.slip"),
            }
            : analysis with
            {
                Changes = [analysis.Main, Category.Spelling, .. analysis.Changes[1..]],
            };
    }

    private Analysis? OfLetters(WordEdit words)
    {
        var (typed, written, wrong, right) = words;
        bool sameKey = wrong.Key == right.Key;
        if (sameKey && typed.Equals(written, StringComparison.OrdinalIgnoreCase))
        {
            return new Analysis(new Message("labels.capitals"), Category.Capital);
        }

        if (typed.TrimEnd('.') == written.TrimEnd('.'))
        {
            return new Analysis(new Message("labels.abbreviation"), Category.Spelling);
        }

        if (!sameKey && Prepositions.Base(wrong.Key) == Prepositions.Base(right.Key))
        {
            return new Analysis(
                new Message("labels.preposition-shape"),
                new(Category.Word, Gram.Prep),
                Category.Spelling
            )
            {
                Lemmas = [wrong.Key, right.Key],
            };
        }

        if (IsNonWord(resources, typed) || IsListedByChance(words))
        {
            return OfNonWord(words);
        }

        return Merger.Solid([typed]) == Merger.Solid([written])
            ? new Analysis(new Message("labels.yo-or-hyphen"), sameKey ? Category.Spelling : Category.Hyphen)
            : null;
    }

    // The diagnosis, which `suggest` gives too, comes first. Where a letter decides it, its other reading comes second.
    private Analysis OfNonWord(WordEdit words)
    {
        var fault = resources.Diagnoser.Find(words.Typed, words.Written);
        var wordClass = ParsedPair.ClassOf(fault.Reading);
        var morphology = new Change(Category.NonWordMorphology, wordClass);
        bool near = words.Distance <= MostSlips;
        bool russian = words.Wrong.IsRussian && words.Right.IsRussian;
        bool far = russian && !near && EditDistance.Indel(words.Wrong.Key, words.Right.Key) > FarDistance;
        bool hasOtherEnding = fault is { IsEnding: true, Kind: not FaultKind.PseudoAffix, Typed.Length: > 0 };
        Change[] changes = fault switch
        {
            { Kind: FaultKind.Spacing } => [Category.Hyphen],
            { Type: ErrorType.Spelling } when far => [new(Category.Word, wordClass), Category.Spelling],
            { Type: ErrorType.Spelling } when near => [Category.Spelling],
            { Type: ErrorType.Spelling } => [Category.Spelling, new(Category.Derivation, wordClass)],
            _ when hasOtherEnding && wordClass is Gram.Noun or Gram.Adjf => [morphology, new(Category.Case, wordClass)],
            _ when near => [morphology, Category.Spelling],
            _ => [morphology],
        };
        return new Analysis(new Message("labels.non-word", ("why", fault.Explain(words.Written))), changes)
        {
            Fault = fault,
        };
    }

    private Analysis Linked(Analysis forms, int at)
    {
        if (forms.Main.Category is not (Category.Case or Category.Number or Category.Gender or Category.Person))
        {
            return forms;
        }

        if (Links.Of(pair, at, forms.Main.Category) is not { } link)
        {
            return forms;
        }

        // Only a numeral governs the number of a noun, and it does so by way of the case.
        bool counted = !link.Agrees && forms.Main.Category == Category.Number;
        string key = link.Agrees ? "labels.agrees" : "labels.governed";
        return forms with
        {
            Reason = new Message(key, ("forms", forms.Reason), ("other", link.Other)),
            Changes = counted ? [new(Category.Case, Gram.Noun), new(Category.Number, Gram.Noun)] : forms.Changes,
            Link = link,
        };
    }

    private sealed record WordEdit(string Typed, string Written, WordProfile Wrong, WordProfile Right)
    {
        public int Distance => EditDistance.DamerauLevenshtein(Wrong.Key, Right.Key);
    }
}
