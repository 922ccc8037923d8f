using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>"Don't" is the imperfective imperative; the perfective only warns of a mishap.</summary>
internal sealed class ProhibitionTakesImperfective()
    : WordRule(RuleId.Aspect, Gram.Verb, Topic.Aspect, Topic.Imperative)
{
    private static readonly WordList Mishaps = WordList.Named("mishap-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Не [открой>открывай] окно, здесь холодно.",
                "Пожалуйста, не [позвони>звони] мне поздно.",
                "Не [купи>покупай] этот хлеб.",
                "Никогда не [уйди>уходи] без шапки.",
            ],
            Allows: ["Не забудь ключи!", "Смотри не упади!", "Открой окно.", "Не открывай окно."]
        );

    public override IEnumerable<string> Triggers => ["не"];

    protected override Proposal? Check(Word verb) =>
        verb.Is(Gram.Impr)
        && verb.Is(Gram.Perf)
        && verb.HasNe
        && !verb.CanBe(Gram.Futr)
        && !verb.In(Mishaps)
        && Aspects.IsTaught(verb)
        && (verb.Right?.IsNominative != true || verb.Right?.IsLiving != true)
        && !verb.InSentence(word => word.Form is "смотри" or "смотрите" or "бы" or "только")
            ? Fix("prohibition", verb.Before!, Swap(verb, Aspects.Imperfective(Resources, verb)))
            : null;
}
