using Morphchecker.Learning;
using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Sources;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>Gathers candidates for a wrong word from every source and ranks them.</summary>
internal sealed class WordCorrector
{
    private const int MostRanked = 10;
    private const int FewestRanked = 4;

    /// <summary>Past the fewest, a candidate is ranked only if its prior cost is within this of the best.</summary>
    private const float Beam = 6.5f;
    private const float MostLogOdds = 30;
    private const int PartsTried = 5;

    /// <summary>What a word costs more as a part of a compound, or after «не».</summary>
    private const float JoiningCost = 2;

    /// <summary>When no candidate is cheaper than this, a word in не- may be «не» and a misspelled word.</summary>
    private const float Doubtful = 19;

    private readonly Resources resources;
    private readonly WordModel model;
    private readonly UserWords user;
    private readonly Diagnoser diagnoser;
    private readonly MisruleSource? misrules;
    private readonly ICandidateSource[] sources;

    public WordCorrector(
        Resources resources,
        WordModel model,
        UserWords user,
        ISpeller? speller = null,
        WordSplitter? splitter = null,
        Origin enabled = Origin.All
    )
    {
        this.resources = resources;
        this.model = model;
        this.user = user;
        diagnoser = new Diagnoser(resources, model.Rates);
        var fromMisrules = new MisruleSource(resources, diagnoser.Inflections, model.Rates);
        ICandidateSource[] all =
        [
            fromMisrules,
            new SpellerSource(speller ?? new BuiltInSpeller(resources, model.Letters)),
            new SoundSource(resources),
            new ReconstructionSource(
                resources,
                splitter,
                speller is null ? ReconstructionSource.FewLemmas : ReconstructionSource.ManyLemmas
            ),
            new UserWordSource(resources, user),
            new SpacingSource(resources, model.Registers),
            new RederivationSource(resources),
        ];
        sources = Array.FindAll(all, source => (source.Origin & enabled) != 0);
        misrules = enabled.HasFlag(Origin.Misrule) ? fromMisrules : null;
        var features = RankerFeatures.Of(resources.MisruleSet);
        Features = model.Ranker is null ? features : features.For(model.Ranker.Value.Scorer);
    }

    public FeatureSet<WordEvidence> Features { get; }

    /// <summary>Candidates for a folded word, the likeliest first.</summary>
    public List<Candidate> Rank(string key, bool capital, Trace? trace = null)
    {
        var ranker = model.Ranker!.Value;

        // Only --explain needs a candidate's features once it is scored.
        float[]? shared = trace is null ? new float[Features.Count] : null;
        var (word, candidates) = Analyse(key, capital, trace);
        float total = 1;
        foreach (var candidate in candidates)
        {
            Measure(word, candidate, candidates, shared);
            float logOdds = ranker.Score(candidate.Features, candidate.Patterns);
            candidate.Probability = MathF.Exp(Math.Min(MostLogOdds, logOdds));
            total += candidate.Probability;
        }

        candidates.ForEach(candidate => candidate.Probability /= total);
        ExplainOtherForms(key, candidates);
        resources.OtherForms.Spread(key, candidates);
        candidates.Sort(static (a, b) => Compare(b.Probability, a.Probability, a, b));
        RankingTrace.Add(trace, ranker, candidates);
        return candidates;
    }

    /// <summary>The most promising candidates, with their analyses and features.</summary>
    public List<Candidate> Gather(string key, bool capital)
    {
        var (word, candidates) = Analyse(key, capital, trace: null);
        candidates.ForEach(candidate => Measure(word, candidate, candidates, room: null));
        return candidates;
    }

    // Ties go by the alphabet, so that the order never depends on the sort.
    private static int Compare(float first, float second, Candidate a, Candidate b) =>
        first != second ? first.CompareTo(second) : string.CompareOrdinal(a.Key, b.Key);

    private static bool AreOneLexeme(Candidate a, Candidate b) =>
        a.Parses.Length > 0 && b.Parses.Length > 0 && a.Parses[0].Lexeme == b.Parses[0].Lexeme;

    private (Misspelling Word, List<Candidate> Kept) Analyse(string key, bool capital, Trace? trace)
    {
        var word = new Misspelling(resources, key, model.Letters, trace) { HasCapital = capital };
        var kept = key.Length is 0 or > MorphDictionary.MaxWordLength ? [] : Search(word, withParts: true);
        foreach (var candidate in kept)
        {
            // The index leads only to common words.
            var way = candidate.Misbuilding ?? diagnoser.Inflections.Exact(key, candidate.Key, candidate.Parses);
            candidate.Fault = diagnoser.Find(key, candidate.Key, candidate.Parses, word.Tails, way);
            candidate.Misbuilding = candidate.Fault.Misbuilding;
            word.IsMisbuilt |= way is { HasTypo: false };
        }

        return (word, kept);
    }

    private void Measure(Misspelling word, Candidate candidate, List<Candidate> all, float[]? room)
    {
        candidate.Patterns = RankerPatterns.Of(word.Key, candidate);
        candidate.Features = room ?? new float[Features.Count];
        Features.Fill(EvidenceOf(word, candidate, all), candidate.Features);
    }

    private WordEvidence EvidenceOf(Misspelling word, Candidate candidate, List<Candidate> all)
    {
        int siblings = 0;
        float cheapest = float.MaxValue;
        foreach (var other in all)
        {
            if (other != candidate && AreOneLexeme(candidate, other))
            {
                siblings++;
                cheapest = Math.Min(cheapest, other.Misbuilding?.Cost + other.Misbuilding?.FormCost ?? cheapest);
            }
        }

        var rival = candidate != all[0] ? all[0] : all.ElementAtOrDefault(1);
        return new WordEvidence(resources, model, word, candidate)
        {
            RivalPrior = rival?.Prior ?? float.MaxValue,
            Siblings = siblings,
            HasMisbuiltSibling = cheapest < float.MaxValue,
            BehindSibling = candidate.Misbuilding is { } way ? Math.Max(0, way.Cost + way.FormCost - cheapest) : 0,
        };
    }

    private List<Candidate> Search(Misspelling word, bool withParts)
    {
        foreach (var source in sources)
        {
            source.Propose(word);
        }

        misrules?.ProposeWithTypo(word);
        if (withParts)
        {
            ProposeParts(word);
            ProposeNegated(word);
        }

        word.Candidates.Sort(static (a, b) => Compare(a.Prior, b.Prior, a, b));
        if (
            word.Candidates is [{ Key: ['н', 'е', ' ', ..] }, ..]
            && word.Key.StartsWith("не", StringComparison.Ordinal)
        )
        {
            word.Candidates.RemoveAll(candidate => !Negation.StartsWithOne(candidate.Key));
        }

        var kept = new List<Candidate>();
        foreach (var candidate in word.Candidates)
        {
            if (kept.Count == MostRanked || (kept.Count >= FewestRanked && candidate.Prior >= word.BestPrior + Beam))
            {
                break;
            }

            if (IsFit(candidate, word.Key))
            {
                kept.Add(candidate);
            }
        }

        return kept;
    }

    // A form of the lexeme that was misbuilt is not a misspelling, however near its letters are.
    private void ExplainOtherForms(string key, List<Candidate> candidates)
    {
        foreach (var misbuilt in candidates)
        {
            foreach (var other in misbuilt.Misbuilding is { HasTypo: false } ? candidates : [])
            {
                if (Diagnoser.MayBeOtherForm(other.Fault))
                {
                    other.Fault = diagnoser.AsOtherForm(key, misbuilt.Misbuilding!, other.Parses) ?? other.Fault;
                }
            }
        }
    }

    private bool IsFit(Candidate candidate, string typed)
    {
        var listed = candidate.Listed ??= resources.Dictionary.Analyze(candidate.Key);
        candidate.Parses =
            listed.Length == 0 ? user.Analyze(candidate.Key)
            : Array.Exists(listed, IsSubstandard) ? Array.FindAll(listed, static parse => !IsSubstandard(parse))
            : listed;
        if (candidate.Parses.Length == 0 && resources.AttestedWords.HasCommon(candidate.Key))
        {
            candidate.Parses = listed;
        }

        bool isStandard = listed.Length == 0 || candidate.Parses.Length > 0;
        bool isDecent = !Decency.IsObscene(candidate.Key) || Decency.IsObscene(typed);
        return ((isStandard && isDecent) || user.Contains(candidate.Key))
            && !Negation.IsLost(resources, typed, candidate.Key);

        static bool IsSubstandard(Parse parse) => parse.Has(Gram.Substandard);
    }

    // No list has every compound, so the wrong part of one is corrected by itself.
    private void ProposeParts(Misspelling word)
    {
        string[] parts = word.Key.Contains('-') ? word.Key.Split('-') : [];
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            bool isWrong = parts[i].Length > 2 && resources.Frequencies.Of(parts[i]).Packed == 0;
            if (isWrong && (i == parts.Length - 1 || !resources.Compounds.IsFirstPart(parts[i])))
            {
                foreach (var part in CorrectionsOf(parts[i]))
                {
                    string whole = string.Join('-', [.. parts[..i], part.Key, .. parts[(i + 1)..]]);
                    word.Propose(whole, part.Origins, part.SlipCost, part.WordCost + JoiningCost);
                }

                return;
            }
        }
    }

    private void ProposeNegated(Misspelling word)
    {
        if (word.BestPrior < Doubtful || word.Key is not ['н', 'е', not '-', _, _, _, ..])
        {
            return;
        }

        foreach (
            var rest in CorrectionsOf(word.Key[2..])
                .Where(rest => rest.Parses is [var form, ..] && form.Has(Gram.Verb | Gram.Infn))
        )
        {
            word.Propose(
                "не " + rest.Key,
                rest.Origins | Origin.Spacing,
                rest.SlipCost + JoiningCost,
                rest.WordCost + JoiningCost
            );
        }
    }

    private IEnumerable<Candidate> CorrectionsOf(string part) =>
        Search(new Misspelling(resources, part, model.Letters, null), withParts: false)
            .Where(candidate => !candidate.Key.Contains(' '))
            .Take(PartsTried);
}
