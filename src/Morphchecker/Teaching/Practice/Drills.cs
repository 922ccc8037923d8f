using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>The ready sentences of resources/tables/drills.txt, with common words that follow each rule.</summary>
internal sealed class Drills : IResource<Drills>
{
    private readonly Dictionary<string, List<Drill>> byTopic = [];
    private readonly MorphDictionary dictionary;

    private Drills(MorphDictionary dictionary)
    {
        this.dictionary = dictionary;
        List<Drill> drills = [];
        foreach (string line in Tables.Lines("drills"))
        {
            if (line is ['@', .. var topic])
            {
                byTopic[topic] = drills = [];
                continue;
            }

            string[] cells = line.Split('|', StringSplitOptions.TrimEntries);
            var hint = Grams.Parse(cells[1]);
            drills.AddRange(cells[2].Split(' ').Select(filler => new Drill(cells[0], hint, filler.Replace('_', ' '))));
        }
    }

    public static Drills Load(Resources resources) => new(resources.Dictionary);

    /// <summary>
    /// All of a topic's exercises, with no sentence twice before the others have had their turn. Words that
    /// inflect like one of the models come first in their sentence's turn.
    /// </summary>
    public IEnumerable<Exercise> On(string topic, IReadOnlyCollection<string> models, Language language) =>
        byTopic
            .GetValueOrDefault(topic, [])
            .Select(drill => Make(topic, drill, language))
            .Where(exercise => !models.Contains(exercise.Lemma))
            .Select(exercise => (Exercise: exercise, Likeness: Likeness(exercise.Lemma, models)))
            .GroupBy(drill => drill.Exercise.Text)
            .SelectMany(same => same.OrderByDescending(drill => drill.Likeness).Index())
            .OrderBy(drill => drill.Index)
            .ThenByDescending(drill => drill.Item.Likeness)
            .Select(drill => drill.Item.Exercise);

    private Exercise Make(string topic, Drill drill, Language language)
    {
        Exercise Choice(string right, string cue) =>
            new(topic, drill.Sentence, LemmaOf(right), right, cue) { Source = Exercise.FromDrill };

        if (drill.Filler.Split('>') is [var lemma, var answer])
        {
            var hint = drill.Hint == Gram.None ? null : FormNames.Just(drill.Hint);
            var forms = dictionary.Analyze(answer).Where(form => form.Lexeme.Citation.Word == lemma).Take(1);
            return new Exercise(topic, drill.Sentence, lemma, answer, Exercise.FormCue(lemma, hint, language))
            {
                Source = Exercise.FromDrill,
                Variants = [.. forms.SelectMany(Exercise.VariantsOf)],
            };
        }

        string[] parts = drill.Filler.Split('(', '/', ')');
        if (parts is [var start, var letters, var others, var end])
        {
            return Choice(start + letters + end, Exercise.LetterCue(start + letters + end, start + others + end));
        }

        return Choice(parts[0], Exercise.ChoiceCue(parts[0], parts[1]));
    }

    private string LemmaOf(string word) =>
        dictionary.Analyze(word) is [var first, ..] ? first.Lexeme.Citation.Word : word;

    // Words of one paradigm are closest; after that, those that end alike.
    private (bool SameParadigm, int SameEnd) Likeness(string lemma, IEnumerable<string> models) =>
        models
            .Select(model => (ParadigmOf(model) is { } own && own == ParadigmOf(lemma), SameEnd(model, lemma)))
            .DefaultIfEmpty()
            .Max();

    private int? ParadigmOf(string lemma) =>
        dictionary.Analyze(Letters.Key(lemma)) is [var first, ..] ? first.Lexeme.Paradigm : null;

    private static int SameEnd(string first, string second) =>
        first.Reverse().Zip(second.Reverse()).TakeWhile(letters => letters.First == letters.Second).Count();

    private sealed record Drill(string Sentence, Gram Hint, string Filler);
}

internal static class DrillsResource
{
    extension(Resources resources)
    {
        public Drills Drills => resources.Get<Drills>();
    }
}
