using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Models;

/// <summary>One thing that the error model can prescribe for an item, and the output that scores it.</summary>
internal readonly record struct Remedy(int Output)
{
    /// <summary>The outputs start with the cells of a paradigm.</summary>
    public const int Cells = 256;
    public const int Count = FirstMark + 3;

    private const int FirstPreposition = Cells + 3;
    private const int FirstVerb = FirstPreposition + 15;
    private const int FirstMark = FirstVerb + 3;

    public static Remedy KeepForm => new(Cells);

    public static Remedy KeepPreposition => new(Cells + 1);

    public static Remedy DropPreposition => new(Cells + 2);

    public static Remedy KeepVerb => new(FirstVerb);

    public static Remedy OtherAspect => new(FirstVerb + 1);

    public static Remedy OtherVoice => new(FirstVerb + 2);

    public static Remedy Form(int cell) => new(cell);

    /// <summary>It replaces an item that is a preposition, and goes before any other.</summary>
    /// <param name="number">Its place in <see cref="Prepositions.Confused"/>.</param>
    public static Remedy Preposition(int number) => new(FirstPreposition + number);

    public static Remedy Mark(Gap gap) => new(FirstMark + (int)gap);
}
