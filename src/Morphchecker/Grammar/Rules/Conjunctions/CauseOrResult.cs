using Morphchecker.Grammar.Syllabus;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Потому что introduces a cause, such as weather or illness, and поэтому its result.</summary>
internal sealed class CauseOrResult() : WordRule(RuleId.Conjunction, AnyWord, Topic.Conjunctions, Topic.WordChoice)
{
    private static readonly WordList Causes = WordList.Named("circumstance");
    private static readonly WordList Responses = WordList.Named("response");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мы остались дома, [поэтому>потому что] шёл дождь.",
                "Было холодно, [потому что>поэтому] я надел пальто.",
                "Он не пришёл на урок, [поэтому>потому что] заболел.",
                "Я устал, [потому что>поэтому] не пошёл в кино.",
                "Я не пошёл гулять, [поэтому>потому что] шёл дождь.",
            ],
            Allows:
            [
                "Шёл дождь, поэтому мы остались дома.",
                "Он не надел шапку, поэтому заболел.",
                "Я устал, потому что много работал.",
                "Мне холодно, потому что я не взял пальто.",
            ]
        );

    public override IEnumerable<string> Triggers => ["поэтому", "потому", "почему"];

    protected override Proposal? Check(Word link)
    {
        bool because = link.Form == "потому" && link.After?.Form == "что";
        var start = because ? link.After!.After : link.After;
        if (
            !(because || link.Form is "поэтому" or "почему")
            || link.MarkBefore != Gap.Comma
            || link.Previous is not { } last
            || start is null
        )
        {
            return null;
        }

        var (cause, result) = because ? (last, start) : (start, last);
        if (
            In(cause, IsCircumstance) is not { } circumstance
            || In(result, IsResponse) is null
            || In(result, IsCircumstance) is not null
        )
        {
            return null;
        }

        return because
            ? Fix("therefore", circumstance, [Replace(link, "поэтому"), Delete(link.After!)])
            : Fix(link.Form == "почему" ? "because-why" : "because", circumstance, [Replace(link, "потому что")]);
    }

    private static Word? In(Word stretch, Func<Word, bool> test) => test(stretch) ? stretch : stretch.Find(test);

    private static bool IsCircumstance(Word word) =>
        word.In(Causes) && !word.Has(Relation.Preposition) && !word.Is(Relation.Object) && !word.HasNe;

    // Staying in and dressing warmly answer to it, and so does not going somewhere.
    private static bool IsResponse(Word word) =>
        word.Is(Verbs)
        && (
            word.In(Responses)
                ? !word.HasNe
                : word.Near(other => other.Form == "не") && (Places.Moves(word) || word.Lemma is "гулять" or "работать")
        );
}
