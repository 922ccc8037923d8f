using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Учиться is to be a student, изучать takes a subject, and преподавать is to teach one.</summary>
internal sealed class StudyVerbs() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice, Topic.Reflexive)
{
    private static readonly WordList Schools = WordList.Named("school");
    private static readonly WordList Subjects = WordList.Named("school-subject");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мой брат [изучает>учится] в университете.",
                "Я [изучаю>учусь] водить машину.",
                "Он [учит>преподаёт] студентам историю.",
                "Она [преподаёт>учит] детей читать.",
                "Где ты [изучаешь>учишься]?",
                "Мы [изучаем>готовимся] к экзамену.",
                "Она [изучает>учится] в институте.",
            ],
            Allows:
            [
                "Я изучаю в университете химию.",
                "Что ты изучаешь в школе?",
                "Он преподаёт в школе.",
                "Она учит детей математике.",
                "Этот язык изучают в школе.",
            ]
        );

    public override IEnumerable<string> Triggers => ["изучать", "учить", "преподавать"];

    protected override Proposal? Check(Word verb)
    {
        if (verb.Lemma == "изучать")
        {
            if (
                verb.Right?.Is(Gram.Infn) != true
                    && verb.Near(word =>
                        word.IsBareIn(Gram.Accs | Gram.Gent)
                            && !word.FollowsNoun
                            && !word.IsSpan
                            && !(word.Is(Relation.Subject) && word.IsLiving)
                        || word.Lemma is "что" or "который"
                        || word.Form is "его" or "ее" or "их" && !word.Is(Relation.Determiner)
                        || word.Form.StartsWith("по-", StringComparison.Ordinal)
                    )
                || verb.Has(Relation.ComplementClause)
            )
            {
                return null;
            }

            var sign = verb.Find(word =>
                word.In(Schools) && word.Has(Relation.Preposition)
                || word.Form is "где" or "хорошо" or "плохо" or "отлично"
            ) ?? (verb.Right is { } next && next.Is(Gram.Infn) ? next : null);
            return verb.FindRight(word => word.Lemma == "экзамен" && word.Before?.Plain == "к") is { } exam
                    ? Fix("study-for", exam, Swap(verb, "готовиться"))
                : sign is not null && verb.FindEarlier(word => word.Is(Relation.Object)) is null
                    ? Fix("study-at", sign, Swap(verb, "учиться"))
                : verb.Find(word => word.Lemma is "библиотека" || word.Form is "дома" or "много") is { } place
                    ? Fix("study-alone", place, Swap(verb, "заниматься"))
                : null;
        }

        if (verb.Lemma == "учить")
        {
            return
                verb.Object is { } subject
                && subject.In(Subjects)
                && verb.FindRight(word =>
                    word.IsLiving
                    && word.IsBareIn(Gram.Datv)
                    && !word.IsBareIn(Gram.Accs | Gram.Gent)
                    && word.Form != "себе"
                )
                    is { } pupil
                ? Fix("teach-subject", pupil, Swap(verb, "преподавать"))
                : null;
        }

        return
            verb.Lemma == "преподавать"
            && verb.Right is { IsLiving: true } pupils
            && pupils.IsBareIn(Gram.Accs)
            && !pupils.IsBareIn(Gram.Datv | Gram.Nomn)
            && !verb.Near(word => word.In(Subjects) && word.IsBareIn(Gram.Accs))
            ? Fix("teach-person", pupils, Swap(verb, "учить"))
            : null;
    }
}
