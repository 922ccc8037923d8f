using Morphchecker.Lexicon;
using Morphchecker.Syntax;

namespace Morphchecker.Tools.Syntax;

/// <summary>Counts of one lemma in one role.</summary>
internal sealed class Tally
{
    public int Uses { get; set; }

    public Dictionary<(string Preposition, Gram Case), int> Frames { get; } = [];

    /// <summary>A verb's nouns with в or на, and whether each is in the accusative. Not all are places.</summary>
    public Dictionary<(string Noun, bool Toward), int> Places { get; } = [];

    public int this[string preposition, Gram inCase] => Frames.GetValueOrDefault((preposition, inCase));
}

/// <summary>Reads the frames of <see cref="Government"/> off trees.</summary>
internal sealed class FrameCounter
{
    /// <summary>Stands for the noun of a place that is named by an adverb.</summary>
    public const string Adverb = "";

    private const float LeastConfidence = 0.6f;
    private const Gram Governing = Gram.Verbal | Gram.Noun | Gram.Adjectival | Gram.Pred | Gram.Advb | Gram.Prep;
    private const Relation Complement = Relation.Governed | Relation.OpenComplement;
    private const Relation InfinitiveComplement =
        Relation.OpenComplement | Relation.SubjectClause | Relation.NounClause;

    private static readonly HashSet<string> Whither = [.. "куда туда сюда домой никуда куда-то куда-нибудь".Split(' ')];
    private static readonly HashSet<string> Where = [.. "где там здесь тут дома нигде где-то где-нибудь".Split(' ')];

    public Dictionary<(string Lemma, Role Role), Tally> Tallies { get; } = [];

    public void Add(Tree tree)
    {
        foreach (var word in tree.Words.Where(word => word.IsKnown && !word.Is(Relation.Fixed)))
        {
            if (Governs(word))
            {
                Of(word.Lemma, Role.Governor).Uses++;
            }

            if (FrameOf(word) is { } frame)
            {
                AddNoun(word, frame);
            }
            else if (word.Head is { } head && Governs(head) && word.Confidence >= LeastConfidence)
            {
                AddOther(word, Of(head.Lemma, Role.Governor));
            }
        }
    }

    // A passive has lost its object and gained an agent, and so says little of its verb.
    private static bool Governs(Word word) => word.IsKnown && word.Is(Governing) && !word.Is(Gram.Pssv | Gram.Proper);

    private static void Count<TKey>(Dictionary<TKey, int> counts, TKey key)
        where TKey : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;

    /// <summary>Null for what is no noun, or shows no case.</summary>
    private static (string Preposition, Gram Case)? FrameOf(Word word)
    {
        bool standsAlone = word.Is(Gram.Nominal) || (word.Is(Gram.Adjf) && word.Is(Complement));
        var preposition = word.Preposition;
        if (!standsAlone || word.Is(Gram.Fixd) || preposition?.Is(Gram.Prep) == false)
        {
            return null;
        }

        // In «вижу пять книг» it is the numeral that has the verb's case.
        var bearer = word.Is(Gram.Gent) && word.Dependent(Relation.Numeral) is { } numeral ? numeral : word;
        string opener =
            preposition is null ? ""
            : preposition.Dependent(Relation.Fixed) is { } second ? $"{preposition.Form} {second.Form}"
            : Prepositions.Base(preposition.Form);
        return bearer.Is(Gram.Case) ? (opener, bearer.Grams & Gram.Case) : null;
    }

    /// <summary>The word that decides a noun's frame, when it is decided by a word at all.</summary>
    private static Word? GovernorOf(Word noun, (string Preposition, Gram Case) frame)
    {
        var governor = noun.Dependent(Relation.Copula) ?? (noun.Is(Complement | Relation.Subject) ? noun.Head : null);
        bool bare = frame.Preposition == "";
        bool isDuration = bare && frame.Case == Gram.Accs && noun.Is(Relation.Oblique);
        bool isNegation = bare && frame.Case == Gram.Gent && noun.Is(Relation.Object) && noun.Head!.IsNegated;
        return frame.Case == Gram.Nomn || isDuration || isNegation || noun.Confidence < LeastConfidence
            ? null
            : governor;
    }

    private static void AddOther(Word word, Tally governor)
    {
        if (word.Is(Gram.Infn) && word.Is(InfinitiveComplement) && !word.Has(Relation.Subordinator))
        {
            Count(governor.Frames, ("", Gram.Infn));
        }
        else if (word.Is(Relation.Adverb) && (Whither.Contains(word.Form) || Where.Contains(word.Form)))
        {
            Count(governor.Places, (Adverb, Whither.Contains(word.Form)));
        }
    }

    private void AddNoun(Word noun, (string Preposition, Gram Case) frame)
    {
        var own = Of(noun.Lemma, Role.Dependent);
        own.Uses++;
        Count(own.Frames, frame);
        if (noun.Preposition is { } preposition && !preposition.Has(Relation.Fixed))
        {
            Count(Of(preposition.Lemma, Role.Governor).Frames, ("", frame.Case));
        }

        if (GovernorOf(noun, frame) is { } governor && Governs(governor))
        {
            var tally = Of(governor.Lemma, Role.Governor);
            Count(tally.Frames, frame);
            if (governor.Is(Gram.Verbal) && frame is ("в" or "на", Gram.Accs or Gram.Loct))
            {
                Count(tally.Places, (noun.Lemma, frame.Case == Gram.Accs));
            }
        }
    }

    private Tally Of(string lemma, Role role)
    {
        var key = (Prepositions.Base(lemma), role);
        return Tallies.TryGetValue(key, out var tally) ? tally : Tallies[key] = new Tally();
    }
}
