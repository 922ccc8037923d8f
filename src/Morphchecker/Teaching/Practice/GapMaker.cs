using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>
/// Makes a gap in a right sentence, if it has one answer. Either the cue names the form, or every other form that
/// the cue allows has been tried in the gap and refused by the checker.
/// </summary>
internal sealed class GapMaker(Checker checker)
{
    private const Gram Oblique = Gram.Gent | Gram.Datv | Gram.Ablt | Gram.Loct;

    /// <summary>A choice of letters that is longer than this is no longer about one spelling rule.</summary>
    private const int MostLetterEdits = 2;

    /// <summary>For each topic about the right form in context: the words and forms that show it.</summary>
    private static readonly Dictionary<string, (Gram Words, Gram Forms)> InContext = new()
    {
        [Topic.PrepositionCase] = (Gram.Nominal, Oblique | Gram.Accs),
        [Topic.PlaceDirection] = (Gram.Noun, Gram.Loct | Gram.Accs),
        [Topic.VerbGovernment] = (Gram.Nominal, Oblique),
        [Topic.DirectObject] = (Gram.Noun, Gram.Accs),
        [Topic.GenitiveNegationQuantity] = (Gram.Noun, Gram.Gent),
        [Topic.Numerals] = (Gram.Noun, Gram.Gent),
        [Topic.GenitivePossession] = (Gram.Noun, Gram.Gent),
        [Topic.AdjectiveAgreement] = (Gram.Adjf, Gram.Case),
        [Topic.SubjectVerb] = (Gram.Verb, Gram.Pres | Gram.Futr),
        [Topic.PastGender] = (Gram.Verb, Gram.Past),
        [Topic.Kotoryj] = (Gram.Apro, Gram.Case),
        [Topic.DativeExperiencer] = (Gram.Nominal, Gram.Datv),
        [Topic.HaveConstruction] = (Gram.Nominal, Gram.Nomn | Gram.Gent),
        [Topic.InstrumentalPredicate] = (Gram.Noun, Gram.Ablt),
        [Topic.TimeExpressions] = (Gram.Noun, Oblique | Gram.Accs),
        [Topic.NounNumber] = (Gram.Noun, Gram.Plur),
        [Topic.VerbForm] = (Gram.Verb, Gram.Tense),
    };

    /// <summary>A gap cannot test these: the answer would differ from the cue in nothing that is typed.</summary>
    private static readonly string[] Unfit = [Topic.Capitals, Topic.LatinLetter, Topic.Yo];

    private Language Language => checker.Options.Language;

    public static bool Suits(string topic) =>
        Topics.GroupOf(topic) is not (null or Topics.Punctuation) && !Unfit.Contains(topic);

    /// <summary>The gap where a learner's error was; null when it cannot have one answer.</summary>
    public Exercise? ForError(RightSentence sentence, int start, Finding error)
    {
        string topic = Topics.Main(error);
        var (place, wrong) = Narrow(start, error, topic);
        if (!Suits(topic) || error.Type == ErrorType.Punctuation || place.Length == 0)
        {
            return null;
        }

        var reading = sentence.Tokens.Contains(place) ? sentence.ReadingOf(place) : null;
        bool isForm =
            reading is { } meant
            && !GivesItselfAway(meant, topic)
            && (FormTopics.Covers(topic) || IsAnotherForm(meant, wrong));
        var exercise = isForm
            ? FormGap(sentence, place, reading!.Value, topic)
            : ChoiceGap(sentence, place, reading, wrong, topic);
        return exercise is null ? null : exercise with { Source = Exercise.FromError };
    }

    /// <summary>The gap at a right word, if the word shows the topic's rule.</summary>
    public Exercise? ForWord(RightSentence sentence, Token place, string topic)
    {
        if (sentence.ReadingOf(place) is not { } reading || reading.Has(Gram.Substandard | Gram.Abbr))
        {
            return null;
        }

        // What is merely unusual may be right too, so a sentence's rule must name the word that decides.
        bool IsRefusedForTopic(string other) =>
            sentence
                .FindingsWith(place, other)
                .Where(found => Covers(found, place) && Topics.Main(found) == topic)
                .Any(found => found.Type != ErrorType.Grammar || found.Cause is not null);

        if (FormTopics.Covers(topic))
        {
            bool shows = !reading.Has(Gram.Proper) && FormTopics.Shows(topic, reading);
            return shows && !GivesItselfAway(reading, topic) ? FormGap(sentence, place, reading, topic) : null;
        }

        if (InContext.TryGetValue(topic, out var kind))
        {
            bool fits = reading.Has(kind.Words) && reading.Has(kind.Forms) && !GivesItselfAway(reading, topic);
            return fits && Rivals(reading).Select(form => form.Word).Distinct().Any(IsRefusedForTopic)
                ? FormGap(sentence, place, reading, topic)
                : null;
        }

        var lures = checker.Resources.Lures.For(topic, Letters.Normalize(place.In(sentence.Text)), reading);
        return !reading.Has(Gram.Proper) && lures.FirstOrDefault(IsRefusedForTopic) is { } lure
            ? ChoiceGap(sentence, place, reading, lure, topic)
            : null;
    }

    /// <summary>Whether the cue would be the answer, in a topic where that is not the very point.</summary>
    private static bool GivesItselfAway(Parse meant, string topic) =>
        meant.Word == meant.Lexeme.Citation.Word && topic is not (Topic.Indeclinable or Topic.HaveConstruction);

    private static bool Covers(Finding finding, Token place) =>
        finding.Offset <= place.Start && place.Start < finding.Offset + finding.Length;

    // Of a phrase that was mended word for word, the gap takes the noun, or the adjective if that is the topic.
    private static (Token Place, string Wrong) Narrow(int start, Finding error, string topic)
    {
        string[] wrong = error.Text.Split(' ');
        string[] right = error.Suggestions[0].Split(' ');
        var changed = Enumerable
            .Range(0, right.Length)
            .Where(i => wrong.Length == right.Length && wrong[i] != right[i]);
        int word = topic == Topic.AdjectiveAgreement ? changed.FirstOrDefault(-1) : changed.LastOrDefault(-1);
        if (word < 0)
        {
            return (new Token(start, error.Suggestions[0].Length, TokenKind.Word), error.Text);
        }

        int offset = right[..word].Sum(before => before.Length + 1);
        return (new Token(start + offset, right[word].Length, TokenKind.Word), wrong[word]);
    }

    private static bool IsAnotherForm(Parse meant, string wrong) =>
        Rivals(meant).Any(form => Letters.Fold(form.Word) == Letters.Key(wrong))
        && Letters.Key(wrong).Replace("ь", "") != Letters.Fold(meant.Word).Replace("ь", "");

    /// <summary>The other spellings that a learner who is given the lemma might put in the gap.</summary>
    private static IEnumerable<Parse> Rivals(Parse meant)
    {
        const Gram Apart = Gram.Substandard | Gram.Variant | Gram.Voct | Gram.Supr | Gram.Cmp2 | Gram.Abbr;
        const Gram Conjugated = Gram.Verb | Gram.Infn;
        var kind = meant.Has(Conjugated) ? Conjugated : meant.Grams & Gram.PartOfSpeech;
        return meant.Lexeme.Forms.Where(form =>
            form.Has(kind) && !form.Has(Apart) && Letters.Fold(form.Word) != Letters.Fold(meant.Word)
        );
    }

    private static bool Differ(Parse first, Parse second, Gram category) =>
        (first.Grams & category) != (second.Grams & category);

    /// <summary>Whether a number, or an adjective that declines, stands right before the noun.</summary>
    private static bool ShowsNumber(RightSentence sentence, Token noun) =>
        sentence.Tokens.IndexOf(noun) is > 0 and var at
        && sentence.Tokens[at - 1] is var before
        && (
            before.Kind == TokenKind.Number
            || (sentence.ReadingOf(before) is { } word && word.Has(Gram.Modifier | Gram.Numr) && !word.Has(Gram.Fixd))
        );

    /// <summary>What the cue must add to the lemma, perhaps nothing; null when even that leaves two answers.</summary>
    private static Gram? HintFor(RightSentence sentence, Token place, Parse meant)
    {
        const Gram Time = Gram.Tense | Gram.Impr;
        var hint = meant.Has(Gram.Verb) ? meant.Grams & Time : Gram.None;
        var rivals = Rivals(meant).Where(form => hint == Gram.None || !Differ(form, meant, Time)).ToList();
        if (meant.Has(Gram.Noun) && !ShowsNumber(sentence, place))
        {
            // The checker may prefer one number, but the writer may have meant either.
            hint = rivals.RemoveAll(form => Differ(form, meant, Gram.Number)) > 0 ? meant.Grams & Gram.Number : hint;
        }

        var passed = rivals
            .GroupBy(form => form.Word)
            .Where(spelling => sentence.FindingsWith(place, spelling.Key).Count == 0)
            .SelectMany(forms => forms)
            .ToList();
        if (meant.Has(Gram.Noun) && passed.Count > 0 && passed.TrueForAll(form => Differ(form, meant, Gram.Number)))
        {
            return meant.Grams & Gram.Number;
        }

        return passed.Count == 0 ? hint : null;
    }

    private static Message FullName(Parse form) =>
        form.Has(Gram.Verb) && (form.Grams & (Gram.Pres | Gram.Futr)) is not Gram.None and var tense
            ? new Message("exercises.tense-form", ("tense", FormNames.Just(tense)), ("form", FormNames.Of(form.Grams)))
            : FormNames.Of(form.Grams);

    private Exercise? FormGap(RightSentence sentence, Token place, Parse meant, string topic)
    {
        // A cue does not name the tense and voice of a participle, nor the superlative's other forms.
        bool hasTwin = Rivals(meant).Any(form => form.Cell == meant.Cell && !form.Has(Gram.AfterPreposition));
        if (hasTwin || meant.Has(Gram.Prtf | Gram.Prts | Gram.Supr | Gram.Cmp2 | Gram.Variant))
        {
            return null;
        }

        Message? name;
        if (Topics.GroupOf(topic) == Topics.Forms)
        {
            name = FullName(meant);
        }
        else if (HintFor(sentence, place, meant) is { } hint)
        {
            name = hint == Gram.None ? null : FormNames.Just(hint);
        }
        else
        {
            return null;
        }

        string answer = sentence.WordOf(place);
        string cited = meant.Lexeme.Citation.Word;
        string lemma = meant.Has(Gram.Proper) ? Capitals.Copy(answer, cited) : cited;
        return new Exercise(topic, sentence.WithGap(place), lemma, answer, Exercise.FormCue(lemma, name, Language))
        {
            Variants = [meant.Word, .. Exercise.VariantsOf(meant)],
        };
    }

    private static Exercise? ChoiceGap(RightSentence sentence, Token place, Parse? reading, string wrong, string topic)
    {
        string answer = sentence.WordOf(place);
        var (right, other) = (Letters.Normalize(answer), Letters.Normalize(wrong));
        if (Letters.Fold(right) == Letters.Fold(other) || sentence.FindingsWith(place, wrong).Count == 0)
        {
            return null;
        }

        bool byLetters =
            topic == Topic.Tsya || (Topics.GroupOf(topic) == Topics.Spelling && topic != Topic.SpacingHyphen);
        if (byLetters && EditDistance.DamerauLevenshtein(right, other) > MostLetterEdits)
        {
            return null;
        }

        string cue = byLetters ? Exercise.LetterCue(right, other) : Exercise.ChoiceCue(right, other);
        return new Exercise(topic, sentence.WithGap(place), reading?.Lexeme.Citation.Word ?? right, answer, cue);
    }
}
