using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Diagnosis;

/// <summary>How a verb makes its present, for a learner who built it on another stem.</summary>
internal static class PresentRules
{
    public static Explanation Of(Mistake mistake)
    {
        var verb = mistake.Form.Verb;
        var mutation = Sounds.Between(verb.Root, mistake.Right.Stem);
        Explanation Rule(string key, params string[] topics) =>
            new Explanation(Say(mistake, key, mutation), topics).WithModel();

        return verb switch
        {
            { IsOva: true } => Rule("verbs.other-stem", Topic.OvaVerbs),
            { IsAvat: true } => Rule("verbs.avat", Topic.IrregularVerb),
            { IsLikeChitat: true } => Rule("verbs.keeps-vowel", Topic.ConjugationClass, Topic.IrregularVerb),
            { IsSecond: true } when mutation is not null => Rule(
                "verbs.second-mutation",
                Topic.ConsonantMutation,
                Topic.ConjugationClass
            ),
            { IsSecond: true } when verb.He == verb.Root => Rule(
                "verbs.loses-vowel",
                Topic.ConjugationClass,
                Topic.IrregularVerb
            ),
            _ when mutation is not null => Rule(
                "verbs.mutation-throughout",
                Topic.ConsonantMutation,
                Topic.IrregularVerb
            ),
            _ => Rule("verbs.other-stem", Topic.IrregularVerb, Topic.ConjugationClass),
        };
    }

    /// <summary>A message that may also use {tense}, {stem}, {forms}, {i}, {you}, {they}, {from} and {to}.</summary>
    public static Message Say(Mistake mistake, string key, Mutation? mutation = null)
    {
        var verb = mistake.Form.Verb;
        var (i, you, they) = (verb.IForm, verb.YouForm, verb.TheyForm);
        return mistake.Say(
            key,
            ("tense", verb.Tense),
            ("stem", mistake.Right.Stem),
            ("forms", i == they ? they : $"{i}, {you}, {they}"),
            ("i", i),
            ("you", you),
            ("they", they),
            ("from", mutation?.From),
            ("to", mutation?.To)
        );
    }
}
