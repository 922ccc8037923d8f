using Morphchecker.Grammar.Judging;
using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>A preposition that is wrong, needless or missing.</summary>
internal sealed class PrepositionCheck : ICheck
{
    private const float LeastOdds = -2;

    public void Propose(Sentence sentence, Word word, ItemOdds odds)
    {
        int at = word.Index;
        int own = Prepositions.Number(word.Form);
        if (own >= 0 ? !sentence.IsRealWord(at) || !sentence.AreSpaced(at) : at == 0 || !sentence.IsWord(at))
        {
            return;
        }

        if (own >= 0 && at > 0 && odds.DropPreposition > LeastOdds)
        {
            var message = new Message("sentence.unusual-any-preposition", ("typed", word.Form));
            Add(sentence, new Change(ChangeKind.Delete, at), Topic.VerbGovernment, message, Repair.DropPreposition);
        }

        for (int number = 0; number < Prepositions.Confused.Length; number++)
        {
            if (number != own && odds.Preposition(number) > LeastOdds)
            {
                ProposeOne(sentence, word, Prepositions.Confused[number], replaces: own >= 0);
            }
        }
    }

    private static void ProposeOne(Sentence sentence, Word word, string other, bool replaces)
    {
        if (!replaces)
        {
            var missing = new Message("sentence.unusual-no-preposition", ("typed", word.Form), ("other", other));
            var insertion = new Change(ChangeKind.Insert, word.Index, other);
            Add(sentence, insertion, Topic.PrepositionChoice, missing, Repair.AddPreposition);
            return;
        }

        bool isPlace = (Prepositions.Base(word.Form), other) is ("в", "на") or ("на", "в");
        var message = new Message("sentence.unusual-preposition", ("typed", word.Form), ("other", other));
        var change = new Change(ChangeKind.Replace, word.Index, other);
        Add(sentence, change, isPlace ? Topic.VNa : Topic.PrepositionChoice, message, Repair.Preposition);
    }

    private static void Add(Sentence sentence, Change change, string topic, Message message, Repair repair)
    {
        if (WithCase(sentence, change) is { } changes)
        {
            sentence.Add(new Proposal(RuleId.Preposition, [topic], message, changes), repair);
        }
    }

    // A new preposition must not leave its noun in a case that it cannot take. Null when the case is not plain.
    private static Change[]? WithCase(Sentence sentence, Change change)
    {
        var word = sentence.Tree.Words[change.At];
        var noun = word.Is(Relation.Preposition | Relation.Agreeing) ? word.Head! : word;
        var cases = Prepositions.Cases(change.Text);
        if (cases == Gram.None || !noun.Is(Gram.Nominal) || noun.MightBe(cases) || noun.Has(Relation.Numeral))
        {
            return [change];
        }

        var wanted = ulong.IsPow2((ulong)cases) ? cases : cases & noun.Intended;
        return wanted == Gram.None || noun.Is(Gram.Npro) ? null : [change, .. Reinflection.Of(noun, wanted)];
    }
}
