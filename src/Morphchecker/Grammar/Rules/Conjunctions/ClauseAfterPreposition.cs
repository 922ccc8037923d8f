using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A preposition cannot introduce a clause by itself: после того как, из-за того что.</summary>
internal sealed class ClauseAfterPreposition()
    : WordRule(RuleId.Conjunction, AnyWord, Topic.Conjunctions, Topic.TimeExpressions)
{
    private static readonly WordList Causes = WordList.Named("circumstance");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "[После>После того как] я закончил школу, я поехал в Москву.",
                "[Перед>Перед тем как] мы ушли, он позвонил.",
                "Я опоздал, [потому>потому что] автобус сломался.",
                "[Перед>Перед тем как] выйти, выключи свет.",
                "Он не пришёл, [из-за>потому что] он болел.",
            ],
            Allows:
            [
                "После мы пошли домой.",
                "После урока я пошёл домой.",
                "Шёл дождь, потому мы и остались.",
                "Перед домом растёт дуб.",
            ]
        );

    public override IEnumerable<string> Triggers => ["после", "перед", "до", "из-за", "потому"];

    protected override Proposal? Check(Word word)
    {
        if (
            word.Form is not ("после" or "перед" or "до" or "из-за" or "потому")
            || word.Before is not null && word.Form != "из-за"
            || word.After is not { } next
        )
        {
            return null;
        }

        var verb =
            next.Is(Gram.Infn) && word.Form == "перед" ? next
            : (next.IsLiving || word.Form == "потому")
            && next.CanBe(Gram.Nomn)
            && !next.CanBe(Gram.Gent | Gram.Ablt)
            && next.NextContent is { IsFinite: true } finite
            && Clauses.Agree(finite, next)
                ? finite
            : null;
        bool hasMain = word.Previous is not null
            ? word.Form != "после" || word.MarkBefore == Gap.Comma
            : verb?.StretchEnd.Next is { MarkBefore: Gap.Comma, IsBoundary: false } main
                && (main.IsNominative || main.IsFinite || main.IsPersonal)
                && main.Lemma is not ("который" or "что");
        if (
            verb is null
            || !hasMain
            || word.Form == "потому"
                && (
                    word.Previous is null
                    || word.InSentence(other => other.Form is "что" or "и")
                    || !(verb.In(Causes) || next.In(Causes) || verb.Is(Gram.Perf) && !next.IsLiving)
                )
        )
        {
            return null;
        }

        Change[] changes = word.Form switch
        {
            "перед" => [Append("тем как", word)],
            "потому" => [Append("что", word)],
            "из-за" => word.Previous is null
                ? [Append("того что", word)]
                : [Replace(word, "потому что"), Mark(Gap.Comma, word)],
            _ => [Append("того как", word)],
        };
        return Fix("clause-conjunction", verb, changes, ("word", word));
    }
}
