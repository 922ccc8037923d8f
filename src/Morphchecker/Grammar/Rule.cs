using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar;

/// <summary>The sentences that live with a rule. The tests run them, and the judge learns from them.</summary>
/// <param name="Fixes">Sentences with [wrong>right] in them.</param>
/// <param name="Allows">Right sentences that it stays quiet on.</param>
internal sealed record Samples(string[] Fixes, string[] Allows);

/// <summary>
/// One point of grammar, in a file of its own in Grammar/Rules. It reads a tree and proposes repairs with their
/// reason; the judge decides. One instance serves all threads.
/// </summary>
internal abstract class Rule
{
    /// <summary>What the judge's record of this rule is filed under.</summary>
    public string Name => GetType().Name;

    public abstract RuleId Id { get; }

    /// <summary>The most specific first.</summary>
    public abstract string[] Topics { get; }

    public abstract Samples Samples { get; }

    /// <summary>If there are any, only a sentence with one of these keys or lemmas (е for ё) is checked.</summary>
    public virtual IEnumerable<string> Triggers => [];

    /// <summary>Whether its findings are shown and never applied, because right text can look the same.</summary>
    public virtual bool OnlyQueries => false;

    /// <summary>Set by the <see cref="RuleBook"/>, before any check.</summary>
    public Resources Resources { get; set; } = null!;

    /// <summary>Of several repairs of one fault, the one that keeps the learner's meaning comes first.</summary>
    public abstract IEnumerable<Proposal> Check(Tree tree);

    protected static Change Replace(Word word, string text) => new(ChangeKind.Replace, word.Index, text);

    protected static Change Replace(Word word, Parse form) => Replace(word, form.Word) with { Form = form };

    protected static Change Insert(string text, Word before) => new(ChangeKind.Insert, before.Index, text);

    protected static Change Append(string text, Word after) => new(ChangeKind.Append, after.Index, text);

    protected static Change Delete(Word word) => new(ChangeKind.Delete, word.Index);

    protected static Change Join(Word first, string joined) => new(ChangeKind.Join, first.Index, joined);

    protected static Change Mark(Gap mark, Word before) => new(ChangeKind.Mark, before.Index) { Mark = mark };

    /// <summary>A word, or a noun with its modifiers, in other grammemes; nothing if it has no such form.</summary>
    protected static Change[] Reinflect(Word word, Gram wanted) => Reinflection.Of(word, wanted);

    /// <summary>Changes that change nothing are dropped, and so is a proposal that is left with none.</summary>
    protected Proposal Propose(Message message, Word? because, params Change[] changes) =>
        new(Id, Topics, message, changes) { Cause = because?.Index, Rule = this };
}
