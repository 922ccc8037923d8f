using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A tool is in the instrumental with no preposition: писать ручкой.</summary>
internal sealed class ToolIsBareInstrumental()
    : WordRule(RuleId.Preposition, Gram.Noun, Topic.VerbGovernment, Topic.InstrumentalPredicate)
{
    private static readonly WordList Tools = WordList.Named("tool");
    private static readonly WordList Using = WordList.Named("tool-verb");

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я пишу [с ручкой>ручкой].",
                "Он режет хлеб [с ножом>ножом].",
                "Мы едим суп [с ложкой>ложкой].",
                "Дети рисуют [с карандашами>карандашами].",
            ],
            Allows: ["Он пришёл с ножом.", "У меня есть тетрадь с ручкой.", "Она ест с ложки."]
        );

    public override IEnumerable<string> Triggers => Tools.Words;

    protected override Proposal? Check(Word noun) =>
        noun.In(Tools)
        && NounPhrase.Of(noun) is { Plain: "с" } phrase
        && phrase.CanBe(Gram.Ablt)
        && noun.FindLeft(word => word.Is(Verbs)) is { } verb
        && verb.In(Using)
        && !verb.IsBe
        && verb.PhraseWith("у") is null
            ? Fix("tool", verb, phrase.With("", Gram.Ablt))
            : null;
}
