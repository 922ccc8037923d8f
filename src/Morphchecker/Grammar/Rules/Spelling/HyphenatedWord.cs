using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>What a rule of spelling joins by a hyphen: что-то, кое-где, из-за, по-русски, северо-запад.</summary>
internal sealed class HyphenatedWord : Rule
{
    public override RuleId Id => RuleId.Spacing;

    public override string[] Topics => [Topic.SpacingHyphen];

    public override IEnumerable<string> Triggers =>
        [
            "то",
            "нибудь",
            "либо",
            "таки",
            "ка",
            "кое",
            "за",
            "под",
            "по",
            "первых",
            "вторых",
            "третьих",
            "запад",
            "восток",
        ];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Он [что то>что-то] сказал.",
                "Я опоздал [из за>из-за] дождя.",
                "Ты [когда нибудь>когда-нибудь] был в Сибири?",
                "Она хорошо говорит [по русски>по-русски].",
                "Там стоял [какой то>какой-то] человек.",
                "Город лежит на [северо западе>северо-западе] страны.",
            ],
            Allows: ["Он сказал, что то письмо пришло вчера.", "Мы шли по новому мосту.", "Я не помню, где то здание."]
        );

    public override IEnumerable<Proposal> Check(Tree tree) =>
        from first in tree.Words
        where first.Next is { MarkBefore: not Gap.Comma, IsRussian: true }
        let key = ReasonFor(first, first.Next!)
        where key is not null
        let joined = $"{Letters.Key(first.Text)}-{Letters.Key(first.Next!.Text)}"
        where Resources.Dictionary.Contains(joined)
        select Propose(new Message(key), because: null, Join(first, joined));

    private static string? ReasonFor(Word first, Word second) =>
        (first.Form, second.Form) switch
        {
            ("кое", _) or (_, "нибудь" or "либо" or "таки" or "ка") => "sentence.hyphen-particle",
            (_, "то") when !Particles.IsDemonstrative(second) => "sentence.hyphen-particle",
            ("из", "за" or "под") => "sentence.hyphen-preposition",
            ("по" or "во" or "в", _) when IsAdverb(second) => "sentence.hyphen-adverb",
            _ when second.Lemma is "запад" or "восток" && first.Text is [.., 'о'] => "sentence.hyphen-compass",
            _ => null,
        };

    // Before a noun it is a preposition with an adjective: по новому мосту, в первых рядах.
    private static bool IsAdverb(Word second) =>
        second.Text is [.., 'с' or 'ц', 'к', 'и']
        || second.Form is [.., 'м', 'у'] or "первых" or "вторых" or "третьих" && !second.Is(Relation.Agreeing);
}
