using Morphchecker.Grammar.Models;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Words;

namespace Morphchecker.Grammar;

/// <summary>Measures a proposal against its sentence, for the judge. Every value is scaled to about one.</summary>
internal sealed class Evidence
{
    /// <summary>Where the evidence of each model lies among the features, for measuring what it adds.</summary>
    public static readonly (string Name, Range Features)[] Components =
    [
        ("error model", 0..5),
        ("word model", 5..9),
        ("tag model", 9..11),
        ("rules", 11..12),
    ];

    private readonly Resources resources;

    private readonly Sentence sentence;
    private readonly Parse?[] tags;
    private readonly float doubt;
    private readonly int nonWords;
    private readonly int strangers;
    private readonly int marks;
    private readonly bool unpunctuated;

    public Evidence(Resources resources, Sentence sentence)
    {
        this.resources = resources;
        this.sentence = sentence;
        tags = new Parse?[sentence.Items.Length];
        for (int i = 0; i < tags.Length; i++)
        {
            var (word, casing, gap, doubtful) = sentence.Items[i];
            tags[i] = word.Parses.Length > 0 ? word.Parses[0] : null;
            doubt += sentence.Doubts[i];
            nonWords += doubtful ? 1 : 0;
            strangers +=
                i > 0
                && (
                    casing != Casing.Lower
                    || (!word.IsKnown && word.Key is [var first, ..] && char.IsLetterOrDigit(first))
                )
                    ? 1
                    : 0;
            marks += gap == Gap.None ? 0 : 1;
        }

        unpunctuated = marks == 0 && sentence.IsWord(tags.Length - 1) && sentence.Items[0].Casing == Casing.Lower;
    }

    /// <summary>What the word model charges for a word at a place, and for the two that follow it.</summary>
    public static float WordCost(Resources resources, Item[] items, int at, WordProfile word)
    {
        WordProfile? Word(int i) =>
            i == at ? word
            : (uint)i < items.Length ? items[i].Word
            : null;
        WordProfile? Mark(int i) => (uint)i < items.Length ? resources.LanguageModels.MarkOf(items[i].Gap) : null;
        WordProfile? last = Mark(at) ?? Word(at - 1),
            older = Mark(at) is null ? Mark(at - 1) ?? Word(at - 2) : Word(at - 1),
            next = Mark(at + 1) ?? Word(at + 1);
        return resources.LanguageModels.WordCost(older, last, word)
            + resources.LanguageModels.WordCost(last, word, next);
    }

    public float[] Of(ModelProposal proposal)
    {
        int at = proposal.Start;
        var item = sentence.Items[at];
        var nonWord = proposal.End > at ? sentence.NonWords[at] : null;
        var words = Array.ConvertAll(proposal.Words, word => resources.WordProfiles.Of(word));
        Fluency before = Measure(proposal, null),
            after = Measure(proposal, words);
        float rarity = Rarity(proposal, words),
            gain = before.Words - after.Words,
            tagGain = before.Tags - after.Tags;
        Gram from = proposal.From?.Grams ?? Gram.None,
            to = proposal.To?.Grams ?? Gram.None,
            own = tags[at]?.Grams ?? Gram.None;
        bool Differs(Gram category) =>
            proposal.Change == Repair.Form
            && !Array.Exists(item.Word.Parses, p =>
                p.Lexeme == proposal.To!.Value.Lexeme && ((p.Grams ^ to) & category) == 0
            );
        string typed = (nonWord?.Typed ?? item.Word).Key,
            joined = string.Join(' ', proposal.Words);
        float letters =
            proposal.End == at + 1 && words.Length > 0 && typed.Length <= MorphDictionary.MaxWordLength
                ? Math.Min(16, resources.WordModel.Letters.Cost(typed, Letters.Fold(joined)))
                : 6;
        float others = doubt - sentence.Doubts[at],
            odds = Math.Clamp(proposal.Odds, -9, 12);
        static float Is(bool value) => value ? 1 : 0;
        Gram Beside(int i) => (uint)i < tags.Length ? tags[i]?.Grams ?? Gram.None : Gram.None;
        float Doubt(int i) => (uint)i < tags.Length ? sentence.Doubts[i] : 0;

        float[] features =
        [
            odds / 3,
            2 / (1 + MathF.Exp(-odds)) - 1,
            sentence.Doubts[at],
            Math.Min(others, 3) / 1.5f,
            Math.Max(Doubt(at - 1), Doubt(at + 1)),
            Math.Clamp(gain, -15, 20) / 5,
            Math.Clamp(gain - rarity, -15, 20) / 4,
            after.Order - 1.5f,
            before.Order - 1.5f,
            Math.Clamp(tagGain, -12, 15) / 4,
            Math.Min(after.Tags, 30) / 10 - 1,
            Is(proposal.IsRuled),
            Math.Clamp(rarity, -12, 15) / 4,
            ((nonWord?.Typed ?? item.Word).Usage.Cost - 12) / 4,
            words.Length > 0 ? (words[0].Usage.Cost - 12) / 4 : 0,
            (letters - 6) / 3,
            proposal.Change == Repair.Phrase ? MathF.Log(proposal.Support) : proposal.Support / 3,
            nonWord is null ? 0 : MathF.Exp(Math.Min(0, proposal.Support)),
            Is(nonWord is not null && words.Length > 0 && words[0].Key == item.Word.Key),
            Is(nonWord?.Verdict == Verdict.Unlikely),
            Is(proposal.Correction?.Fault.Type == ErrorType.Morphology),
            Is(proposal.To is { } form && proposal.From?.Lexeme == form.Lexeme),
            Is(words.Length > 1),
            Is(proposal.End - at > 1),
            Is(Differs(Gram.Case)),
            Is(Differs(Gram.Number)),
            Is(Differs(Gram.Gender)),
            Is(Differs(Gram.Person)),
            Is(Differs(Gram.Tense | Gram.Impr)),
            Is(Differs(Gram.PartOfSpeech)),
            Is(own.Has(Gram.Noun)),
            Is(own.Has(Gram.Modifier)),
            Is(own.Has(Gram.Verb)),
            Is(own.Has(Gram.Infn)),
            Is(own.Has(Gram.Npro | Gram.Apro)),
            Is(own.Has(Gram.Adjs | Gram.Prts)),
            Is(own.Has(Gram.Conj)),
            Is(own.Has(Gram.Prep)),
            Is(own.Has(Gram.Grnd | Gram.Prtf)),
            Is(item.Word.Has(Gram.Prnt) || Beside(at - 1).Has(Gram.Prnt)),
            Is(item.Word.Key is "и" or "или"),
            Is(from.WordClass() != own.WordClass() && from != Gram.None),
            Is(
                proposal.From?.Form == proposal.From?.Lexeme.Lemma.Form
                    && proposal.From is not null
                    && item.Word.Key == Letters.Fold(proposal.From.Value.Lemma)
            ),
            Is(item.Casing != Casing.Lower && at > 0),
            Is(at == 0),
            Is(Beside(at - 1).Has(Gram.Prep)),
            Is(IsStrange(at - 1)),
            Is(IsStrange(proposal.End == at ? at : proposal.End)),
            Is(item.Gap == Gap.Comma),
            Is(item.Gap == Gap.Dash),
            Is(proposal.Change == Repair.Mark && proposal.Gap == Gap.Comma),
            Is(proposal.Change == Repair.Mark && proposal.Gap == Gap.Dash),
            Math.Min(3, nonWords - (nonWord is null ? 0 : 1)) / 1.5f,
            Math.Min(1, 4f * strangers / tags.Length),
            Math.Min(marks, 5) / 3f,
            MathF.Log(tags.Length / 15f),
            Is(unpunctuated),
            .. new float[(int)Repair.Mark],
        ];
        if (proposal.Change < Repair.Mark)
        {
            features[^((int)proposal.Change + 1)] = 1;
        }

        return features;
    }

    private bool IsStrange(int at) =>
        (uint)at < tags.Length
        && (
            sentence.Items[at].IsDoubtful
            || (at > 0 && sentence.Items[at].Casing != Casing.Lower)
            || (!sentence.Items[at].Word.IsKnown && sentence.Items[at].Word.Key != ".")
        );

    private float Rarity(ModelProposal proposal, WordProfile[] words)
    {
        float rarity = 0;
        for (int i = proposal.Start; i < proposal.End; i++)
        {
            rarity += sentence.Items[i].Word.Usage.Cost;
        }

        foreach (var word in words)
        {
            rarity -= word.Usage.Cost;
        }

        return rarity;
    }

    // The stretch that the proposal touches, with two items on either side: as it is, or with the new words.
    private Fluency Measure(ModelProposal proposal, WordProfile[]? replacement)
    {
        var items = sentence.Items.AsSpan();
        List<WordProfile?> words = [null, null];
        resources.LanguageModels.Unfold(items[Math.Max(0, proposal.Start - 2)..proposal.Start], words);
        words.RemoveRange(0, words.Count - 2);
        int end = Math.Min(items.Length, proposal.End + 2),
            rest = replacement is null ? proposal.Start : proposal.End;
        if (replacement is not null)
        {
            if (
                resources.LanguageModels.MarkOf(
                    proposal.Change == Repair.Mark ? proposal.Gap : items[proposal.Start].Gap
                ) is
                { } mark
            )
            {
                words.Add(mark);
            }

            words.AddRange(replacement);
            if (rest == proposal.Start)
            {
                words.Add(items[rest++].Word);
            }
        }

        resources.LanguageModels.Unfold(items[rest..end], words);
        if (proposal.End + 2 > items.Length)
        {
            words.Add(null);
        }

        return resources.LanguageModels.Measure(words);
    }
}
