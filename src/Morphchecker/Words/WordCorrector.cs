using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Ranking;
using Morphchecker.Words.Sources;
using Morphchecker.Words.Spellers;

namespace Morphchecker.Words;

/// <summary>Gathers candidates for a wrong word from every source and ranks them.</summary>
internal sealed class WordCorrector
{
    private const int MostRanked = 12;

    private readonly Resources resources;

    private readonly WordModel model;
    private readonly UserWords user;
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
        (this.model, this.user) = (model, user);
        ICandidateSource[] all =
        [
            new SpellerSource(speller ?? new BuiltInSpeller(resources, model.Letters)),
            new SoundSource(resources),
            new ReconstructionSource(resources, splitter),
            new UserWordSource(resources, user),
            new SpacingSource(resources, model.Registers),
            new ReinflectionSource(resources),
            new RederivationSource(resources),
        ];
        sources = Array.FindAll(all, source => (source.Origin & enabled) != 0);
    }

    /// <summary>Candidates for a folded word, the likeliest first.</summary>
    public List<Candidate> Rank(string key, bool capital, Trace? trace = null)
    {
        var candidates = Gather(key, capital, trace);
        float total = 1;
        foreach (var candidate in candidates)
        {
            total += candidate.Probability = MathF.Exp(
                Math.Min(
                    30,
                    model.Ranker!.Score(candidate.Features, candidate.Patterns)
                        + resources.Regularity.Of(key, candidate)
                )
            );
        }

        candidates.ForEach(candidate => candidate.Probability /= total);
        resources.OtherForms.Spread(key, candidates);
        candidates.Sort(
            static (a, b) =>
                a.Probability != b.Probability
                    ? b.Probability.CompareTo(a.Probability)
                    : string.CompareOrdinal(a.Key, b.Key)
        );
        return candidates;
    }

    /// <summary>The most promising candidates, with their diagnoses and features.</summary>
    public List<Candidate> Gather(string key, bool capital, Trace? trace = null)
    {
        if (key.Length is 0 or > MorphDictionary.MaxWordLength)
        {
            return [];
        }

        var word = new Misspelling(resources, key, model.Letters, trace);
        foreach (var source in sources)
        {
            source.Propose(word);
        }

        ProposeParts(word);
        word.Candidates.Sort(
            static (a, b) => a.Prior != b.Prior ? a.Prior.CompareTo(b.Prior) : string.CompareOrdinal(a.Key, b.Key)
        );
        var kept = new List<Candidate>();
        for (
            int i = 0;
            i < word.Candidates.Count
                && kept.Count < MostRanked
                && (kept.Count < 5 || word.Candidates[i].Prior < word.BestPrior + 7.5f);
            i++
        )
        {
            if (IsFit(word.Candidates[i], key))
            {
                kept.Add(word.Candidates[i]);
            }
        }

        foreach (var candidate in kept)
        {
            candidate.Fault = resources.Diagnoser.Find(key, candidate.Key, candidate.Parses, word.Tails);
            candidate.Patterns = RankerPatterns.Of(key, candidate);
            candidate.Features = resources.RankerFeatures.Of(
                word,
                candidate,
                capital,
                model,
                candidate != kept[0] ? kept[0].Prior
                    : kept.Count > 1 ? kept[1].Prior
                    : float.MaxValue
            );
        }

        return kept;
    }

    private bool IsFit(Candidate candidate, string typed)
    {
        var listed = candidate.Parses.Length > 0 ? candidate.Parses : resources.Dictionary.Analyze(candidate.Key);
        candidate.Parses =
            listed.Length == 0
                ? user.Analyze(candidate.Key)
                : Array.FindAll(listed, static parse => !parse.Has(Gram.Substandard));
        candidate.Parses =
            candidate.Parses.Length == 0 && resources.AttestedWords.HasCommon(candidate.Key)
                ? listed
                : candidate.Parses;
        return user.Contains(candidate.Key)
            || (
                (listed.Length == 0 || candidate.Parses.Length > 0)
                && (!Decency.IsObscene(candidate.Key) || Decency.IsObscene(typed))
            );
    }

    // No list has every compound, so the wrong part of one is corrected by itself.
    private void ProposeParts(Misspelling word)
    {
        string[] parts = word.Key.Split('-');
        for (int i = parts.Length - 1; i >= 0 && parts.Length > 1; i--)
        {
            if (
                parts[i].Length > 2
                && resources.Frequencies.Of(parts[i]).Packed == 0
                && (i == parts.Length - 1 || !resources.Compounds.IsFirstPart(parts[i]))
            )
            {
                foreach (var part in Gather(parts[i], capital: false).Where(part => !part.Key.Contains(' ')).Take(5))
                {
                    word.Propose(
                        string.Join('-', [.. parts[..i], part.Key, .. parts[(i + 1)..]]),
                        part.Origins,
                        part.SlipCost,
                        part.WordCost + 2
                    );
                }

                return;
            }
        }
    }
}
