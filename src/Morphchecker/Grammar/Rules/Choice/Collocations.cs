using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A noun chooses its own verb: сдавать экзамен, задавать вопрос, принимать душ.</summary>
internal sealed class Collocations() : WordRule(RuleId.WordChoice, Verbs, Topic.WordChoice)
{
    private static readonly Dictionary<string, List<Collocation>> Table = Read();

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Завтра я буду [делать>сдавать] экзамен.",
                "Можно [спросить>задать] вопрос?",
                "Утром я [беру>принимаю] душ.",
                "Она [одела>надела] пальто.",
                "Вечером мы [видим>смотрим] телевизор.",
                "Мы [сделали>приняли] решение.",
            ],
            Allows:
            [
                "Он сделал уроки.",
                "Она одела ребёнка.",
                "Я взял книгу.",
                "Он сдал экзамен.",
                "Мы сделали экзамен трудным.",
            ]
        );

    public override IEnumerable<string> Triggers => Table.Keys;

    protected override Proposal? Check(Word verb)
    {
        if (
            !Table.TryGetValue(verb.Lemma, out var entries)
            || NounPhrase.From(verb.Right is { IsPersonal: true } person ? person.Right : verb.NextContent)
                is not { IsBare: true } phrase
            || !phrase.CanBe(Gram.Accs) && phrase.Numeral is null
            || phrase.Noun.Is(Relation.Subject)
            || phrase.Noun.NextContent is { } next && next.Is(Gram.Ablt | Gram.Comp) && !next.IsTime
            || entries.Find(entry => entry.Nouns.Contains(phrase.Noun.Lemma)) is not { } found
        )
        {
            return null;
        }

        string right = verb.Is(Gram.Perf) ? found.Perfective : found.Imperfective;
        return Fix(
            "collocation",
            phrase.Noun,
            Swap(verb, right),
            ("noun", phrase.Noun.Headword),
            ("verb", right),
            ("typed", verb.Headword)
        );
    }

    private static Dictionary<string, List<Collocation>> Read()
    {
        var table = new Dictionary<string, List<Collocation>>();
        foreach (
            string[] parts in Tables
                .Lines("collocations")
                .Select(line => line.Split([" > ", "/", " = "], StringSplitOptions.None))
        )
        {
            foreach (string wrong in parts[0].Split(' '))
            {
                table.TryAdd(wrong, []);
                table[wrong].Add(new Collocation(parts[1], parts[2], parts[3].Split(' ')));
            }
        }

        return table;
    }

    private sealed record Collocation(string Imperfective, string Perfective, string[] Nouns);
}
