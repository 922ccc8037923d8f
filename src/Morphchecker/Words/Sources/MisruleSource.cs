using System.Globalization;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Words.Diagnosis;

namespace Morphchecker.Words.Sources;

/// <summary>
/// The words from which misrules build the typed one. It needs no speller, so edit distance does not matter.
/// </summary>
internal sealed class MisruleSource(Resources resources, InflectionFaults inflections, MisruleRates rates)
    : ICandidateSource
{
    /// <summary>A word this much rarer than the best reading so far is not worth checking.</summary>
    private const float Beam = 4;

    /// <summary>When no reading is cheaper than this, a misrule with a typo on top is tried.</summary>
    private const float Doubtful = 19;

    private readonly MisruleIndex index = resources.MisruleIndex;

    public Origin Origin => Origin.Misrule;

    public void Propose(Misspelling word)
    {
        foreach (var (right, usage) in Leads(word.Key))
        {
            if (usage.Cost < word.BestPrior + Beam && inflections.MayExplain(word.Key, right))
            {
                var parses = resources.Dictionary.Analyze(right);
                Propose(word, right, parses, inflections.Exact(word.Key, right, parses), typoCost: 0);
            }
        }

        word.Trace?.Add("misrules", word.Candidates.Select(found => Describe(found, word.Trace)), "; ");
    }

    /// <summary>Tries the word with each unstressed vowel respelled, if nothing has explained it yet.</summary>
    public void ProposeWithTypo(Misspelling word)
    {
        foreach (string respelling in word.BestPrior > Doubtful ? InflectionFaults.Respellings(word.Key) : [])
        {
            foreach (var (right, usage) in Leads(respelling))
            {
                float typoCost = word.Channel.Cost(word.Key, respelling);
                if (usage.Cost + typoCost < word.BestPrior && inflections.MayExplain(respelling, right))
                {
                    var parses = resources.Dictionary.Analyze(right);
                    Propose(word, right, parses, inflections.Respelled(respelling, right, parses), typoCost);
                }
            }
        }
    }

    private static string Describe(Candidate candidate, Trace trace)
    {
        var way = candidate.Misbuilding!;
        var description = new Message(
            "steps.misbuilt",
            ("word", way.Form.Parse.Word),
            ("form", FormNames.Of(way.Readings.Select(reading => reading.Grams))),
            ("misrules", way.First.Misrule.Name + (way.Second is { } second ? "+" + second.Misrule.Name : "")),
            ("cost", way.Cost.ToString("F1", CultureInfo.InvariantCulture))
        );
        return trace.Say(description);
    }

    private void Propose(Misspelling word, string right, Parse[] parses, Misbuilding? way, float typoCost)
    {
        if (way is null)
        {
            return;
        }

        // A form that is built by rule is as likely as its lexeme and its cell, however seldom natives use it.
        var form = way.Form.Parse;
        float asBuilt = resources.Frequencies.LemmaCost(form.Lemma) + rates.CostOf(form.Grams);
        var usage = resources.Frequencies.Of(right);
        float? wordCost = usage.IsName ? null : Math.Min(usage.Cost, asBuilt);
        if (word.Propose(right, Origin, way.Cost + way.FormCost + typoCost, wordCost) is { } candidate)
        {
            candidate.Listed = parses;
            candidate.Misbuilding ??= way;
        }
    }

    // The commonest first, so that they bound the others.
    private List<(string Word, Usage Usage)> Leads(string typed)
    {
        List<(string Word, Usage Usage)> leads = [];
        index.FindLeads(typed, leads);
        leads.Sort(
            static (a, b) =>
                a.Usage.Cost != b.Usage.Cost
                    ? a.Usage.Cost.CompareTo(b.Usage.Cost)
                    : string.CompareOrdinal(a.Word, b.Word)
        );
        return leads;
    }
}
