using System.Numerics;
using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Storage;

namespace Morphchecker.Morphemes;

/// <summary>
/// Describes each letter of a word to the segmenter: its neighbours, and what the lexicon knows of the pieces on either
/// side.
/// </summary>
internal sealed class LetterFeatures(Resources resources) : IResource<LetterFeatures>
{
    public const int Count = Fixed + Hashed + PieceFeatures.Count;

    private const int Fixed = 640;
    private const int Hashed = 30000;

    // A start that makes a lemma with one of these is the stem of a relative: лес|ник has лес, вод|ный has вода.
    private static readonly string[] Completions =
    [
        "",
        "а",
        "я",
        "о",
        "е",
        "ь",
        "й",
        "ый",
        "ий",
        "ой",
        "ия",
        "ть",
        "ать",
        "ить",
        "еть",
        "ять",
        "овать",
        "нуть",
        "ный",
        "ка",
        "ик",
        "ок",
        "ец",
        "ский",
        "ться",
        "иться",
        "аться",
    ];
    private static readonly string[] Prefixes = ["по", "за", "на", "вы", "от", "при", "пере", "у"];

    public static LetterFeatures Load(Resources resources) => new(resources);

    /// <param name="word">A folded word.</param>
    /// <param name="pieces">The segmenter's memory; null for a model that has none.</param>
    /// <param name="batch">Gets an item for each letter.</param>
    public void Describe(string word, PieceFinder? pieces, SequenceBatch batch)
    {
        var remembered = pieces is null ? null : PieceFeatures.Of(word, pieces);
        var dictionary = resources.Dictionary;
        Automaton words = dictionary.Words,
            lemmas = resources.Frequencies.Lemmas;
        var readings = dictionary.Analyze(word);
        bool known = readings.Length > 0;
        readings = known ? readings : resources.Guesser.ByTail(word);

        // A word that is some lexeme's headword is read as that: segment is mostly given dictionary forms.
        int chosen = Math.Max(
            0,
            Array.FindIndex(readings, p => !p.Has(Gram.Proper) && (p.Form == p.Lexeme.Lemma.Form || p.Has(Gram.Advb)))
        );
        var partsOfSpeech = known
            ? readings.Aggregate(Gram.None, (all, p) => all | (p.Grams & Gram.PartOfSpeech))
            : Gram.None;
        int stem = readings.Length > 0 ? resources.Endings.Split(readings[chosen]).Stem.Length : -1;
        int common = readings.Length > 0 ? word.Length - readings[chosen].Suffix.Length : -1;
        int partOfSpeech = readings.Length > 0 ? BitOperations.TrailingZeroCount((ulong)readings[chosen].Grams) : 17;
        Span<int> prefixed = stackalloc int[Prefixes.Length];
        for (int p = 0; p < prefixed.Length; p++)
        {
            prefixed[p] = words.Walk(words.Root, Prefixes[p]);
        }

        string padded = $"^^^{word}$$$";
        for (int i = 0, state = lemmas.Root; i < word.Length; i++)
        {
            batch.Add(Automaton.Label(word[i]));
            batch.Add(64 + partOfSpeech + (known ? 0 : 18));
            batch.Add(100 + (i == stem ? 1 : 0) + (i == common ? 2 : 0) + (known ? 4 : 0));
            batch.Add(Hash(Hashing.Finish((ulong)partsOfSpeech)));
            foreach (
                var (start, length) in (ReadOnlySpan<(int, int)>)
                    [(-1, 2), (0, 2), (-2, 3), (-1, 3), (0, 3), (-3, 4), (0, 4)]
            )
            {
                batch.Add(Hash(Hashing.Of(padded.AsSpan(i + 3 + start, length), (uint)(start + 8))));
            }

            var rest = word.AsSpan(i);
            if (rest.Length > 2)
            {
                int relatives = 0;
                foreach (int after in prefixed)
                {
                    relatives += words.Find(after, rest) != 0 ? 1 : 0;
                }

                batch.Add(110 + relatives + (rest.Length > 5 ? 10 : 0));
                if (i > 0 && words.Find(rest) != 0)
                {
                    batch.Add(130 + Level(resources.Frequencies.Of(rest).Cost) + (rest.Length > 5 ? 5 : 0));
                }
            }

            state = state == Automaton.None ? state : lemmas.Step(state, Automaton.Label(word[i]));
            if (state != Automaton.None)
            {
                batch.Add(140 + Math.Min(19, BitOperations.PopCount(lemmas.Labels(state))));
                for (int c = 0; c < Completions.Length && i > 0; c++)
                {
                    if (
                        lemmas.Find(state, Completions[c]) is not 0 and var usage
                        && !rest[1..].SequenceEqual(Completions[c])
                    )
                    {
                        batch.Add(160 + (5 * c) + Level(new Usage(usage).Cost));
                    }
                }
            }

            remembered?[i].ForEach(feature => batch.Add(Fixed + Hashed + feature));
            batch.EndItem();
        }
    }

    private static int Hash(ulong hash) => Fixed + Hashing.Bucket(hash, Hashed);

    private static int Level(float cost) => Math.Clamp((int)((cost - 9) / 2.5f), 0, 4);
}

internal static class LetterFeaturesResource
{
    extension(Resources resources)
    {
        public LetterFeatures LetterFeatures => resources.Get<LetterFeatures>();
    }
}
