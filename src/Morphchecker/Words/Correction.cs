using Morphchecker.Lexicon;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words;

/// <summary>A ranked correction of a word.</summary>
/// <param name="Word">As it is to be written, with capitals and ё.</param>
/// <param name="Probability">That it is what was meant.</param>
/// <param name="Fault">What went wrong, if so.</param>
internal sealed record Correction(string Word, float Probability, Fault Fault)
{
    /// <summary>A correction less likely than this is offered as a guess, without a reason.</summary>
    private const float LeastExplained = 0.15f;

    /// <summary>The readings of the word that the analysis allows, the likeliest first.</summary>
    public Parse[] Forms =>
        Fault switch
        {
            { IsOtherForm: false, Misbuilding: { } way } => way.Readings,
            { Reading: { } own, Pair: { } pair } =>
            [
                own,
                .. pair
                    .Resources.Dictionary.Analyze(pair.Right)
                    .Where(form => form != own && !form.Has(Gram.Substandard)),
            ],
            { Reading: { } own } => [own],
            _ => [],
        };

    /// <summary>The forms that the learner's ending stands for; none for a plain typo.</summary>
    public Parse[] Signalled => Fault.Misbuilding?.Readings ?? [];

    /// <summary>Whether the word is one of the <see cref="Signalled"/> forms.</summary>
    public bool FitsEnding => Fault is { IsOtherForm: false, Misbuilding: not null };

    public string[] Topics => Fault.Topics;

    /// <summary>The rule, or for an unlikely correction only the word.</summary>
    public Message Message => Probability >= LeastExplained ? Fault.Explain(Word) : Explanations.Guess(Word);

    /// <summary>The same once a sentence has chosen one reading, which may be another form of the lexeme.</summary>
    public Correction As(Parse reading)
    {
        string key = Letters.Fold(reading.Word);
        if (Fault.Pair is not { } pair || key == pair.Typed)
        {
            return this;
        }

        var fault = pair.Resources.Diagnoser.Find(pair.Typed, key, [reading]);
        return this with { Word = key == pair.Right ? Word : Capitals.Copy(Word, reading.Word), Fault = fault };
    }
}
