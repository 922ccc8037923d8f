using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;

namespace Morphchecker.Grammar;

/// <summary>Chooses among the weighed proposals of a sentence: the likeliest first, none that overlaps one already taken.</summary>
internal sealed class Decoder(Resources resources) : IResource<Decoder>
{
    private const float Caution = 0.18f;

    public static Decoder Load(Resources resources) => new(resources);

    /// <summary>The least probability at which a change is made. The normal level is tuned for F0.5.</summary>
    public static float Threshold(bool nonWord, CheckLevel level) =>
        level switch
        {
            CheckLevel.Strict => nonWord ? 0.7f : 0.8f,
            CheckLevel.Eager => nonWord ? 0.25f : 0.33f,
            _ => nonWord ? 0.5f : 0.55f,
        };

    /// <summary>The changes to make, in the order of the sentence.</summary>
    public List<ModelProposal> Choose(Sentence sentence, CheckLevel level)
    {
        var chosen = new List<ModelProposal>();
        bool IsFree(ModelProposal next) =>
            chosen.TrueForAll(taken => taken.Slot != next.Slot && !Covers(taken, next) && !Covers(next, taken));

        // Aspect and -ся change the meaning, and are often the writer's choice.
        var likely = sentence.Proposals.FindAll(proposal =>
            proposal.Probability
            >= Threshold(Judge.KindOf(sentence, proposal) == 0, level)
                + (
                    MayBeName(sentence, proposal) || proposal is { Change: Repair.Aspect or Repair.Voice, Floor: 0 }
                        ? Caution
                        : 0
                )
        );
        foreach (
            var proposal in likely.Count > 1 ? [.. likely.OrderByDescending(proposal => proposal.Probability)] : likely
        )
        {
            if (IsFree(proposal))
            {
                chosen.Add(proposal);
            }
        }

        // The forms after a preposition that was typed in two halves were judged against the wrong preposition.
        foreach (
            var joined in chosen.FindAll(proposal =>
                proposal is { Change: Repair.Spacing, Words: [var word] }
                && resources.WordProfiles.Of(word).Mostly(Gram.Prep)
            )
        )
        {
            chosen.RemoveAll(form =>
                form.Change == Repair.Form
                && sentence.NonWords[form.Start] is null
                && form.Start >= joined.End
                && form.Start < joined.End + 3
            );
        }

        chosen.AddRange([
            .. chosen
                .ToArray()
                .SelectMany(modifier => NounOf(sentence, modifier))
                .Where(IsFree)
                .DistinctBy(proposal => proposal.Slot),
        ]);
        chosen.AddRange([
            .. chosen
                .ToArray()
                .SelectMany(noun => RestOfPhrase(sentence, noun))
                .Where(IsFree)
                .DistinctBy(proposal => proposal.Slot),
        ]);
        for (int i = 0; i < sentence.Items.Length - 1; i++)
        {
            Reshape(sentence, i, chosen);
        }

        chosen.Sort(static (a, b) => a.Slot - b.Slot);
        return chosen;
    }

    // Rewriting a name does more harm than leaving a misspelling underlined.
    private static bool MayBeName(Sentence sentence, ModelProposal proposal) =>
        proposal.Change != Repair.Mark
        && sentence.NonWords[proposal.Start] is not null
        && sentence.Items[proposal.Start].Casing == Casing.Title
        && proposal.Correction?.Fault.IsInflection != true;

    private static bool Covers(ModelProposal wide, ModelProposal other) =>
        (other.Start > wide.Start && other.Start < wide.End)
        || (wide.Change == Repair.DropPreposition && other.Start == wide.End && other.End == other.Start);

    // A modifier that is changed away from its noun takes the noun along, if that was in doubt too.
    private IEnumerable<ModelProposal> NounOf(Sentence sentence, ModelProposal modifier) =>
        modifier is { Change: Repair.Form, To: { } form }
        && form.Has(Gram.Modifier)
        && sentence.AreSpaced(modifier.Start)
        && sentence.Items[modifier.End].Word is var noun
        && noun.Mostly(Gram.Noun)
        && resources.WordProfiles.Of(form.Word).Parses is var readings
        && !noun.Parses.Any(own => readings.Any(reading => Agreement.Holds(reading.Grams, own.Grams)))
            ? sentence
                .Proposals.Where(p =>
                    p.Start == modifier.End
                    && p is { Change: Repair.Form, Probability: > 0.1f }
                    && readings.Any(reading => Agreement.Holds(reading.Grams, p.To!.Value.Grams))
                )
                .OrderByDescending(p => p.Probability)
                .Take(1)
            : [];

    // A noun phrase is corrected as a whole: modifiers that agreed with the wrong form follow the noun.
    private IEnumerable<ModelProposal> RestOfPhrase(Sentence sentence, ModelProposal noun)
    {
        for (
            int i = noun.Start - 1;
            noun is { Change: Repair.Form, To: { } head }
                && head.Has(Gram.Noun)
                && i >= 0
                && sentence.AreSpaced(i)
                && sentence.Items[i].Word.Mostly(Gram.Modifier);
            i--
        )
        {
            var word = sentence.Items[i].Word;
            var forms = resources.WordProfiles.Of(head.Word).Parses.Where(p => p.Lexeme == head.Lexeme).ToArray();
            if (
                !word.Has(Gram.Npro | Gram.Fixd)
                && !word.Parses.Any(own => forms.Any(form => Agreement.Holds(own.Grams, form.Grams)))
                && sentence.Doubts[i] > 0.2f
                && sentence.NonWords[i] is null
                && resources
                    .FormChoices.Of(word)
                    .Find(c => c.To.Has(Gram.Modifier) && Agreement.Holds(c.To.Grams, head.Grams))
                    is { To.Grams: not Gram.None } choice
            )
            {
                yield return new ModelProposal(Repair.Form, i, i + 1, choice.To.Word)
                {
                    From = choice.From,
                    To = choice.To,
                    Probability = noun.Probability,
                };
            }
        }
    }

    // The shape of a preposition depends on the word that follows it once that is corrected.
    private void Reshape(Sentence sentence, int at, List<ModelProposal> chosen)
    {
        var (word, casing, _, doubtful) = sentence.Items[at];
        if (
            word.Key.Length > 5
            || !word.Mostly(Gram.Prep)
            || doubtful
            || !sentence.AreSpaced(at)
            || !sentence.IsWord(at + 1)
            || (casing != Casing.Lower && at > 0)
            || chosen.Exists(p => p.Start <= at && at < p.End)
        )
        {
            return;
        }

        var next = sentence.Items[at + 1];
        string following = chosen.Find(p => p.Start == at + 1 && p.Words.Length > 0) is { } changed
            ? Letters.Fold(changed.Words[0])
            : next.Word.Key;
        string shape = Prepositions.Before(word.Key, following);

        // Long shapes also live on in idioms (во имя, об стену), so one is shortened only where native text never has it.
        bool sure =
            shape.Length > word.Key.Length
                ? following is not ("всех" or "всей" or "всему" or "всем") || word.Key != "к"
                : Evidence.WordCost(resources, sentence.Items, at, word)
                    > Evidence.WordCost(resources, sentence.Items, at, resources.WordProfiles.Of(shape)) + 3
                    && resources.LanguageModels.Words.Cost(0, word.Symbol, next.Word.Symbol, 0).Order < 2
                    && Letters.HasVowel(following.AsSpan(0, Math.Min(2, following.Length)))
                    && !(word.Key == "об" && next.Word.Has(Gram.Accs) && !next.Word.Has(Gram.Loct));
        if (
            shape != word.Key
            && sure
            && next.Casing != Casing.Upper
            && following.Length > 1
            && !(next.IsDoubtful && following != next.Word.Key)
        )
        {
            chosen.Add(new ModelProposal(Repair.Shape, at, at + 1, shape) { Probability = 0.9f, IsRuled = true });
        }
    }
}

internal static class DecoderResource
{
    extension(Resources resources)
    {
        public Decoder Decoder => resources.Get<Decoder>();
    }
}
