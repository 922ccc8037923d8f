using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>Some sounds ask for the longer shape of a preposition: об экзамене, со своим, во вторник.</summary>
internal sealed class LongPreposition : Rule
{
    public override RuleId Id => RuleId.PrepositionShape;

    public override string[] Topics => [Topic.PrepositionChoice];

    public override IEnumerable<string> Triggers => ["о", "об", "в", "с", "к", "над", "под", "перед"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я думаю [о>об] экзамене.",
                "Он пришёл [с>со] своим другом.",
                "Приходи [к>ко] мне [в>во] вторник.",
                "Летом мы были [в>во] Франции.",
                "Возьми книгу [с>со] стола.",
                "Они часто говорят [о>обо] мне.",
                "[Перед>Передо] мной стоял учитель.",
            ],
            Allows: ["Я думаю о Европе.", "Она добра к всем нам.", "Он работает в ФБР."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from preposition in tree.Words
        where preposition.Is(Gram.Prep) && preposition.MarkAfter == Gap.None
        let next = preposition.Next
        where next is { IsRussian: true, Casing: not Casing.Upper, Form.Length: > 1 } && !IsFree(preposition, next)
        let shape = Prepositions.Before(preposition.Form, next.Form)
        where shape.Length > preposition.Form.Length
        select Propose(
            new Message("sentence.shape", ("typed", preposition.Form), ("shape", shape), ("next", next.Text)),
            because: next,
            Replace(preposition, shape)
        );

    private static bool IsFree(Word preposition, Word next) =>
        preposition.Form == "к" && next.Form is "всем" or "всей" or "всему";
}
