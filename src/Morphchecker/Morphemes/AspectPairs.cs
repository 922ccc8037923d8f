using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>
/// Finds a verb's partner of the other aspect: by table, else by suffix, else by a prefix that adds nothing but aspect.
/// </summary>
internal sealed class AspectPairs(Resources resources) : IResource<AspectPairs>
{
    // Imperfective and perfective ends, the most specific first.
    private static readonly string[][] Suffixes =
    [
        .. (
            "ходить/йти ходить/дти носить/нести водить/вести возить/везти езжать/ехать бегать/бежать "
            + "лагать/ложить кладывать/ложить читать/честь нимать/нять имать/ять инать/ать имать/ать инать/нить "
            + "ирать/ереть ирать/рать ылать/лать ывать/вать екать/ечь егать/ечь огать/очь игать/ечь игать/ичь "
            + "етать/ести едать/есть адать/асть ыхать/охнуть ыкать/кнуть ыпать/нуть ибать/нуть гонять/гнать "
            + "ывать/ать ивать/ить ивать/ать ивать/еть ивать/ять вать/ть ять/ить ать/ить ать/нуть ивать/нуть "
            + "ывать/нуть дывать/нуть гивать/нуть гать/нуть дать/нуть ывать/оть ывать/еть ать/еть ать/ти ать/ть"
        )
            .Split(' ')
            .Select(pair => pair.Split('/')),
    ];

    private static readonly string[] EmptyPrefixes =
    [
        "по",
        "с",
        "на",
        "про",
        "за",
        "у",
        "о",
        "вы",
        "при",
        "от",
        "из",
        "ис",
        "раз",
        "рас",
        "со",
        "об",
        "вз",
        "вс",
        "под",
        "пере",
    ];
    private static readonly string[] FleetingPrefixes = ["раз", "под", "над", "от", "об", "из", "вз", "в", "с"];
    private static readonly string[][] Table = [.. Tables.Words("aspect-pairs").Select(pair => pair.Split('/'))];
    private static readonly string[] Motion =
    [
        "идти/ходить",
        "ехать/ездить",
        "бежать/бегать",
        "лететь/летать",
        "плыть/плавать",
        "нести/носить",
        "вести/водить",
        "везти/возить",
        "ползти/ползать",
        "лезть/лазить",
        "тащить/таскать",
        "катить/катать",
        "гнать/гонять",
        "брести/бродить",
    ];
    private static readonly BoundedCache<string[]> Cache = new(1 << 13);

    public static AspectPairs Load(Resources resources) => new(resources);

    /// <summary>The partners of a folded infinitive, the likeliest first.</summary>
    public string[] Of(string lemma) => Cache.Get(lemma, Derive);

    public bool ArePartners(string first, string second) => Of(first).Contains(second) || Of(second).Contains(first);

    /// <summary>
    /// Whether one verb moves in one direction and the other in many. Either may have по-: пойти, ходить.
    /// </summary>
    public static bool DifferInDirection(string first, string second)
    {
        static string Plain(string verb) =>
            verb == "пойти" ? "идти"
            : verb.StartsWith("по", StringComparison.Ordinal) && !verb.StartsWith("полз", StringComparison.Ordinal)
                ? verb[2..]
            : verb;
        return Motion.Contains($"{Plain(first)}/{Plain(second)}") || Motion.Contains($"{Plain(second)}/{Plain(first)}");
    }

    /// <summary>The same verb with -ся put on or taken off.</summary>
    public static string OtherVoice(string lemma) =>
        lemma is [.., 'с', 'я' or 'ь'] ? lemma[..^2] : lemma + (Letters.IsVowel(lemma[^1]) ? "сь" : "ся");

    /// <summary>The verb that an infinitive names, or null.</summary>
    public Lexeme? Verb(string lemma) =>
        resources
            .Dictionary.Analyze(lemma)
            .Where(p => p.Has(Gram.Infn))
            .Select(p => (Lexeme?)p.Lexeme)
            .FirstOrDefault();

    private string[] Derive(string lemma)
    {
        var partners = new List<string>();
        foreach (int side in (int[])[0, 1])
        {
            if (HasAspect(lemma, side))
            {
                var listed = Table.SelectMany(pair =>
                    pair[side] == lemma ? [pair[1 - side]]
                    : OtherVoice(pair[side]) == lemma ? new[] { OtherVoice(pair[1 - side]) }
                    : []
                );
                partners.AddRange(
                    listed.Where(other => HasAspect(other, 1 - side)).Concat(BySuffix(lemma, side).Take(1))
                );
                partners.AddRange(
                    partners.Count > 0 ? []
                    : side == 0 ? WithPrefix(lemma)
                    : WithoutPrefix(lemma)
                );
            }
        }

        return [.. partners.Distinct()];
    }

    private bool HasAspect(string lemma, int side)
    {
        foreach (uint reading in resources.Dictionary.Readings[resources.Dictionary.Words.Find(lemma)])
        {
            if (
                resources.Dictionary.GramsOf(reading) is var grams
                && grams.Has(Gram.Infn)
                && grams.Has(side == 0 ? Gram.Impf : Gram.Perf)
            )
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<string> BySuffix(string lemma, int side)
    {
        bool reflexive = lemma is [.., 'с', 'я' or 'ь'];
        string plain = reflexive ? lemma[..^2] : lemma;
        var found = new List<(string Lemma, float Cost)>();
        foreach (
            var (rank, pair) in Suffixes
                .Index()
                .Where(s =>
                    plain.Length > s.Item[side].Length && plain.EndsWith(s.Item[side], StringComparison.Ordinal)
                )
        )
        {
            string stem = plain[..^pair[side].Length];
            string[] stems = pair[1] is "ить" or "еть"
                ?
                [
                    stem,
                    .. Alternations.OfConsonant(stem),
                    .. stem.EndsWith("шл", StringComparison.Ordinal) ? [stem[..^2] + "сл"] : (string[])[],
                ]
                : [stem];
            stems = pair[0] is "ывать" or "ивать" ? [.. stems, .. stems.Select(s => WithOtherVowel(s, side))] : stems;
            foreach (
                var (changes, other) in stems
                    .Concat(WithFleetingVowel(stem, side))
                    .Select(s => s + pair[1 - side])
                    .Index()
            )
            {
                if (
                    (reflexive ? OtherVoice(other) : other) is var partner
                    && partner != lemma
                    && HasAspect(partner, 1 - side)
                )
                {
                    // Partners are about as common as each other, which tells them from chance look-alikes.
                    float gap = Math.Abs(
                        resources.Frequencies.LemmaCost(partner) - resources.Frequencies.LemmaCost(lemma)
                    );
                    found.Add((partner, gap + (rank * 0.05f) + (changes > 0 ? 0.7f : 0)));
                }
            }
        }

        return found.OrderBy(f => f.Cost).Select(f => f.Lemma);
    }

    // The suffix -ива- turns a root's о into а: спросить, спрашивать.
    private static string WithOtherVowel(string stem, int side) =>
        Letters.LastVowel(stem) is >= 0 and var at && stem[at] == "ао"[side]
            ? stem[..at] + "оа"[side] + stem[(at + 1)..]
            : stem;

    private static IEnumerable<string> WithFleetingVowel(string stem, int side) =>
        FleetingPrefixes
            .Where(prefix =>
                stem.Length <= prefix.Length + 2
                && stem.StartsWith(side == 0 ? prefix : prefix + "о", StringComparison.Ordinal)
            )
            .Select(prefix => side == 0 ? stem.Insert(prefix.Length, "о") : stem.Remove(prefix.Length, 1));

    // A prefix that changes the meaning gives a verb with an imperfective of its own: переписать, переписывать.
    private IEnumerable<string> WithPrefix(string lemma) =>
        EmptyPrefixes
            .Select(prefix => prefix + lemma)
            .Where(other =>
                HasAspect(other, 1)
                && !BySuffix(other, 1)
                    .Any(own => resources.Frequencies.LemmaCost(own) < resources.Frequencies.LemmaCost(other) + 3)
            )
            .OrderBy(other => resources.Frequencies.LemmaCost(other))
            .Take(1);

    private IEnumerable<string> WithoutPrefix(string lemma) =>
        EmptyPrefixes
            .Where(prefix => lemma.StartsWith(prefix, StringComparison.Ordinal))
            .Select(prefix => lemma[prefix.Length..])
            .Where(other => HasAspect(other, 0))
            .Take(1);
}

internal static class AspectPairsResource
{
    extension(Resources resources)
    {
        public AspectPairs AspectPairs => resources.Get<AspectPairs>();
    }
}
