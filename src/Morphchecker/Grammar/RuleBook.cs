using Morphchecker.Storage;

namespace Morphchecker.Grammar;

/// <summary>All the rules, with an index of the words that call each one up.</summary>
internal sealed class RuleBook : IResource<RuleBook>
{
    private readonly Dictionary<string, List<int>> triggered = [];
    private readonly bool[] alwaysAsked;

    public RuleBook(Resources resources, Rule[] rules)
    {
        // A rule about certain words says more than one about any word, so its reason is heard first.
        Array.ForEach(rules, rule => rule.Resources = resources);
        Rules = [.. rules.OrderBy(rule => !rule.Triggers.Any()).ThenBy(rule => rule.Name, StringComparer.Ordinal)];
        alwaysAsked = Array.ConvertAll(Rules, rule => !rule.Triggers.Any());
        for (int i = 0; i < Rules.Length; i++)
        {
            foreach (string trigger in Rules[i].Triggers)
            {
                triggered.TryAdd(trigger, []);
                triggered[trigger].Add(i);
            }
        }
    }

    public Rule[] Rules { get; }

    /// <summary>Every id that a finding can have.</summary>
    public static RuleId[] Ids() => [.. RuleId.Core.Union(RuleFiles.Create().Select(rule => rule.Id))];

    public static RuleBook Load(Resources resources) => new(resources, RuleFiles.Create());

    /// <summary>The ids that a name stands for: one id, or all those of an error type.</summary>
    public static RuleId[] Named(string name)
    {
        var ids = Ids();
        bool IsNamed(string own) => own.Equals(name, StringComparison.OrdinalIgnoreCase);
        return Array.Find(ids, id => id.Name == name) is { } exact
            ? [exact]
            : Array.FindAll(ids, id => IsNamed(id.Type.ToString()) || IsNamed(id.Name));
    }

    /// <summary>What the rules propose, each repair made whole by <see cref="Repairs.Complete"/>.</summary>
    public List<Proposal> Check(Sentence sentence)
    {
        Span<bool> asked = stackalloc bool[Rules.Length];
        alwaysAsked.CopyTo(asked);
        foreach (var word in sentence.Tree.Words)
        {
            CallUp(word.Form, asked);
            CallUp(word.Lemma, asked);
        }

        var proposals = new List<Proposal>();
        for (int i = 0; i < Rules.Length; i++)
        {
            foreach (var proposal in asked[i] ? Rules[i].Check(sentence.Tree) : [])
            {
                if (Repairs.Complete(sentence, proposal) is { } whole)
                {
                    proposals.Add(whole);
                }
            }
        }

        return proposals;
    }

    private void CallUp(string word, Span<bool> asked)
    {
        if (triggered.TryGetValue(word, out var rules))
        {
            foreach (int rule in rules)
            {
                asked[rule] = true;
            }
        }
    }
}

internal static class RuleBookResource
{
    extension(Resources resources)
    {
        public RuleBook RuleBook => resources.Get<RuleBook>();
    }
}
