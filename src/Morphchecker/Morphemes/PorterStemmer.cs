using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>The Snowball stemmer for Russian, changed to keep what it strips.</summary>
internal static class PorterStemmer
{
    // A leading * marks a suffix that must follow а or я.
    private static readonly string[] PerfectiveGerund =
    [
        "*в",
        "*вши",
        "ив",
        "ивши",
        "ыв",
        "ывши",
        "*вшись",
        "ившись",
        "ывшись",
    ];
    private static readonly string[] Reflexive = ["ся", "сь"];
    private static readonly string[] Adjective =
        "ее ие ые ое ими ыми ей ий ый ой ем им ым ом его ого ему ому их ых ую юю ая яя ою ею".Split(' ');
    private static readonly string[] Participle = ["*ем", "*нн", "*вш", "*ющ", "*щ", "ивш", "ывш", "ующ"];
    private static readonly string[] Verb = (
        "*ла *на *ете *йте *ли *й *л *ем *н *ло *но *ет *ют *ны *ть *ешь *нно "
        + "ила ыла ена ейте уйте ите или ыли ей уй ил ыл им ым ен ило ыло ено ят ует уют ит ыт ены ить ыть ишь ую ю"
    ).Split(' ');
    private static readonly string[] Noun = (
        "а ев ов ие ье е иями ями ами еи ии и ией ей ой ий й " + "иям ям ием ем ам ом о у ах иях ях ы ь ию ью ю ия ья я"
    ).Split(' ');
    private static readonly string[] Derivational = ["ост", "ость"];
    private static readonly string[] Superlative = ["ейш", "ейше"];

    /// <summary>The stem of a folded word, and the morphs that follow it.</summary>
    public static (string Stem, List<Morph> Stripped) Stem(string word)
    {
        int rv = Letters.FirstVowel(word) is >= 0 and var vowel ? vowel + 1 : word.Length;
        int r2 = AfterSyllable(word, AfterSyllable(word, 0)),
            end = word.Length;
        var stripped = new List<Morph>();
        bool Strip(string[] suffixes, MorphType type, int region)
        {
            string? longest = null;
            foreach (string suffix in suffixes)
            {
                var text = suffix.AsSpan().TrimStart('*');
                if (
                    text.Length <= end - rv
                    && word.AsSpan(0, end).EndsWith(text)
                    && text.Length > longest.AsSpan().TrimStart('*').Length
                )
                {
                    longest = suffix;
                }
            }

            int start = end - longest.AsSpan().TrimStart('*').Length;
            if (
                longest is null
                || start < region
                || (longest[0] == '*' && !(start > rv && word[start - 1] is 'а' or 'я'))
            )
            {
                return false;
            }

            stripped.Insert(0, new Morph(word[start..end], type));
            end = start;
            return true;
        }

        if (!Strip(PerfectiveGerund, MorphType.Suffix, rv))
        {
            Strip(Reflexive, MorphType.Postfix, rv);
            _ = Strip(Adjective, MorphType.Ending, rv)
                ? Strip(Participle, MorphType.Suffix, rv)
                : Strip(Verb, MorphType.Ending, rv) || Strip(Noun, MorphType.Ending, rv);
        }

        Strip(["и"], MorphType.Suffix, rv);
        Strip(Derivational, MorphType.Suffix, r2);
        bool superlative = Strip(Superlative, MorphType.Suffix, rv);
        if (end - rv >= 2 && word.AsSpan(0, end).EndsWith("нн"))
        {
            Strip(["н"], MorphType.Suffix, rv);
        }
        else if (!superlative)
        {
            Strip(["ь"], MorphType.Suffix, rv);
        }

        return (word[..end], stripped);
    }

    private static int AfterSyllable(string word, int from)
    {
        for (int i = from + 1; i < word.Length; i++)
        {
            if (Letters.IsVowel(word[i - 1]) && !Letters.IsVowel(word[i]))
            {
                return i + 1;
            }
        }

        return word.Length;
    }
}
