using System.Text.RegularExpressions;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Syntax;

/// <summary>Looks for the frames of Revita's list of verbs among the mined ones, and shows some rows.</summary>
internal static partial class GovernmentEvaluation
{
    private const int LeastUses = 100;
    private const float LeastRate = 0.01f;
    private const int FramesShown = 5;
    private static readonly Range LemmaColumns = 2..4;

    private static readonly string[] Governors =
    [
        .. "помогать ждать заниматься идти жить класть рад интерес по".Split(' '),
    ];
    private static readonly string[] Places = [.. "школа почта концерт кухня юг москва".Split(' ')];

    public static void Run(Resources resources, DataFolder data)
    {
        var government = resources.Government;
        var rates = (
            from row in data.Rows("verbs/government.tsv").Skip(1)
            from lemma in row[LemmaColumns]
            let verb = government.Of(Letters.Fold(lemma))
            where verb.Uses >= LeastUses
            from frame in ListedFrame().Matches(string.Join('\t', row))
            select verb.Rate(frame.Groups["preposition"].Value, CaseOf(frame.Groups["case"].Value))
        ).ToList();
        double mined = rates.Average(rate => rate > 0 ? 1 : 0);
        double common = rates.Average(rate => rate >= LeastRate ? 1 : 0);
        Console.WriteLine($"{rates.Count} listed frames of verbs seen {LeastUses} times or more");
        Console.WriteLine($"  mined {mined:P1}; at a rate of {LeastRate:P0} or more {common:P1}");
        foreach (string lemma in Governors)
        {
            var frames = government
                .Of(lemma)
                .Frames.Take(FramesShown)
                .Select(f => $"{f.Preposition} {f.Case} {f.Rate:P0}");
            Console.WriteLine($"{lemma}: {string.Join(", ", frames)}; {government.Motion(lemma)}");
        }

        Array.ForEach(Places, noun => Console.WriteLine($"{noun}: {government.Place(noun)}"));
    }

    private static Gram CaseOf(string name) =>
        name switch
        {
            "Gen" => Gram.Gent,
            "Dat" => Gram.Datv,
            "Acc" => Gram.Accs,
            "Ins" => Gram.Ablt,
            _ => Gram.Loct,
        };

    [GeneratedRegex(@"(Base:(?<preposition>\w+) \+ Gov_Case|HEAD:Noun \+ Case):(?<case>Gen|Dat|Acc|Ins|Loc)")]
    private static partial Regex ListedFrame();
}
