using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Edits.Labels;

/// <summary>
/// Rozovskaya's rules (Table 4 and Algorithm 1), with two of them replaced: the diagnosis tells Morphology from Spelling,
/// and roots tell it from Lexical. The tagger settles which reading a word has.
/// </summary>
/// <param name="resources">The models.</param>
/// <param name="pair">The sentences.</param>
/// <param name="originalTags">The tagger's readings of the original, or null to take the likeliest ones.</param>
/// <param name="correctedTags">The same for the correction.</param>
internal sealed class Classifier(Resources resources, EditedPair pair, Parse?[]? originalTags, Parse?[]? correctedTags)
{
    private const Gram Open = Gram.Noun | Gram.Adjf | Gram.Verb | Gram.Advb;

    public static bool NeedsTags(Resources resources, EditedPair pair, EditSpan span) =>
        pair.Original[span.Start..span.End]
            .Concat(pair.Corrected[span.CorrectionStart..span.CorrectionEnd])
            .Any(token => resources.WordProfiles.Of(token).Parses.Length > 1)
        && (
            span.Removed != 1
            || span.Added != 1
            || resources.WordProfiles.Of(pair.Original[span.Start]) is { IsKnown: true } word
                && word != resources.WordProfiles.Of(pair.Corrected[span.CorrectionStart])
        );

    /// <summary>Whether an original that was corrected is no word. The correction counts as evidence, so a possible name is no excuse.</summary>
    public static bool IsNonWord(Resources resources, string token) =>
        Tokenizer.Split(token) is [{ Kind: TokenKind.Word }]
        && (
            resources.WordDetector.Judge(token, inside: false) != Verdict.Right
            || WordDetector.IsDoubtful(resources, token)
        );

    public Analysis Analyze(EditSpan span)
    {
        string[] from = pair.Original[span.Start..span.End],
            to = pair.Corrected[span.CorrectionStart..span.CorrectionEnd];
        if (from.SequenceEqual(to))
        {
            return new Analysis("both sides are the same", (Category.Unchanged, 0));
        }

        int[] removed =
        [
            .. Enumerable.Range(span.Start, span.Removed).Where(i => !AlignedToken.IsMark(pair.Original[i])),
        ];
        int[] added =
        [
            .. Enumerable.Range(span.CorrectionStart, span.Added).Where(i => !AlignedToken.IsMark(pair.Corrected[i])),
        ];
        string[] before = [.. removed.Select(i => Letters.Key(pair.Original[i]))],
            after = [.. added.Select(i => Letters.Key(pair.Corrected[i]))];
        if (
            before.SequenceEqual(after)
            && (before.Length == 0 || from.Length > before.Length || to.Length > after.Length)
        )
        {
            return new Analysis("only punctuation changes", (Category.Punctuation, 0));
        }

        // A new first word takes the capital from the old one, which is no edit of its own.
        if (
            span.Start == 0
            && before.Length != after.Length
            && before is [.., var kept]
            && after is [.., var same]
            && kept == same
        )
        {
            (removed, added, before, after) = (removed[..^1], added[..^1], before[..^1], after[..^1]);
        }

        if (removed.Length == 1 && added.Length == 1)
        {
            return OfWord(removed[0], added[0]);
        }

        if (removed.Length == 0 || added.Length == 0)
        {
            Parse?[] words = [.. removed.Select(Original), .. added.Select(Corrected)];
            var classes = words.Select(word => ClassOf(word)).Distinct().ToArray();
            return new Analysis(
                $"{(words.Length > 1 ? "several words are" : "a word is")} {(removed.Length == 0 ? "missing" : "needless")}",
                (words.Length > 1 ? Category.Phrase : Category.Word, classes.Length == 1 ? classes[0] : 0)
            )
            {
                Lemmas = [.. words.Select(word => word?.Lemma ?? "")],
            };
        }

        string solid = Merger.Solid(before),
            other = Merger.Solid(after);
        if (
            solid == other
            || (
                before.Length != after.Length
                && solid.Length is > 4 and < 100
                && other.Length < 100
                && EditDistance.DamerauLevenshtein(solid, other)
                    < Math.Min(3, before.Concat(after).Min(word => word.Length))
            )
        )
        {
            return new Analysis(
                "the same letters are parted differently",
                (before.Concat(after).Any(word => word.Contains('-')) ? Category.Hyphen : Category.Space, 0)
            )
            {
                Fault = from.Any(token => IsNonWord(resources, token))
                    ? new Fault(FaultKind.Spacing, null, 0, "", "")
                    : null,
            };
        }

        return before.Order(StringComparer.Ordinal).SequenceEqual(after.Order(StringComparer.Ordinal))
            ? new Analysis("the same words stand in another order", (Category.WordOrder, 0))
            : OfPhrase(removed, added);
    }

    private static Gram ClassOf(Parse? word) =>
        word is not { } parse ? Gram.None
        : parse.Has(Gram.Apro) ? Gram.Npro
        : parse.Has(Gram.Pred) ? Gram.Advb
        : parse.Grams.WordClass();

    private Parse? Likeliest(string token) => resources.WordProfiles.Of(token).Parses is [var first, ..] ? first : null;

    private Parse? Original(int at) => originalTags?[at] ?? Likeliest(pair.Original[at]);

    private Parse? Corrected(int at) => correctedTags?[at] ?? Likeliest(pair.Corrected[at]);

    private Analysis OfWord(int at, int correctedAt)
    {
        string typed = pair.Original[at],
            written = pair.Corrected[correctedAt];
        WordProfile wrong = resources.WordProfiles.Of(typed),
            right = resources.WordProfiles.Of(written);
        if (wrong.Key == right.Key && typed.Equals(written, StringComparison.OrdinalIgnoreCase))
        {
            return new Analysis("only capitals change", (Category.Capital, 0));
        }

        if (typed.TrimEnd('.') == written.TrimEnd('.'))
        {
            return new Analysis("only the full stop of an abbreviation changes", (Category.Spelling, 0));
        }

        if (wrong.Key != right.Key && Prepositions.Base(wrong.Key) == Prepositions.Base(right.Key))
        {
            return new Analysis("two shapes of one preposition", (Category.Word, Gram.Prep), (Category.Spelling, 0))
            {
                Lemmas = [wrong.Key, right.Key],
            };
        }

        // A listed form that native text never has, one letter from an unrelated correction, is a misspelling that happens to be listed.
        if (
            IsNonWord(resources, typed)
            || (
                wrong.IsKnown
                && !wrong.Usage.IsAttested
                && EditDistance.DamerauLevenshtein(wrong.Key, right.Key) == 1
                && !wrong.Parses.Any(p => right.Parses.Any(q => p.Lexeme == q.Lexeme))
            )
        )
        {
            return OfNonWord(typed, written, wrong, right);
        }

        if (Merger.Solid([typed]) == Merger.Solid([written]))
        {
            return new Analysis(
                "only ё, a stress mark or a hyphen changes",
                (wrong.Key == right.Key ? Category.Spelling : Category.Hyphen, 0)
            );
        }

        if (Original(at) is not { } from || Corrected(correctedAt) is not { } to)
        {
            bool foreign = !wrong.IsRussian && typed.Any(char.IsLetter) && right.IsRussian;
            return new Analysis(
                foreign ? "a foreign word is put into Russian" : "one side is not a Russian word",
                foreign
                    ? (Category.Foreign, 0)
                    : (Category.Word, typed.Concat(written).Any(char.IsDigit) ? Gram.Numr : 0)
            );
        }

        var analysis = (FormDifferences.Of(wrong, from, right, to) ?? OfOtherLexeme(wrong, from, right, to)) with
        {
            FollowsModifier = FollowsModifier(at, correctedAt, to),
        };

        if (
            to.Has(Gram.Noun)
            && analysis.Categories[0].Category == Category.Number
            && correctedAt > 0
            && (Corrected(correctedAt - 1)?.Has(Gram.Numr) ?? char.IsAsciiDigit(pair.Corrected[correctedAt - 1][^1]))
        )
        {
            return new Analysis(
                "a numeral governs the form of its noun",
                (Category.Case, Gram.Noun),
                (Category.Number, Gram.Noun)
            );
        }

        // Words that sound the same differ in spelling, whatever else follows from it.
        var slip = SpellingFaults.Find(wrong.Key, right.Key, []);
        bool homophones =
            slip.Kind is FaultKind.Sign or FaultKind.Doubling or FaultKind.Voicing
            || (slip.Typed + slip.Right is "еи" or "ие" or "ао" or "оа" && slip.Start > 0);
        bool lexical = analysis.Categories[0].Category is Category.Word or Category.Derivation;
        bool near =
            lexical
            && (ClassOf(to).Has(Open) ? wrong.Key.Length > 3 : ClassOf(to) != ClassOf(from) && wrong.Key.Length > 1)
            && EditDistance.DamerauLevenshtein(wrong.Key, right.Key) == 1;
        (Category, Gram) spelling = (Category.Spelling, 0);
        return !homophones && !near ? analysis
            : (lexical && (homophones || analysis.Categories[0] is (Category.Word, _) or (_, Gram.None)))
            || slip.Kind == FaultKind.Sign
                ? analysis with
                {
                    Categories = [spelling, .. analysis.Categories],
                    Reason = "a slip of one letter gives another word or form",
                }
            : analysis with { Categories = [analysis.Categories[0], spelling, .. analysis.Categories[1..]] };
    }

    // The diagnosis comes first. Where one letter decides it, the other reading of that letter comes second.
    private Analysis OfNonWord(string typed, string written, WordProfile wrong, WordProfile right)
    {
        var fault = resources.Diagnoser.Find(typed, written);
        var (wordClass, distance) = (ClassOf(fault.Reading), EditDistance.DamerauLevenshtein(wrong.Key, right.Key));
        bool far =
            wrong.IsRussian && right.IsRussian && distance > 2 && EditDistance.Indel(wrong.Key, right.Key) > 0.45;
        (Category, Gram)[] categories = fault switch
        {
            { Kind: FaultKind.Spacing } => [(Category.Hyphen, 0)],
            { Type: ErrorType.Spelling } => far ? [(Category.Word, wordClass), (Category.Spelling, 0)]
            : distance > 2 ? [(Category.Spelling, 0), (Category.Derivation, wordClass)]
            : [(Category.Spelling, 0)],
            { IsEnding: true, Kind: not FaultKind.PseudoAffix, Typed.Length: > 0 }
                when wordClass is Gram.Noun or Gram.Adjf =>
            [
                (Category.NonWordMorphology, wordClass),
                (Category.Case, wordClass),
            ],
            _ => distance <= 2
                ? [(Category.NonWordMorphology, wordClass), (Category.Spelling, 0)]
                : [(Category.NonWordMorphology, wordClass)],
        };
        return new Analysis($"the original is no word. {Explanations.Of(fault, written, Language.English)}", categories)
        {
            Fault = fault,
        };
    }

    private bool FollowsModifier(int at, int correctedAt, Parse noun) =>
        noun.Has(Gram.Noun)
        && at > 0
        && correctedAt > 0
        && pair.Original[at - 1] == pair.Corrected[correctedAt - 1]
        && Corrected(correctedAt - 1) is { } modifier
        && modifier.Has(Gram.Modifier)
        && Agreement.Holds(modifier.Grams, noun.Grams);

    private Analysis OfOtherLexeme(WordProfile wrong, Parse from, WordProfile right, Parse to)
    {
        foreach (
            var (a, b) in wrong
                .Parses.Where(p => p.Has(Gram.Verbal))
                .DistinctBy(p => p.Lexeme)
                .SelectMany(p =>
                    right.Parses.Where(q => q.Has(Gram.Verbal)).DistinctBy(q => q.Lexeme).Select(q => (p, q))
                )
        )
        {
            string first = Letters.Fold(a.Lemma),
                second = Letters.Fold(b.Lemma);
            (Category, Gram)[] also =
            [
                .. FormDifferences.Between(a.Grams.Cell(), b.Grams.Cell()).Select(category => (category, Gram.Verb)),
            ];
            if (AspectPairs.OtherVoice(first) == second)
            {
                return new Analysis($"«{first}» and «{second}» differ in -ся", [(Category.Voice, Gram.Verb), .. also]);
            }

            if (
                resources.AspectPairs.ArePartners(first, second)
                || (
                    a.Grams.Clashes(b.Grams, Gram.Aspect)
                    && (
                        first.EndsWith(second, StringComparison.Ordinal)
                        || second.EndsWith(first, StringComparison.Ordinal)
                    )
                )
            )
            {
                return new Analysis(
                    $"«{first}» and «{second}» are an aspect pair",
                    [(Category.Aspect, Gram.Verb), .. also]
                );
            }
        }

        if (from.Has(Gram.Verbal) && AspectPairs.DifferInDirection(Letters.Fold(from.Lemma), Letters.Fold(to.Lemma)))
        {
            return new Analysis(
                $"«{from.Lemma}» and «{to.Lemma}» are a pair of verbs of motion",
                (Category.Direction, Gram.Verb)
            );
        }

        string[] lemmas = [from.Lemma, to.Lemma];
        Gram wordClass = ClassOf(to),
            shared = wrong
                .Parses.Select(p => ClassOf(p))
                .Intersect(right.Parses.Select(p => ClassOf(p)).Prepend(wordClass))
                .Contains(wordClass)
                ? wordClass
                : Gram.None;
        if (
            wordClass.Has(Open)
            && ClassOf(from).Has(Open)
            && SharedRoot(Letters.Fold(from.Lemma), Letters.Fold(to.Lemma)) is { } root
        )
        {
            return new Analysis($"both words have the root {root}", (Category.Derivation, shared));
        }

        return new Analysis(
            shared == Gram.None ? "the part of speech and the root differ" : "another word of the same part of speech",
            (Category.Word, shared)
        )
        {
            Lemmas = lemmas,
        };
    }

    private static bool KeepsLemma(string[] before, string[] after) =>
        before.Intersect(after).Any(lemma => lemma.Length > 3);

    private string? SharedRoot(string first, string second)
    {
        IEnumerable<string> Roots(string lemma) =>
            (resources.RootIndex.MorphsOf(lemma) ?? resources.Segmenter.Segment(lemma))
                .Where(m => m.Type == MorphType.Root)
                .Select(m => m.Text);
        string[] others = [.. Roots(second)];
        return Roots(first)
            .FirstOrDefault(root =>
                others.Any(other =>
                    resources.RootIndex.AreAllomorphs(root, other)
                    || (
                        Math.Min(root.Length, other.Length) > 3
                        && (
                            root.StartsWith(other.TrimEnd('ь'), StringComparison.Ordinal)
                            || other.StartsWith(root.TrimEnd('ь'), StringComparison.Ordinal)
                        )
                    )
                )
            );
    }

    // Words are paired off from the end, where a phrase has its head; what is left over at the start is usually a preposition.
    private Analysis OfPhrase(int[] removed, int[] added)
    {
        int paired = Math.Min(removed.Length, added.Length);
        Parse?[] extra = [.. removed[..^paired].Select(Original), .. added[..^paired].Select(Corrected)];
        string[] lemmas =
        [
            .. removed.Select(Original).Concat(added.Select(Corrected)).Select(word => word?.Lemma ?? ""),
        ];
        var parts =
            paired > 4
                ? []
                : removed[^paired..]
                    .Zip(added[^paired..])
                    .Where(p => pair.Original[p.First] != pair.Corrected[p.Second])
                    .Select(p => OfWord(p.First, p.Second).Categories[0])
                    .ToList();
        parts.InsertRange(0, extra.Select(word => (Category.Word, ClassOf(word))));
        if (
            paired <= 4
            && extra is [{ Lemma: "быть" }]
            && parts.TrueForAll(part => part.Class == Gram.Verb)
            && parts.Skip(1).All(part => part.Category != Category.Word)
        )
        {
            return new Analysis(
                "a verb form is built with or without «быть»",
                [
                    .. parts.Skip(1).Where(part => part.Category is Category.Aspect or Category.Voice),
                    (Category.Tense, Gram.Verb),
                ]
            );
        }

        bool regular =
            paired <= 4
            && parts.Count > 0
            && parts.TrueForAll(part =>
                part.Category is not (Category.Word or Category.Derivation or Category.Foreign)
                || part.Class == Gram.Prep
            );
        return regular
                ? new Analysis(
                    "the words keep their lemmas, and a preposition or their forms change",
                    [
                        .. parts
                            .Distinct()
                            .OrderBy(part =>
                                part.Class == Gram.Prep ? 0
                                : part.Class == Gram.Noun ? 1
                                : 2
                            ),
                    ]
                )
            : Original(removed[0])?.Has(Gram.Prep) == true
            && Corrected(added[0])?.Has(Gram.Prep) == true
            && lemmas[0] != lemmas[removed.Length]
                ? new Analysis(
                    "several words are replaced, and the preposition with them",
                    (Category.Phrase, 0),
                    (Category.Word, Gram.Prep)
                )
            : KeepsLemma(lemmas[..removed.Length], lemmas[removed.Length..])
                ? new Analysis("a word is kept in another construction", (Category.Phrase, 0))
            : new Analysis("several words are replaced by others", (Category.Phrase, 0), (Category.Word, 0));
    }
}
