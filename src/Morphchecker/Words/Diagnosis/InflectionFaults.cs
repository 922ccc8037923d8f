using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Finds the form and the misrules that most likely gave a wrong word. All words here are folded.</summary>
internal sealed class InflectionFaults(Resources resources, MisruleRates rates)
{
    /// <summary>A form whose misrule costs this much more than the best is not named beside it.</summary>
    private const float Alike = 2;

    /// <summary>What a reading costs more as a name, beside a common word of the same spelling.</summary>
    private const float NameCost = 3;

    private readonly MisruleIndex index = resources.MisruleIndex;
    private readonly MisruleSet misrules = resources.MisruleSet;

    /// <summary>The word with one vowel changed for the one that sounds like it when unstressed.</summary>
    public static IEnumerable<string> Respellings(string typed)
    {
        for (int at = 0; at < typed.Length - 2; at++)
        {
            if ("аоеиы".IndexOf(typed[at]) is >= 0 and var vowel)
            {
                yield return string.Concat(typed.AsSpan(0, at), "оаиеи".AsSpan(vowel, 1), typed.AsSpan(at + 1));
            }
        }
    }

    public static Fault FaultOf(string typed, Misbuilding way)
    {
        var (built, right) = (way.Built, way.Form.Right);
        int cut = Math.Max(0, typed.Length - built.Ending.Length - built.Postfix.Length);
        var fault = new Fault(way.Kind, way.Form.Parse, 0, typed[..cut], right.Stem) { Misbuilding = way };
        return fault.Kind is FaultKind.StemAlternation or FaultKind.StemVariant
            ? fault
            : fault with
            {
                Start = cut,
                Typed = typed[cut..],
                Right = right.Ending + right.Postfix,
            };
    }

    /// <summary>Whether the index has a misrule for this pair in any reading. It allocates nothing.</summary>
    public bool MayExplain(string typed, string right)
    {
        int row = index.RowOf(typed, right);
        var dictionary = resources.Dictionary;
        foreach (uint reading in row == 0 ? [] : dictionary.Readings[dictionary.Words.Find(right)])
        {
            var tag = dictionary.GramsOf(reading);
            if (Target.IsUsual(tag) && index.MisrulesOf(row, tag) != 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The likeliest way to build exactly this word for one of the readings of the right one.</summary>
    public Misbuilding? Exact(string typed, string right, Parse[] parses)
    {
        int row = index.RowOf(typed, right);
        List<Misbuilding>? ways = null;
        foreach (var parse in row == 0 ? [] : parses)
        {
            if (Target.IsUsual(parse.Grams) && index.MisrulesOf(row, parse.Grams) is not 0 and var selection)
            {
                foreach (var way in misrules.Explain(typed, new Target(resources, parse), selection))
                {
                    (ways ??= []).Add(way with { Cost = rates.CostOf(way) });
                }
            }
        }

        return ways is null ? null : Likeliest(ways, parses);
    }

    /// <summary>The same for a word that also has one typo.</summary>
    public Misbuilding? WithTypo(string typed, string right, Parse[] parses)
    {
        var (start, end) = EditDistance.Shared(typed, right);
        if (Math.Max(typed.Length, right.Length) - start - end < 3)
        {
            return null;
        }

        if (
            LetterAlignment.Differences(typed, right) is [var slip, _, ..]
            && Math.Max(slip.TypedEnd - slip.TypedStart, slip.RightEnd - slip.RightStart) == 1
            && Exact(string.Concat(right.AsSpan(0, slip.RightEnd), typed.AsSpan(slip.TypedEnd)), right, parses)
                is { Second: null, First.Misrule.IsLastResort: false } way
            && slip.RightEnd < way.Built.Stem.Length
        )
        {
            return way with { HasTypo = true };
        }

        return null;
    }

    /// <summary>The same for a typo in letters that the misrule itself put in: рисаваю.</summary>
    public Misbuilding? Respelled(string respelling, string right, Parse[] parses) =>
        Exact(respelling, right, parses) is { Second: null, First.Misrule.IsLastResort: false } way
        && way.Built.Stem.Length > way.Form.Right.Stem.Length
            ? way with
            {
                HasTypo = true,
            }
            : null;

    /// <summary>Every common word for which the misrules build exactly this one.</summary>
    public IEnumerable<(Misbuilding Way, Usage Usage)> All(string typed)
    {
        List<(string Word, Usage Usage)> leads = [];
        index.FindLeads(typed, leads);
        foreach (var (word, usage) in leads)
        {
            if (MayExplain(typed, word) && Exact(typed, word, resources.Dictionary.Analyze(word)) is { } way)
            {
                yield return (way, usage);
            }
        }
    }

    private Misbuilding Likeliest(List<Misbuilding> ways, Parse[] parses)
    {
        // паспорты is the regular plural of an irregular noun, rather than a feminine genitive on a masculine one.
        if (ways.Find(way => way is { First.Misrule.IsGeneral: false, Second: null }) is { } narrow)
        {
            ways.RemoveAll(way => way.First.Misrule.IsGeneral && way.Form.Parse.Lexeme == narrow.Form.Parse.Lexeme);
        }

        Span<float> costs = stackalloc float[parses.Length];
        CostReadings(parses, costs);
        var (best, least) = (ways[0], float.MaxValue);
        foreach (var way in ways)
        {
            float total = way.Cost + costs[Array.IndexOf(parses, way.Form.Parse)];
            (best, least) = total < least ? (way, total) : (best, least);
        }

        List<Parse> readings = [best.Form.Parse];
        float share = MathF.Exp(best.Cost - least);
        foreach (var way in ways)
        {
            var reading = way.Form.Parse;
            bool isAlike = way.First.Misrule == best.First.Misrule && reading.Lexeme == readings[0].Lexeme;
            if (isAlike && way.Cost <= best.Cost + Alike && !readings.Contains(reading))
            {
                readings.Add(reading);
                share += MathF.Exp(-costs[Array.IndexOf(parses, reading)]);
            }
        }

        return best with
        {
            Readings = [.. readings],
            FormCost = Math.Max(0, -MathF.Log(share)),
        };
    }

    // Each reading's share in the uses of a spelling follows from how common its lemma and its cell are.
    private void CostReadings(Parse[] parses, Span<float> costs)
    {
        bool isOneLexeme = Array.TrueForAll(parses, parse => parse.Lexeme == parses[0].Lexeme);
        float total = 0;
        for (int i = 0; i < parses.Length; i++)
        {
            costs[i] = rates.CostOf(parses[i].Grams) + (isOneLexeme ? 0 : LexemeCost(parses[i]));
            total += Target.IsUsual(parses[i].Grams) ? MathF.Exp(-costs[i]) : 0;
        }

        foreach (ref float cost in costs)
        {
            cost += MathF.Log(total);
        }
    }

    private float LexemeCost(Parse reading) =>
        resources.Frequencies.LemmaCost(reading.Lemma) + (reading.Has(Gram.Proper) ? NameCost : 0);
}
