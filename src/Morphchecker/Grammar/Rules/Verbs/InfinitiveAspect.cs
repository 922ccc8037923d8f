using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Some words fix the aspect of the infinitive after them: начал писать, успел написать.</summary>
internal sealed class InfinitiveAspect() : WordRule(RuleId.Aspect, Gram.Infn, Topic.Aspect)
{
    private static readonly WordList Phases = WordList.Named("phase-verb");
    private static readonly WordList Processes = WordList.Named("process-verb");
    private static readonly WordList Results = WordList.Named("result-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он начал [прочитать>читать] роман.",
                "Мы продолжаем [изучить>изучать] язык.",
                "Она закончила [написать>писать] письмо.",
                "Я люблю [приготовить>готовить].",
                "Не надо [открыть>открывать] окно.",
                "Я не успел [делать>сделать] задание.",
                "Он перестал [позвонить>звонить] мне.",
                "Я забыл [покупать>купить] хлеб.",
                "Мы начали [построить>строить] дом.",
                "Ребёнок научился [прочитать>читать].",
                "Он бросил [покурить>курить].",
                "Студенты кончили [написать>писать] тест.",
            ],
            Allows:
            [
                "Он начал читать.",
                "Я успел прочитать книгу.",
                "Он успевает работать и учиться.",
                "Надо открыть окно.",
                "Он стал врачом, чтобы помочь людям.",
            ]
        );

    public override IEnumerable<string> Triggers =>
        [.. Phases.Words, .. Processes.Words, .. Results.Words, "надо", "нужно", "стоить", "хватит"];

    protected override Proposal? Check(Word verb)
    {
        var first = verb.Controller;
        if (first is null && verb.Is(Relation.Conjunct) && verb.Before?.Form == "и" && verb.Head!.Is(Gram.Infn))
        {
            first = verb.Head.Controller is { } shared && shared.In(Phases) ? shared : null;
        }

        if (first is null || IsParted(first, verb))
        {
            return null;
        }

        if (Aspects.IsOnly(verb, Gram.Impf))
        {
            return first.In(Results) && Aspects.IsTaught(verb) && verb.Habit is null && !verb.IsBe
                ? Fix(
                    "result-infinitive",
                    first,
                    Swap(verb, Aspects.Perfective(Resources, verb)),
                    ("verb", first.Headword)
                )
                : null;
        }

        string? reason =
            first.In(Phases)
            && !(
                first.Lemma == "стать"
                && (
                    first.Is(Gram.Neut)
                    || first.Near(word =>
                        word.MightBe(Gram.Adjs)
                        && word.Index < verb.Index
                        && word.Index > first.Index
                        && first.Is(Gram.Per3)
                    )
                )
            )
                ? "phase"
            : first.In(Processes)
            && verb.Lemma is not ("выпить" or "вздремнуть")
            && !verb.Form.StartsWith("по", StringComparison.Ordinal)
                ? "process"
            : first.HasNe && first.Form is "надо" or "нужно" or "стоит" || first.Form == "хватит" && first.Left is null
                ? "no-need"
            : null;
        return reason is not null && Aspects.IsOnly(verb, Gram.Perf)
            ? Fix(reason, first, Swap(verb, Aspects.Imperfective(Resources, verb)))
            : null;
    }

    // A noun between the two may be what the infinitive depends on: начал попытку уехать.
    private static bool IsParted(Word first, Word verb) =>
        first.Index < verb.Index - 1
        && verb.FindLeft(word =>
            word.Index > first.Index
            && word.Is(Gram.Noun | Gram.Adjf)
            && !word.Has(Relation.Preposition)
            && !word.IsTime
            && !word.IsDaysOff
            && !word.Is(Relation.Agreeing)
            && !word.FollowsNoun
        )
            is not null
        && !verb.Is(Relation.Conjunct);
}
