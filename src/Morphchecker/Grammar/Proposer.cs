using Morphchecker.Grammar.Checks;
using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Takes sentences as far as proposals with their evidence: parsed, and every check and rule asked.</summary>
/// <param name="resources">The models.</param>
/// <param name="user">Its words are left as they are, since the models know nothing of them.</param>
/// <param name="linesAreSentences">Whether a line is known to start a sentence.</param>
internal sealed class Proposer(Resources resources, UserWords user, bool linesAreSentences)
{
    private readonly Opinions opinions = new(resources);
    private readonly Examiner examiner = new(resources);

    private readonly ICheck[] checks =
    [
        new NonWordCheck(resources),
        new FormCheck(resources),
        new VerbCheck(resources),
        new PrepositionCheck(),
        new SpacingCheck(resources),
        new ConfusionCheck(resources),
        new PhraseCheck(resources.PhraseTable),
        new CapitalCheck(linesAreSentences),
        new MarkCheck(),
    ];

    /// <summary>A sentence that it does not let through gets no tree and no proposal. Null lets all through.</summary>
    public Screen? Screen { get; init; }

    public void Run(Sentence[] sentences) =>
        resources.ErrorModel.Read(
            Array.ConvertAll(sentences, sentence => sentence.Utterance),
            (i, tree, scores) => Propose(sentences[i], tree, scores),
            (i, scores) => Screen?.IsWorthParsing(sentences[i], scores) != false
        );

    private static bool AreAlike(Change a, Change b) =>
        (a.Kind, a.At, a.Mark) == (b.Kind, b.At, b.Mark) && Letters.Key(a.Text) == Letters.Key(b.Text);

    private static bool Includes(Proposal proposal, Change change) =>
        Array.Exists(proposal.Changes, own => AreAlike(own, change));

    private static bool AreAlike(Proposal a, Proposal b) =>
        a.Changes.Length == b.Changes.Length && Array.TrueForAll(a.Changes, change => Includes(b, change));

    // Where a rule and a model want the same, the rule's reason stands. Of two checks, the earlier knows more.
    private static bool IsRedundant(List<Evidence> all, int index)
    {
        var evidence = all[index];
        if (evidence.Rules.Length > 0 || evidence.Correction is not null)
        {
            return false;
        }

        for (int i = 0; i < all.Count; i++)
        {
            bool covers =
                all[i].Rules.Length > 0
                    ? Includes(all[i].Proposal, evidence.Main)
                    : i < index && all[i].At == evidence.At && AreAlike(all[i].Proposal, evidence.Proposal);
            if (covers)
            {
                return true;
            }
        }

        return false;
    }

    // The shape of a preposition waits while another rule would replace it, or the word after it.
    private static bool IsPremature(Proposal shape, List<Proposal> all) =>
        shape.Id == RuleId.PrepositionShape
        && all.Where(other => other.Id != shape.Id)
            .SelectMany(other => other.Changes)
            .Any(change => change.Rewrites(shape.Main.At) || change.Rewrites(shape.Main.At + 1));

    // A non-word has a finding of its own, so a rule only speaks for one of its corrections.
    private static Proposal? WithoutNonWords(Sentence sentence, Proposal proposal)
    {
        bool IsOnNonWord(Change change) =>
            change.Kind != ChangeKind.Join && change.Rewrites(change.At) && sentence.NonWords[change.At] is not null;
        foreach (var change in proposal.Changes.Where(IsOnNonWord))
        {
            if (
                change.Form is { } form
                && !sentence.NonWords[change.At]!.IsOnlyLetters
                && sentence.Items[change.At].IsDoubtful
            )
            {
                var correction = NonWordCheck.AddForm(sentence, change.At, form);
                correction.Rules = [.. correction.Rules, proposal.Rule!];
            }
        }

        return IsOnNonWord(proposal.Main)
            ? null
            : proposal with
            {
                Changes = Array.FindAll(proposal.Changes, change => !IsOnNonWord(change)),
            };
    }

    private void Propose(Sentence sentence, Tree tree, ErrorScores scores)
    {
        sentence.Tree = tree;
        sentence.Doubts = new float[tree.Words.Length];
        foreach (var word in tree.Words)
        {
            var odds = scores[word.Index];
            sentence.Doubts[word.Index] = FormCheck.Doubt(word.Profile, odds);
            foreach (var check in checks)
            {
                check.Propose(sentence, word, odds);
            }
        }

        var ruled = resources.RuleBook.Check(sentence);
        foreach (var proposal in ruled)
        {
            if (!IsPremature(proposal, ruled) && WithoutNonWords(sentence, proposal) is { } rest)
            {
                AddRuled(sentence, rest);
            }
        }

        var all = sentence.Evidence;
        for (int i = all.Count - 1; i >= 0; i--)
        {
            if (IsRedundant(all, i) || RewritesUserWord(all[i]))
            {
                all.RemoveAt(i);
            }
        }

        if (all.Count > 0)
        {
            examiner.Examine(sentence, scores);
        }
    }

    private void AddRuled(Sentence sentence, Proposal proposal)
    {
        if (proposal.Main.Form is { } form && Allowances.Excuse(sentence.Tree.Words[proposal.Main.At], form.Grams))
        {
            return;
        }

        var all = sentence.Evidence;
        if (all.Find(other => other.Proposal.Rule is not null && AreAlike(other.Proposal, proposal)) is { } same)
        {
            same.Rules = [.. same.Rules.Union([proposal.Rule!])];
            same.Proposal = same.Proposal with { Topics = [.. same.Proposal.Topics.Union(proposal.Topics)] };
            return;
        }

        var repair = opinions.KindOf(sentence.Tree.Words[proposal.Main.At], proposal.Main);
        bool isSecond = all.Exists(other => other.Proposal.Rule == proposal.Rule && other.At == proposal.Main.At);
        all.Add(new Evidence(sentence, proposal, repair) { IsSecondChoice = isSecond });
    }

    private bool RewritesUserWord(Evidence evidence) =>
        Array.Exists(evidence.Proposal.Changes, change =>
            change.Kind != ChangeKind.Join
            && change.Rewrites(change.At)
            && evidence.Sentence.NonWords[change.At] is null
            && user.Contains(evidence.Sentence.Items[change.At].Word.Key)
        );
}
