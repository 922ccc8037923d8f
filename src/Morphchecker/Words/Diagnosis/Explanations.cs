using Morphchecker.Lexicon;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Puts a <see cref="Fault"/> into a sentence that a learner can use.</summary>
internal static class Explanations
{
    public static string Of(Fault fault, string right, Language language) =>
        language == Language.Russian ? Russian(fault, right) : English(fault, right);

    public static string Unknown(Language language) =>
        language == Language.Russian
            ? "Такого слова нет в словаре, и похожих не нашлось."
            : "This word is not in the dictionary, and none is like it.";

    /// <summary>For a correction too unlikely to be explained as if it were sure.</summary>
    public static string Guess(string right, Language language) =>
        language == Language.Russian
            ? $"Такого слова нет в словаре. Возможно, имелось в виду «{right}»."
            : $"This word is not in the dictionary. «{right}» may have been meant.";

    private static string English(Fault fault, string word)
    {
        var (typed, right) = (fault.Typed, fault.Right);
        string lemma = fault.Reading?.Lemma ?? word,
            form = fault.IsInflection ? FormNames.Of(FormOf(fault), Language.English) : "";
        string ending = right.Length == 0 ? "has no ending" : $"ends in -{right}",
            written = typed.Length == 0 ? "A bare stem" : $"-{typed}";
        return fault.Kind switch
        {
            FaultKind.HardSoft when AfterVelarOrHushing(word, fault) is { } letter =>
                $"After «{letter}» the {form} of «{lemma}» {ending}, not -{typed}.",
            FaultKind.HardSoft =>
                $"«{lemma}» takes the {(IsSoft(right) ? "soft" : "hard")} endings, so its {form} {ending}, not -{typed}.",
            FaultKind.Gender =>
                $"{written} belongs to nouns of another gender or declension; the {form} of «{lemma}» {ending}.",
            FaultKind.PartOfSpeech =>
                $"{written} is the ending of {(fault.Reading!.Value.Has(Gram.Noun) ? "an adjective" : "a noun")}; the {form} of «{lemma}» {ending}.",
            FaultKind.PseudoAffix => $"Russian has no ending -{typed}; the {form} of «{lemma}» {ending}.",
            FaultKind.StemAlternation => $"The stem of «{lemma}» alternates: its {form} has {right}-, not {typed}-.",
            FaultKind.StemVariant => $"«{lemma}» builds its {form} on the stem {right}-, not {typed}-.",
            FaultKind.OtherInflection => $"«{lemma}» does not take -{typed} here; its {form} {ending}.",
            FaultKind.SuffixOmission => $"The suffix -{right}- is missing: the word is «{lemma}».",
            FaultKind.SuffixInsertion => $"«{lemma}» is formed without the suffix -{typed}-.",
            FaultKind.SuffixSubstitution => $"«{lemma}» is formed with the suffix -{right}-, not -{typed}-.",
            FaultKind.PrefixOmission => $"The prefix {right}- is missing: the word is «{lemma}».",
            FaultKind.PrefixInsertion => $"«{lemma}» is formed without the prefix {typed}-.",
            FaultKind.PrefixSubstitution => $"«{lemma}» is formed with the prefix {right}-, not {typed}-.",
            FaultKind.RootAlternation => $"The root alternates: in «{lemma}» it is {right}-, not {typed}-.",
            FaultKind.Vowel => $"«{word}» is spelled with the vowel «{right}», not «{typed}».",
            FaultKind.AfterHushing => $"After ж, ш, ч and щ write «{right}», never «{typed}».",
            FaultKind.Voicing => $"«{word}» is spelled with «{right}», although it may sound like «{typed}».",
            FaultKind.Doubling => typed.Length == 0
                ? $"«{word}» has a double «{right}»."
                : $"«{typed}» is not doubled here in «{word}».",
            FaultKind.Sign => right.Length == 0
                ? $"«{word}» has no «{typed}» here."
                : $"«{word}» needs the {(right == "ь" ? "soft" : "hard")} sign «{right}».",
            FaultKind.Spacing =>
                $"«{word}» is written {(word.Contains(' ') ? "as separate words" : word.Contains('-') ? "with a hyphen" : "as one word")}.",
            FaultKind.Yo => word.Contains('ё', StringComparison.OrdinalIgnoreCase)
                ? $"«ё» marks the stressed vowel, which is where «{word}» has it."
                : $"«{word}» has no «ё».",
            FaultKind.LookAlike => $"«{typed}» is a Latin letter; «{word}» needs the Cyrillic «{right}».",
            _ when typed.Length > 3 || right.Length > 3 => $"The word is spelled «{word}».",
            _ => typed.Length == 0 ? $"«{right}» is missing from «{word}»."
            : right.Length == 0 ? $"«{word}» has no «{typed}» here."
            : $"«{word}» is spelled with «{right}», not «{typed}».",
        };
    }

    private static string Russian(Fault fault, string word)
    {
        var (typed, right) = (fault.Typed, fault.Right);
        string lemma = fault.Reading?.Lemma ?? word,
            form = fault.IsInflection ? FormNames.Of(FormOf(fault), Language.Russian) : "";
        string ending = right.Length == 0 ? "нулевое окончание" : $"окончание -{right}",
            written = typed.Length == 0 ? "Нулевое окончание" : $"Окончание -{typed}";
        return fault.Kind switch
        {
            FaultKind.HardSoft when AfterVelarOrHushing(word, fault) is { } letter =>
                $"После «{letter}» у слова «{lemma}» ({form}) пишется {ending}, а не -{typed}.",
            FaultKind.HardSoft =>
                $"«{lemma}» изменяется по {(IsSoft(right) ? "мягкому" : "твёрдому")} варианту: нужно {ending} ({form}), а не -{typed}.",
            FaultKind.Gender =>
                $"{written} бывает у существительных другого рода или склонения; у слова «{lemma}» здесь {ending} ({form}).",
            FaultKind.PartOfSpeech =>
                $"{written} бывает у {(fault.Reading!.Value.Has(Gram.Noun) ? "прилагательных" : "существительных")}; у слова «{lemma}» здесь {ending} ({form}).",
            FaultKind.PseudoAffix =>
                $"Окончания -{typed} в русском языке нет; у слова «{lemma}» здесь {ending} ({form}).",
            FaultKind.StemAlternation =>
                $"В основе слова «{lemma}» есть чередование: нужно {right}-, а не {typed}- ({form}).",
            FaultKind.StemVariant =>
                $"Эта форма слова «{lemma}» ({form}) образуется от основы {right}-, а не {typed}-.",
            FaultKind.OtherInflection => $"У слова «{lemma}» здесь {ending} ({form}), а не -{typed}.",
            FaultKind.SuffixOmission => $"Пропущен суффикс -{right}-: нужно слово «{lemma}».",
            FaultKind.SuffixInsertion => $"Слово «{lemma}» образуется без суффикса -{typed}-.",
            FaultKind.SuffixSubstitution => $"Слово «{lemma}» образуется с суффиксом -{right}-, а не -{typed}-.",
            FaultKind.PrefixOmission => $"Пропущена приставка {right}-: нужно слово «{lemma}».",
            FaultKind.PrefixInsertion => $"Слово «{lemma}» образуется без приставки {typed}-.",
            FaultKind.PrefixSubstitution => $"Слово «{lemma}» образуется с приставкой {right}-, а не {typed}-.",
            FaultKind.RootAlternation =>
                $"В корне есть чередование: в слове «{lemma}» пишется {right}-, а не {typed}-.",
            FaultKind.Vowel => $"В слове «{word}» пишется гласная «{right}», а не «{typed}».",
            FaultKind.AfterHushing => $"После ж, ш, ч и щ пишется «{right}», а не «{typed}».",
            FaultKind.Voicing => $"В слове «{word}» пишется «{right}», даже если слышится «{typed}».",
            FaultKind.Doubling => typed.Length == 0
                ? $"В слове «{word}» пишется двойная «{right}»."
                : $"В слове «{word}» буква «{typed}» здесь не удваивается.",
            FaultKind.Sign => right.Length == 0
                ? $"В слове «{word}» здесь не пишется «{typed}»."
                : $"В слове «{word}» нужен {(right == "ь" ? "мягкий" : "твёрдый")} знак.",
            FaultKind.Spacing =>
                $"«{word}» пишется {(word.Contains(' ') ? "раздельно" : word.Contains('-') ? "через дефис" : "слитно")}.",
            FaultKind.Yo => word.Contains('ё', StringComparison.OrdinalIgnoreCase)
                ? $"Буква «ё» пишется под ударением: «{word}»."
                : $"В слове «{word}» нет буквы «ё».",
            FaultKind.LookAlike => $"«{typed}» — латинская буква; в слове «{word}» нужна русская «{right}».",
            _ when typed.Length > 3 || right.Length > 3 => $"Это слово пишется так: «{word}».",
            _ => typed.Length == 0 ? $"В слове «{word}» пропущено «{right}»."
            : right.Length == 0 ? $"В слове «{word}» здесь не пишется «{typed}»."
            : $"В слове «{word}» пишется «{right}», а не «{typed}».",
        };
    }

    // Masculine and neuter adjectives differ only in the nominative and accusative, so elsewhere naming one would be a guess.
    private static Gram FormOf(Fault fault) =>
        fault.Reading!.Value.Grams is var grams && grams.Has(Gram.Modifier) && !grams.Has(Gram.Nomn | Gram.Accs)
            ? grams & ~(Gram.Masc | Gram.Neut)
            : grams;

    private static bool IsSoft(string ending) => ending[0] is 'е' or 'я' or 'ю' or 'и';

    // After these letters it is a spelling rule, not the softness of the stem, that picks the vowel.
    private static char? AfterVelarOrHushing(string word, Fault fault) =>
        fault.Start > 0
        && fault.Start <= word.Length
        && char.ToLowerInvariant(word[fault.Start - 1]) is var letter
        && "гкхжшчщц".Contains(letter)
            ? letter
            : null;
}
