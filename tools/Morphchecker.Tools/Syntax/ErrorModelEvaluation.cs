using Morphchecker.Grammar.Models;
using Morphchecker.Storage;
using Morphchecker.Syntax;
using Morphchecker.Text;
using Morphchecker.Tools.Data;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tools.Syntax;

/// <summary>
/// Scores the error model with no judge, by average precision: its best change to each word is ranked by its odds, and
/// is right when the corrected sentence has it. Only sentences that keep their number of words count.
/// </summary>
internal static class ErrorModelEvaluation
{
    private const int SampleWords = 600;

    private static readonly string[] Sets = ["rlc", "relco", "gera", "agreement", "inflection"];

    public static void Run(Resources resources, DataFolder data)
    {
        var tables = Sets.Select(set => (set, $"dev/correct-{set}.tsv"))
            .Append(("textbook", "dev/textbook-sentences.tsv"));
        foreach (var (set, table) in tables)
        {
            var pairs = data.Rows(table)
                .Select(row => (Typed: Items(resources, row[0]), Right: Items(resources, row[1].Split(" | ")[0])))
                .Where(pair => pair.Typed.Length == pair.Right.Length && pair.Typed.Length > 0)
                .ToList();
            var (forms, marks) = (new List<Guess>(), new List<Guess>());
            resources.ErrorModel.Read(pairs.ConvertAll(pair => new Utterance(pair.Typed, _ => "")), (s, _, scores) =>
            {
                foreach (var (i, typed) in pairs[s].Typed.Index())
                {
                    forms.Add(BestForm(resources, typed.Word, pairs[s].Right[i].Word, scores[i]));
                    marks.Add(BestComma(typed.Gap, pairs[s].Right[i].Gap, scores[i]));
                }
            });
            Console.WriteLine($"{set}: forms {AveragePrecision(forms)}, commas {AveragePrecision(marks)}");
        }
    }

    public static void Sample(Resources resources, DataFolder data)
    {
        var corpus = new ItemCorpus(resources);
        var corrupter = new Corrupter(resources, new Confusions(resources, data), corpus);
        var prose = new TreeCorpus(corpus, data).Native(NativeCorpus.Sources[0], resources.Parser, SampleWords);
        var random = new Random(1);
        foreach (var (sentence, _) in Mixture.Draw([new Pool(prose, Share: 1)], SampleWords, random))
        {
            var wrong = corrupter.Corrupt(sentence, random).Select(word => word.Item);
            Console.WriteLine($"{Text(wrong)}\t{Text(sentence.Select(word => word.Item))}");
        }
    }

    private static string Text(IEnumerable<Item> items) =>
        string.Join(
            ' ',
            items.Select(item =>
                (
                    item.Gap == Gap.Comma ? ", "
                    : item.Gap == Gap.Dash ? "— "
                    : ""
                ) + item.Word.Key
            )
        );

    private static Item[] Items(Resources resources, string sentence)
    {
        string[] tokens = Tokenizer.Words(sentence);
        return resources.Parser.Items(tokens, Item.Fold(tokens.Length, i => Item.GapOf(tokens[i])));
    }

    private static Guess BestForm(Resources resources, WordProfile typed, WordProfile right, ItemOdds odds)
    {
        var spellings = new Dictionary<string, double>();
        foreach (
            var form in resources.FormChoices.Of(typed).Select(choice => choice.To).DistinctBy(to => (to.Word, to.Cell))
        )
        {
            string spelling = Letters.Fold(form.Word);
            spellings[spelling] = spellings.GetValueOrDefault(spelling) + Math.Exp(odds.Form(form.Cell));
        }

        var best = spellings.OrderByDescending(spelling => spelling.Value).FirstOrDefault();
        return new Guess(
            best.Value / (1 + spellings.Values.Sum()),
            best.Key == right.Key,
            spellings.ContainsKey(right.Key)
        );
    }

    private static Guess BestComma(Gap typed, Gap right, ItemOdds odds)
    {
        var other = typed == Gap.None ? Gap.Comma : Gap.None;
        return new Guess(odds.Mark(other), right == other, right == other);
    }

    private static string AveragePrecision(List<Guess> guesses)
    {
        var ranks = guesses.OrderByDescending(guess => guess.Score).Index().Where(guess => guess.Item.IsRight);
        double sum = ranks.Select((guess, found) => (found + 1.0) / (guess.Index + 1)).Sum();
        int errors = guesses.Count(guess => guess.WasWrong);
        return errors == 0 ? "none" : $"{100 * sum / errors:F1}% of {errors}";
    }

    private readonly record struct Guess(double Score, bool IsRight, bool WasWrong);
}
