using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A verb outside the table takes the case that native text nearly always gives it.</summary>
internal sealed class UsualGovernment() : WordRule(RuleId.Case, Gram.Nominal, Topic.VerbGovernment)
{
    private const int LeastUses = 40;
    private const float UsualRate = 0.3f;

    // The typed case must be this many times rarer than the usual one.
    private const int LeastRatio = 12;

    private static readonly WordList Exempt = WordList.Named("linking-verb", "dative-verb");
    private static readonly Gram[] Obliques = [Gram.Gent, Gram.Datv, Gram.Ablt];

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Они удостоились [высокую награду>высокой награды].",
                "Мы руководствуемся [этот закон>этим законом].",
                "Город подвергся [атаку>атаке].",
                "Он не поддаётся [уговоры>уговорам].",
            ],
            Allows: ["Мы руководствуемся этим законом.", "Атаке подвергся город.", "Он удостоился награды год назад."]
        );

    protected override Proposal? Check(Word noun)
    {
        if (noun.Head is not { } verb || !verb.Is(Gram.Intr) || noun.Index < verb.Index || Frames.Of(verb) is not null)
        {
            return null;
        }

        if (NounPhrase.Of(noun) is not { } phrase || Complements.GovernorOf(phrase) != verb || verb.In(Exempt))
        {
            return null;
        }

        var valency = Resources.Government.Of(verb.Lemma);
        var usual = Obliques.MaxBy(one => valency.Count("", one));
        bool isUsual = valency.Uses >= LeastUses && valency.Rate("", usual) > UsualRate;
        bool isTypedRare = LeastRatio * valency.Count("", phrase.LooseCase & ~Gram.Nomn) < valency.Count("", usual);
        return isUsual && isTypedRare && !HasOther(verb, noun, usual) ? Governed(verb, phrase, usual) : null;
    }

    private static bool HasOther(Word verb, Word noun, Gram cases) =>
        verb.Near(word => word != noun && word.IsBareIn(cases) && !word.FollowsNoun && !word.Is(Relation.Subject));

    private Proposal? Governed(Word verb, NounPhrase phrase, Gram usual)
    {
        string question = new Slot("", usual, Filler.Any).Question(phrase.Noun.IsLiving);
        return Fix(
            "governs-case",
            verb,
            phrase.In(usual),
            ("governor", verb.Headword),
            ("case", usual),
            ("question", question)
        );
    }
}
