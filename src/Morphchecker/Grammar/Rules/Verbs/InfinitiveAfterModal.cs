using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>The second verb, after хотеть, мочь, надо or буду, is an infinitive: хочу учиться.</summary>
internal sealed class InfinitiveAfterModal() : WordRule(RuleId.WordForm, Gram.Verb, Topic.VerbForm)
{
    private static readonly WordList Modals = WordList.Named("takes-infinitive");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я хочу [читаю>читать] эту книгу.",
                "Он будет [учится>учиться] в Москве.",
                "Нам нужно [работаем>работать].",
                "Она может [ошибается>ошибаться].",
                "Он должен [готовится>готовиться].",
                "Дети начали [играли>играть].",
            ],
            Allows:
            [
                "Он, может, придёт.",
                "Кто хочет, тот найдёт.",
                "Он учится и работает.",
                "Всё, что нужно, есть.",
                "Он может быть придёт.",
            ]
        );

    protected override Proposal? Check(Word verb)
    {
        if (
            verb.MightBe(Gram.Infn)
            || verb.Is(Gram.Impr)
            || verb.IsBe
            || WasTypedAsInfinitive(verb)
            || verb.Before?.Form == "как"
            || Modal(verb) is not { } modal
            || modal.Lemma == verb.Lemma
            || modal.Form == "может" && modal.Left?.IsNominative != true
            || modal.StretchStart.Form is "что" or "как" or "кто" or "где" or "куда" or "сколько"
            || modal.StretchStart.Before?.Form is "если" or "когда" && !IsTsya(verb)
            || verb.FindRight(word => word.Is(Gram.Infn)) is not null && verb.In(Modals)
        )
        {
            return null;
        }

        // «Буду прочитаю» has one future too many.
        if (modal.IsBe && verb.Is(Gram.Perf) && !IsTsya(verb))
        {
            return verb.Is(Gram.Futr)
                ? Fix("future-twice", verb, [Delete(modal)])?.Under(RuleId.Aspect).About(Topic.Aspect, Topic.VerbForm)
                : null;
        }

        var changes = verb.Readings.Where(reading => reading.Has(Gram.Verb))
            .Select(reading => Forms.Change(verb, Forms.Of(reading, Gram.Infn)))
            .FirstOrDefault(one =>
                IsTsya(verb)
                && one is [var only]
                && only.Text.Length == verb.Form.Length + 1
                && only.Text[..^3] == verb.Form[..^2]
            )
            ?? Put(verb, Gram.Infn);
        return changes is [var change] && Letters.Fold(change.Text).Replace("ться", "тся") == verb.Form
            ? Fix("tsya-infinitive", modal, changes)?.Under(RuleId.Tsya).About(Topic.Tsya, Topic.VerbForm)
            : Fix("infinitive", modal, changes)?.About(Topic.VerbForm, modal.IsBe ? Topic.Aspect : Topic.SubjectVerb);
    }

    // A misspelled infinitive may have been corrected to a finite form; its writer made no error of grammar.
    private static bool WasTypedAsInfinitive(Word verb) =>
        verb.Text.EndsWith("ть", StringComparison.Ordinal) || verb.Text.EndsWith("ться", StringComparison.Ordinal);

    private static bool IsTsya(Word verb) => verb.Form.EndsWith("тся", StringComparison.Ordinal);

    private static Word? Modal(Word verb)
    {
        var before = verb.FindLeft(word =>
            word.IsPredicative
            || word.Is(Gram.Infn)
            || !word.IsAdverbial && !(word.Is(Gram.Npro) && !word.Is(Gram.Nomn))
        );
        if (
            before is null
            && IsTsya(verb)
            && verb.StretchStart.Before is { Form: "и" or "или" } and
            && and.FindLeft(word => word.Is(Verbs)) is { } first
            && first.Is(Gram.Infn)
        )
        {
            // Нужно отдыхать и учиться: no subject is there for a finite verb.
            return
                first.Controller is { } shared
                && (!shared.IsFinite || !shared.Is(Gram.Per3) || shared.IsReflexive)
                && shared.In(Modals)
                && verb.Doer is null
                ? shared
                : null;
        }

        return
            before is not null
            && (before.IsPredicative || before.Is(Gram.Infn))
            && (before.In(Modals) || before.IsBe && before.Is(Gram.Futr))
            ? before
            : null;
    }
}
