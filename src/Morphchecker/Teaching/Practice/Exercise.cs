using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>A sentence with one gap, which has one answer.</summary>
/// <param name="Topic">What it practises.</param>
/// <param name="Text">The sentence, with <see cref="Gap"/> in it once.</param>
/// <param name="Lemma">The answer's dictionary form.</param>
/// <param name="Answer">What fills the gap.</param>
/// <param name="Cue">What the learner is shown: the lemma, with a form's name if need be, or a choice.</param>
internal sealed record Exercise(string Topic, string Text, string Lemma, string Answer, string Cue)
{
    public const string Gap = "___";

    /// <summary>The learner's own error.</summary>
    public const string FromError = "error";

    /// <summary>Another word that follows the same rule.</summary>
    public const string FromDrill = "drill";

    /// <summary>A right word of the text.</summary>
    public const string FromText = "text";

    public string Source { get; init; } = FromText;

    /// <summary>Other spellings of the same form, which are not marked wrong: with ё, or bookish like водою.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];

    /// <summary>The sentence with the answer in it.</summary>
    public string Solved() => Text.Replace(Gap, Answer, StringComparison.Ordinal);

    /// <summary>Every way to type the answer, apart from capitals.</summary>
    public IEnumerable<string> Accepted() =>
        Variants
            .Prepend(Answer)
            .SelectMany(word => new[] { word, Letters.Fold(word) })
            .Distinct(StringComparer.OrdinalIgnoreCase);

    public static string FormCue(string lemma, Message? form, Language language) =>
        form is null ? lemma : $"{lemma}, {form.In(language)}";

    /// <summary>The two in the order of the alphabet, which tells nothing.</summary>
    public static string ChoiceCue(string right, string wrong) => string.Join(" / ", Sorted(right, wrong));

    /// <summary>к(а/о)рова: only the letters in doubt are shown twice.</summary>
    public static string LetterCue(string right, string wrong)
    {
        var (start, tail) = EditDistance.Shared(right, wrong);

        // A letter that one of them lacks is shown with the consonant before it, or else with the next letter.
        if (start + tail == Math.Min(right.Length, wrong.Length))
        {
            bool goesRight = tail > 0 && (start == 0 || Letters.IsVowel(right[start - 1]));
            (start, tail) = goesRight ? (start, tail - 1) : (Math.Max(0, start - 1), tail);
        }

        string choice = string.Join('/', Sorted(right[start..^tail], wrong[start..^tail]));
        return $"{right[..start]}({choice}){right[^tail..]}";
    }

    /// <summary>The spellings of a form's cell that dictionaries mark as bookish or old.</summary>
    public static string[] VariantsOf(Parse form) =>
        [
            .. form
                .Lexeme.Forms.Where(other => other.Cell == form.Cell && other.Has(Gram.Variant))
                .Where(other => !other.Has(Gram.Substandard) && other.Word != form.Word)
                .Select(other => other.Word)
                .Distinct(),
        ];

    private static IEnumerable<string> Sorted(params string[] choices) => choices.Order(StringComparer.Ordinal);
}
