using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>Tells real movement from the many idioms of the verbs of motion.</summary>
internal static class Motion
{
    /// <summary>Whether someone moves: not идёт дождь, ведёт себя, несёт ответственность or мне везёт.</summary>
    public static bool IsLiteral(Word verb)
    {
        var subject = (verb.IsFinite ? verb : verb.Controller ?? verb).Subject;
        bool isAlive = subject is null ? !verb.Is(Gram.Per3 | Gram.Neut) : subject.IsLiving;
        return verb.Lemma switch
        {
            "вести" => isAlive
                && (
                    verb.Object?.Lemma is "машина" or "автомобиль"
                    || verb.Object is { IsLiving: true, Lemma: not "себя" } && verb.Near(Places.IsGoal)
                ),
            "нести" => isAlive
                && verb.Object?.Lemma
                    is not (null or "ответственность" or "чушь" or "потеря" or "служба" or "убыток" or "ерунда"),
            "везти" => isAlive && verb.Object is not null,
            _ => isAlive && !verb.Near(word => word.Form is "навстречу" or "вперед" or "речь" or "против" or "следом"),
        };
    }
}
