using Morphchecker.Grammar.Syllabus;
using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Rules;

/// <summary>A noun chooses its own verb: сдавать экзамен, задавать вопрос, принимать душ.</summary>
internal sealed class Collocations() : WordRule(RuleId.WordChoice, Verbs | Gram.Adjf, Topic.WordChoice)
{
    private static readonly Dictionary<string, List<Collocation>> Table = Read();

    public override Samples Samples =>
        new(
            Fixes:
            [
                "Я люблю [сильный>крепкий] чай.",
                "Поездка [берёт>занимает] два часа.",
                "Завтра я буду [делать>сдавать] экзамен.",
                "Можно [спросить>задать] вопрос?",
                "Утром я [беру>принимаю] душ.",
                "Она [одела>надела] пальто.",
                "Вечером мы [видим>смотрим] телевизор.",
                "Мы [сделали>приняли] решение.",
                "Я [одел>надел] куртку.",
                "Я [взял>сдал] экзамен на пятёрку.",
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
        if (verb.Is(Gram.Adjf))
        {
            return Epithet(verb);
        }

        if (
            verb.Lemma is "брать" or "взять"
            && verb.Doer is { IsLiving: false }
            && verb.FindRight(word =>
                word.IsTime && (word.IsCounted || word.Lemma == "полчаса") && !word.Has(Relation.Preposition)
            )
                is { } span
        )
        {
            return Fix("takes-time", span, Swap(verb, verb.Is(Gram.Perf) ? "занять" : "занимать"));
        }

        if (
            !Table.TryGetValue(verb.Lemma, out var entries)
            || NounPhrase.Of(
                verb.FindRight(word =>
                    word.IsBareIn(Gram.Accs)
                    && !word.IsPersonal
                    && !word.FollowsNoun
                    && entries.Exists(entry => entry.Nouns.Contains(word.Lemma))
                )
            )
                is not { } phrase
            || IsNoObject(verb, phrase)
            || MakesInto(verb, phrase)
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

    private Proposal? Epithet(Word adjective)
    {
        if (
            adjective.Right is not { } noun
            || Table.GetValueOrDefault(adjective.Lemma)?.Find(entry => entry.Nouns.Contains(noun.Lemma))
                is not { } found
        )
        {
            return null;
        }

        var form = Forms.OfAdjective(
            Resources,
            found.Imperfective,
            adjective.Grams & (Gram.Case | Gram.Number | Gram.Gender | Gram.Animacy)
        );
        return Fix(
            "epithet",
            noun,
            Forms.Change(adjective, form),
            ("noun", noun.Headword),
            ("adjective", found.Imperfective)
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
                table[wrong].Add(new Collocation(parts[1], parts[^2], parts[^1].Split(' ')));
            }
        }

        return table;
    }

    private sealed record Collocation(string Imperfective, string Perfective, string[] Nouns);

    private static bool IsNoObject(Word verb, NounPhrase phrase) =>
        verb.Object is { IsPersonal: false } other && other != phrase.Noun
        || phrase.Start.FindLeft(word => word.Is(Gram.Verbal)) != verb
        || phrase.Noun.IsTime && phrase.First.Lemma is "каждый" or "этот" or "прошлый"
        || !phrase.CanBe(Gram.Accs) && phrase.Numeral is null
        || phrase.Noun.Is(Relation.Subject);

    // Сделать экзамен трудным.
    private static bool MakesInto(Word verb, NounPhrase phrase) =>
        verb.Near(word => word.Is(Gram.Adjf) && word.Is(Gram.Ablt) && word.Left?.Form == "более")
        || phrase.Noun.NextContent is { } next && next.Is(Gram.Ablt | Gram.Comp) && !next.IsTime;
}
