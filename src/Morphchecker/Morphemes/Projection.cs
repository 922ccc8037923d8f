using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>Carries the morphs of a lemma over to any form of its lexeme.</summary>
internal sealed class Projection(Resources resources) : IResource<Projection>
{
    /// <summary>The most letters at the end of a stem that may change.</summary>
    private const int LongestChange = 4;

    public static Projection Load(Resources resources) => new(resources);

    /// <summary>
    /// Whether the form has its lemma's stem, give or take an alternation, and not another (человек, люди).
    /// </summary>
    public bool Reaches(Parse form)
    {
        string old = resources.Endings.Split(form.Lexeme.Lemma).Stem;
        string stem = resources.Endings.Split(form).Stem[form.Prefix.Length..];
        int shared = stem.AsSpan().CommonPrefixLength(old);
        return Math.Max(old.Length, stem.Length) - shared <= LongestChange && (shared > 0 || stem.Length == 0);
    }

    /// <summary>The form's morphs, or null when the lemma's stem does not reach it.</summary>
    public List<Morph>? ToForm(IReadOnlyList<Morph> lemmaMorphs, Parse form)
    {
        var lemma = form.Lexeme.Lemma;
        if (form.Word == lemma.Word)
        {
            return [.. lemmaMorphs];
        }

        if (!Reaches(form))
        {
            return null;
        }

        var from = resources.Endings.Split(lemma);
        var to = resources.Endings.Split(form);
        string stem = to.Stem[form.Prefix.Length..];
        int shared = stem.AsSpan().CommonPrefixLength(from.Stem);
        var morphs = Stem(lemmaMorphs, from.Stem, stem, shared, form);
        if (form.Prefix.Length > 0)
        {
            morphs.Insert(0, new Morph(form.Prefix, MorphType.Prefix));
        }

        AddEnding(morphs, to.Ending, form);
        Add(morphs, to.Postfix, MorphType.Postfix);
        return morphs;
    }

    private static List<Morph> Stem(IReadOnlyList<Morph> lemmaMorphs, string old, string stem, int shared, Parse form)
    {
        var morphs = new List<Morph>();
        int at = 0;
        foreach (var morph in lemmaMorphs)
        {
            int end = Math.Min(at + morph.Text.Length, old.Length);
            if (end > shared || end == at)
            {
                // The rest differs. A suffix that starts here is replaced (рис-ова, рис-у).
                // Any other morph alternates (день, дн).
                bool dropped =
                    morph.Type == MorphType.Suffix
                    && at == shared
                    && at < stem.Length
                    && !Letters.HasVowel(stem.AsSpan(at))
                    && form.Has(Gram.Verbal);
                if (dropped && morphs.Count > 0)
                {
                    morphs[^1] = morphs[^1] with { Text = morphs[^1].Text + stem[at..] };
                    return morphs;
                }

                if (end > at)
                {
                    Add(morphs, stem[at..], morph.Type == MorphType.Ending ? MorphType.Suffix : morph.Type);
                    return morphs;
                }

                break;
            }

            morphs.Add(morph with { Text = stem[at..end] });
            at = end;
        }

        if (at < stem.Length && morphs.Count > 0 && stem.Length - at == 1)
        {
            morphs[^1] = morphs[^1] with { Text = morphs[^1].Text + stem[at..] };
        }
        else
        {
            Add(morphs, stem[at..], morphs.Count == 0 ? MorphType.Root : MorphType.Suffix);
        }

        return morphs;
    }

    private static void AddEnding(List<Morph> morphs, string ending, Parse form)
    {
        int suffix =
            form.Has(Gram.Prtf) ? ending.Length - Endings.Longest(ending, Endings.Adjective, ending.Length)
            : form.Has(Gram.Infn | Gram.Grnd | Gram.Comp) ? ending.Length
            : form.Has(Gram.Verb) && form.Has(Gram.Past) ? Math.Min(1, ending.Length)
            : 0;
        if (ending is ['ь' or 'й', ..] and ([_] or [_, 'т', 'е']) && morphs.Count > 0)
        {
            morphs[^1] = morphs[^1] with { Text = morphs[^1].Text + ending[0] };
            ending = ending[1..];
        }

        suffix = Math.Min(suffix, ending.Length);
        Add(morphs, ending[..suffix], MorphType.Suffix);
        Add(morphs, ending[suffix..], MorphType.Ending);
    }

    private static void Add(List<Morph> morphs, string text, MorphType type)
    {
        if (text.Length > 0)
        {
            morphs.Add(new Morph(text, type));
        }
    }
}

internal static class ProjectionResource
{
    extension(Resources resources)
    {
        public Projection Projection => resources.Get<Projection>();
    }
}
