using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>Сам agrees with the subject that it stresses, even from afar: она всё сделала сама.</summary>
internal sealed class SamAgreesWithSubject()
    : WordRule(RuleId.ModifierAgreement, Gram.Adjf, Topic.Pronouns, Topic.AdjectiveAgreement)
{
    public override Samples Samples =>
        new(
            Fixes:
            [
                "Она всё сделала [сам>сама].",
                "Дети [сам>сами] убрали комнату.",
                "Мой брат [сама>сам] готовит ужин.",
            ],
            Allows:
            [
                "Она сама это знает.",
                "Я видела, что он пришёл сам.",
                "Сам директор ей позвонил.",
                "Вы сами так решили.",
            ]
        );

    public override IEnumerable<string> Triggers => ["сам", "сама", "само", "сами"];

    protected override Proposal? Check(Word self)
    {
        if (self.Form is not ("сам" or "сама" or "само" or "сами") || self.Right is { Form: "собой" or "по" })
        {
            return null;
        }

        if (self.Find(word => word.IsFinite)?.Doer is not { } subject || !Subjects.IsPlain(subject))
        {
            return null;
        }

        bool isAnothers = self.Near(word =>
            word.Is(Gram.Nominal) && word.CanBe(Gram.Nomn) && Clauses.Agree(self, word)
        );
        if (isAnothers || Subjects.Excuses(self, subject) || self.Right?.Is(Gram.Noun | Gram.Modifier) == true)
        {
            return null;
        }

        var asked = Clauses.Asks(subject) & (Gram.Number | Gram.Gender);
        return Fix("sam", subject, Put(self, asked | Gram.Nomn));
    }
}
