using Morphchecker.Storage;
using Morphchecker.Words.Diagnosis;
using Morphchecker.Words.Forms;

namespace Morphchecker.Words;

/// <summary>All misrules, run forwards: from a form to what learners build for it.</summary>
internal sealed class MisruleSet : IResource<MisruleSet>
{
    /// <summary>As a selection of <see cref="Inflections"/>, which has a bit for each.</summary>
    public const ulong Every = ulong.MaxValue;

    private MisruleSet()
    {
        All = MisruleFiles.Create();
        Array.Sort(All, static (a, b) => string.CompareOrdinal(a.Name, b.Name));
        Inflections = [.. All.OfType<InflectionMisrule>()];
        Derivations = [.. All.OfType<DerivationMisrule>()];
    }

    public Misrule[] All { get; }

    public InflectionMisrule[] Inflections { get; }

    public DerivationMisrule[] Derivations { get; }

    public static MisruleSet Load(Resources resources) => new();

    /// <summary>What each misrule builds for a form, and if asked, each pair that can combine.</summary>
    public List<Misbuilding> Build(Target form, bool inPairs)
    {
        List<Misbuilding> all = [];
        foreach (var misrule in Inflections)
        {
            all.AddRange(Apply(misrule, form, form.Right).Select(step => new Misbuilding(form, step, null)));
        }

        for (int i = 0, singles = inPairs ? all.Count : 0; i < singles; i++)
        {
            var first = all[i].First;
            foreach (var misrule in Inflections.Where(misrule => misrule.CanFollow(first.Misrule)))
            {
                all.AddRange(Apply(misrule, form, first.Built).Select(step => new Misbuilding(form, first, step)));
            }
        }

        return all;
    }

    /// <summary>The simplest ways in which the selected misrules build a folded word for a form.</summary>
    public List<Misbuilding> Explain(string typed, Target form, ulong selection = Every)
    {
        List<Misbuilding> found = [];
        List<Step> begun = [];
        for (int i = 0; i < Inflections.Length; i++)
        {
            var misrule = Inflections[i];
            if ((selection >> i & 1) == 0 || !form.Is(misrule.Applies))
            {
                continue;
            }

            foreach (var step in Apply(misrule, form, form.Right))
            {
                if (step.Built.Spells(typed))
                {
                    found.Add(new Misbuilding(form, step, null));
                    break;
                }

                if (misrule.Changes < Part.Postfix && typed.AsSpan().StartsWith(step.Built.Stem))
                {
                    begun.Add(step);
                }
            }
        }

        if (found.Exists(static way => !way.First.Misrule.IsLastResort))
        {
            found.RemoveAll(static way => way.First.Misrule.IsLastResort);
        }

        foreach (var first in found.Count == 0 ? begun : [])
        {
            Complete(typed, form, first, selection, found);
        }

        return found;
    }

    private static IEnumerable<Step> Apply(InflectionMisrule misrule, Target form, Draft draft)
    {
        bool isPlain = true;
        foreach (var built in form.Is(misrule.Applies) ? misrule.Build(form, draft) : [])
        {
            if (built != draft && built != form.Right)
            {
                yield return new Step(misrule, built, isPlain);
                isPlain = false;
            }
        }
    }

    private void Complete(string typed, Target form, Step first, ulong selection, List<Misbuilding> found)
    {
        for (int i = 0; i < Inflections.Length; i++)
        {
            var misrule = Inflections[i];
            if ((selection >> i & 1) != 0 && form.Is(misrule.Applies) && misrule.CanFollow(first.Misrule))
            {
                foreach (var step in Apply(misrule, form, first.Built))
                {
                    if (step.Built.Spells(typed))
                    {
                        found.Add(new Misbuilding(form, first, step));
                    }
                }
            }
        }
    }
}

internal static class MisruleSetResource
{
    extension(Resources resources)
    {
        public MisruleSet MisruleSet => resources.Get<MisruleSet>();
    }
}
