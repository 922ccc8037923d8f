using Morphchecker.Grammar.Models;
using Morphchecker.Learning;
using Morphchecker.Syntax;
using Morphchecker.Tools.Learning;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// Cross-entropy of each word's remedies: for its form, its preposition, its aspect or voice, and its mark.
/// </summary>
internal static class ErrorLoss
{
    private const float MarkWeight = 0.7f;
    private const float PrepositionWeight = 0.7f;
    private const float VerbWeight = 0.5f;

    private static readonly int[] Marks = Outputs(Enum.GetValues<Gap>().Select(Remedy.Mark));
    private static readonly int[] Verbs = Outputs([Remedy.KeepVerb, Remedy.OtherAspect, Remedy.OtherVoice]);
    private static readonly int[] BeforeWord = Outputs(
        Prepositions.Confused.Select((_, number) => Remedy.Preposition(number)).Prepend(Remedy.KeepPreposition)
    );
    private static readonly int[] ForPreposition = [.. BeforeWord, Remedy.DropPreposition.Output];

    public static float Of(List<Draft> words, SequenceScores scores, SequenceErrors errors)
    {
        float loss = 0;
        for (int i = 0; i < words.Count; i++)
        {
            loss += OfWord(words[i], scores[i], errors[i]) + OfForm(words[i], scores[i], errors[i]);
        }

        return loss;
    }

    private static int[] Outputs(IEnumerable<Remedy> remedies) => [.. remedies.Select(remedy => remedy.Output)];

    private static float OfWord(Draft word, ReadOnlySpan<float> scores, Span<float> errors)
    {
        var written = word.Item.Word;
        float loss = SequenceTrainer.Softmax(scores, errors, Marks, [Remedy.Mark(word.Gap).Output], MarkWeight);
        if (written.IsRussian)
        {
            int[] choices = Prepositions.Number(written.Key) >= 0 ? ForPreposition : BeforeWord;
            loss += SequenceTrainer.Softmax(scores, errors, choices, [word.Preposition.Output], PrepositionWeight);
        }

        if (VerbChoices.Applies(written))
        {
            loss += SequenceTrainer.Softmax(scores, errors, Verbs, [word.Verb.Output], VerbWeight);
        }

        return loss;
    }

    private static float OfForm(Draft word, ReadOnlySpan<float> scores, Span<float> errors)
    {
        byte[] others = word.Item.Word.OtherCells;
        Span<int> choices = stackalloc int[others.Length + 1];
        choices[^1] = Remedy.KeepForm.Output;
        for (int i = 0; i < others.Length; i++)
        {
            choices[i] = Remedy.Form(others[i]).Output;
        }

        Span<int> room = stackalloc int[TreeWord.MostReadings];
        var right = word.Item.Word == word.Form ? choices[^1..] : word.Right.Cells(others, room);
        return others.Length == 0 || right.IsEmpty ? 0 : SequenceTrainer.Softmax(scores, errors, choices, right);
    }
}
