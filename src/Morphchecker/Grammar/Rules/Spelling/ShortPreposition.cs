using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar.Rules;

/// <summary>Where nothing asks for the longer shape of a preposition, it has the short one: о книге, в доме.</summary>
internal sealed class ShortPreposition : Rule
{
    public override RuleId Id => RuleId.PrepositionShape;

    public override string[] Topics => [Topic.PrepositionChoice];

    public override IEnumerable<string> Triggers => ["об", "обо", "во", "со", "ко"];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Мы говорили [об>о] погоде.",
                "Она пришла [со>с] мамой.",
                "Он живёт [во>в] Москве.",
                "Я иду [ко>к] бабушке.",
            ],
            Allows: ["Он ударился об стену.", "Это сделано во имя мира.", "Дети играют во дворе."]
        );

    // Long shapes live on in idioms (во имя, об стену), so one that native text has is left alone.
    public override IEnumerable<Proposal> Check(Tree tree) =>
        from preposition in tree.Words
        where preposition.Form is "об" or "обо" or "во" or "со" or "ко" && preposition.MarkAfter == Gap.None
        let next = preposition.Next
        where next is { IsKnown: true, Casing: not Casing.Upper, Form.Length: > 1 }
        let shape = Prepositions.Before(preposition.Form, next.Form)
        where shape.Length < preposition.Form.Length && Letters.HasVowel(next.Form.AsSpan(0, 2))
        where !(preposition.Form == "об" && !next.MightBe(Gram.Loct))
        where !Resources.LanguageModels.Words.Has(preposition.Profile.Symbol, next.Profile.Symbol)
        select Propose(
            new Message("sentence.shape", ("typed", preposition.Form), ("shape", shape), ("next", next.Text)),
            because: next,
            Replace(preposition, shape)
        );
}
