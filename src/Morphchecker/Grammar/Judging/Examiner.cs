using System.Numerics;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar.Judging;

/// <summary>Measures each proposal of a sentence against the models and the tree.</summary>
internal sealed class Examiner(Resources resources)
{
    /// <summary>A trigram reaches this far from a changed word.</summary>
    private const int Reach = 2;

    private readonly Opinions opinions = new(resources);

    public void Examine(Sentence sentence, ErrorScores scores)
    {
        sentence.Profile = new SentenceProfile(sentence);
        sentence.Unease = Unease.OfEach(sentence.Tree, scores);
        var spellings = Array.ConvertAll(sentence.Items, WordProfile? (item) => item.Word);
        foreach (var evidence in sentence.Evidence)
        {
            ReadWords(evidence);
            AskErrorModel(evidence, scores);
            (evidence.Before, evidence.After) = (Measure(evidence, []), Measure(evidence, evidence.Proposal.Changes));
            MeasureFit(evidence, spellings);
        }

        foreach (var evidence in sentence.Evidence)
        {
            evidence.Rivalry = RivalryOf(evidence);
        }
    }

    private static Rivalry RivalryOf(Evidence evidence)
    {
        var rivalry = default(Rivalry);
        int lastRuled = -1;
        foreach (var other in evidence.Sentence.Evidence)
        {
            bool isRuled = other.Rules.Length > 0;
            if (other != evidence && other.Slot == evidence.Slot)
            {
                rivalry = rivalry with
                {
                    BestOdds = Larger(rivalry.BestOdds, other.Odds),
                    BestFluency = Larger(rivalry.BestFluency, other.Before.Words - other.After.Words),
                    RuleWantsOther = rivalry.RuleWantsOther || isRuled,
                };
            }
            else if (other.At != evidence.At && other.At != lastRuled && isRuled)
            {
                bool isLinked = other.Word.Head == evidence.Word || evidence.Word.Head == other.Word;
                rivalry = isLinked
                    ? rivalry with
                    {
                        RuleWantsLinked = true,
                    }
                    : rivalry with
                    {
                        RulesElsewhere = rivalry.RulesElsewhere + 1,
                    };
                lastRuled = other.At;
            }
        }

        return rivalry;
    }

    private static float? Larger(float? a, float? b) => a is null || b > a ? b : a;

    private static Parse? NearestReading(Word word, Parse? to)
    {
        var best = word.Reading;
        int least = int.MaxValue;
        foreach (var reading in word.Readings)
        {
            int distance = BitOperations.PopCount((ulong)(reading.Grams ^ (to?.Grams ?? Gram.None)));
            if (reading.Lexeme == to?.Lexeme && distance < least)
            {
                (best, least) = (reading, distance);
            }
        }

        return best;
    }

    private WordProfile[] WordsOf(Change change) =>
        change.Kind is ChangeKind.Mark or ChangeKind.Delete ? []
        : change.Kind is ChangeKind.Capitalise or ChangeKind.Decapitalise ? []
        : Array.ConvertAll(change.Text.Split(' '), word => resources.WordProfiles.Of(word));

    private void ReadWords(Evidence evidence)
    {
        var (word, main) = (evidence.Word, evidence.Main);
        evidence.NewWords = evidence.Repair == Repair.Capital ? [word.Profile] : WordsOf(main);
        if (evidence.Repair == Repair.Mark)
        {
            return;
        }

        var readings = evidence.NewWords is [.., var last] ? last.Parses : [];
        int own = Array.FindIndex(readings, reading => reading.Lexeme == word.Reading?.Lexeme);
        evidence.To = main.Form ?? (readings.Length > 0 ? readings[Math.Max(0, own)] : null);
        evidence.From = NearestReading(word, evidence.To);
        for (int i = word.Index; main.Rewrites(i); i++)
        {
            evidence.Commonness += evidence.Sentence.Items[i].Word.Usage.Cost;
        }

        evidence.Commonness -= evidence.NewWords.Sum(newWord => newWord.Usage.Cost);
        string typed = (evidence.NonWord?.Typed ?? word.Profile).Key;
        evidence.IsSignalledByEnding =
            evidence.NonWord is not null && readings.Any(form => EndingSignals.Signals(resources.Endings, typed, form));
        if (main.Kind == ChangeKind.Replace && typed.Length <= MorphDictionary.MaxWordLength)
        {
            evidence.LetterCost = resources.WordModel.Letters.Cost(typed, Letters.Key(main.Text));
        }
    }

    private void AskErrorModel(Evidence evidence, ErrorScores scores)
    {
        evidence.Odds = opinions.Odds(evidence.Word, evidence.Main, evidence.Repair, scores[evidence.At]);
        foreach (var change in evidence.Proposal.Changes.AsSpan(1))
        {
            var word = evidence.Sentence.Tree.Words[change.At];
            float? odds = opinions.Odds(word, change, opinions.KindOf(word, change), scores[change.At]);
            evidence.FollowerOdds = -Larger(-evidence.FollowerOdds, -odds);
        }
    }

    private void MeasureFit(Evidence evidence, WordProfile?[] spellings)
    {
        if (evidence.Repair is Repair.Mark or Repair.Capital or Repair.Spacing)
        {
            return;
        }

        // A preposition is judged by its noun.
        var word = evidence.Word;
        bool leans =
            word.Is(Relation.Preposition) || (evidence.Repair == Repair.AddPreposition && word.Is(Relation.Agreeing));
        word = leans ? word.Head! : word;
        WordProfile?[] changed = [.. spellings];
        foreach (var change in evidence.Proposal.Changes)
        {
            if (change.Kind is ChangeKind.Replace or ChangeKind.Delete)
            {
                changed[change.At] = WordsOf(change).LastOrDefault();
            }
        }

        string? added = evidence.Repair == Repair.AddPreposition ? evidence.Main.Text : null;
        evidence.FitBefore = Fit.Of(resources.Government, word, spellings);
        evidence.FitAfter = Fit.Of(resources.Government, word, changed, added);
    }

    // The stretch that the proposal touches, with some of its changes made.
    private Fluency Measure(Evidence evidence, Change[] made)
    {
        var items = evidence.Sentence.Items;
        var (first, last) = (int.MaxValue, 0);
        foreach (var change in evidence.Proposal.Changes)
        {
            int reached = change.Rewrites(change.At + 1) ? change.At + 1 : change.At;
            bool goesBefore = change.Kind is ChangeKind.Mark or ChangeKind.Insert;
            (first, last) = (Math.Min(first, change.At), Math.Max(last, goesBefore ? reached - 1 : reached));
        }

        List<WordProfile?> words = new(capacity: 16) { null, null };
        resources.LanguageModels.Unfold(items.AsSpan(Math.Max(0, first - Reach)..first), words);
        words.RemoveRange(0, words.Count - Reach);
        for (int i = first; i <= last + Reach && i < items.Length; i++)
        {
            Unfold(items[i], i, made, words);
        }

        if (last + Reach >= items.Length)
        {
            words.Add(null);
        }

        return resources.LanguageModels.Measure(words);
    }

    private void Unfold(Item item, int at, Change[] made, List<WordProfile?> words)
    {
        var (gap, start, stays) = (item.Gap, words.Count, true);
        WordProfile[] appended = [];
        foreach (var change in made)
        {
            stays &= !change.Rewrites(at) || change.Kind is ChangeKind.Capitalise or ChangeKind.Decapitalise;
            if (change.At != at)
            {
                gap = change.Rewrites(at) ? Gap.None : gap;
            }
            else if (change.Kind == ChangeKind.Mark)
            {
                gap = change.Mark;
            }
            else if (change.Kind == ChangeKind.Append)
            {
                appended = WordsOf(change);
            }
            else
            {
                words.InsertRange(change.Kind == ChangeKind.Insert ? start : words.Count, WordsOf(change));
            }
        }

        if (resources.LanguageModels.MarkOf(gap) is { } mark)
        {
            words.Insert(start, mark);
        }

        if (stays)
        {
            words.Add(item.Word);
        }

        words.AddRange(appended);
    }
}
