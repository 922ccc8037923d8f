namespace Morphchecker.Lexicon;

/// <summary>Whether two forms agree.</summary>
internal static class Agreement
{
    /// <summary>A modifier with its noun.</summary>
    public static bool Holds(Gram modifier, Gram noun) =>
        !modifier.Clashes(noun, Gram.Case)
        && !modifier.Clashes(noun, Gram.Number)
        && !modifier.Clashes(noun, Gram.Animacy)
        && InGender(modifier, noun);

    /// <summary>A verb or a short form with its subject.</summary>
    public static bool HoldsWithSubject(Gram predicate, Gram subject) =>
        !predicate.Clashes(subject, Gram.Number)
        && InGender(predicate, subject)
        && !predicate.Clashes(subject.Has(Gram.Person) ? subject : Gram.Per3, Gram.Person);

    private static bool InGender(Gram dependent, Gram head) =>
        dependent.Has(Gram.Plur)
        || (head.Has(Gram.Common) ? !dependent.Has(Gram.Neut) : !dependent.Clashes(head, Gram.Gender));
}
