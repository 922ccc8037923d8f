using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>A rule that looks at one word at a time, and words its reason from messages/*/syllabus.txt.</summary>
/// <param name="id">The id of its findings.</param>
/// <param name="looksAt">The parts of speech that it is asked about; all words if none.</param>
/// <param name="topics">The most specific first.</param>
internal abstract class WordRule(RuleId id, Gram looksAt, params string[] topics) : Rule
{
    /// <summary>What may head a noun phrase: an adjective can stand for a noun.</summary>
    protected const Gram Nouns = Gram.Nominal | Gram.Adjf;

    protected const Gram Verbs = Gram.Verb | Gram.Infn;

    protected const Gram AnyWord = Gram.None;

    public override RuleId Id => id;

    public override string[] Topics => topics;

    public override IEnumerable<Proposal> Check(Tree tree)
    {
        List<Proposal>? proposals = null;
        foreach (var word in tree.Words)
        {
            if ((looksAt == AnyWord || word.Is(looksAt)) && Check(word) is { } proposal)
            {
                (proposals ??= []).Add(proposal);
            }
        }

        return proposals ?? Enumerable.Empty<Proposal>();
    }

    /// <summary>The parts of one repair together; null if one of them cannot be made.</summary>
    protected static Change[]? All(params Change[]?[] parts) =>
        parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];

    /// <summary>One word in other grammemes.</summary>
    protected static Change[]? Put(Word word, Gram wanted) => Forms.Change(word, Forms.Of(word, wanted));

    protected abstract Proposal? Check(Word word);

    /// <summary>The same form of another verb, or the form with the wanted grammemes.</summary>
    protected Change[]? Swap(Word verb, string? lemma, Gram wanted = Gram.None) =>
        Forms.Change(verb, lemma is null ? null : Forms.OfVerb(Resources, lemma, verb.Grams, wanted));

    /// <summary>A proposal; null if the repair cannot be made or changes nothing.</summary>
    /// <param name="reason">The message. It may use {cause}, and the first change's {wrong} and {right}.</param>
    /// <param name="cause">The deciding word.</param>
    /// <param name="changes">The repair.</param>
    /// <param name="values">More for the message. Grammemes under NAME also fill NAME-of and NAME-in.</param>
    protected Proposal? Fix(string reason, Word cause, Change[]? changes, params (string Name, object Value)[] values)
    {
        if (changes is not [var main, ..])
        {
            return null;
        }

        List<(string, object?)> filled =
        [
            ("cause", cause.Cited),
            ("wrong", cause.Tree.Words[main.At].Typed),
            ("right", main.Text),
        ];
        foreach (var (name, value) in values)
        {
            if (value is Gram grams)
            {
                filled.Add((name, FormNames.Just(grams)));
                filled.Add((name + "-of", FormNames.Just(grams, NameCase.Genitive)));
                filled.Add((name + "-in", FormNames.Just(grams, NameCase.Prepositional)));
            }
            else
            {
                filled.Add((name, value is Word word ? word.Cited : value));
            }
        }

        return Propose(new Message("syllabus." + reason, [.. filled]), cause, changes);
    }
}

internal static class ProposalLabels
{
    public static Proposal About(this Proposal proposal, params string[] topics) => proposal with { Topics = topics };

    public static Proposal Under(this Proposal proposal, RuleId id) => proposal with { Id = id };
}
