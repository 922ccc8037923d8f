using Morphchecker.Lexicon;
using Morphchecker.Text;

namespace Morphchecker.Teaching.Practice;

/// <summary>
/// Makes a gap in a right sentence, if it has one answer. Either the cue names the form, or every other form that
/// the cue allows has been tried in the gap and refused by the checker.
/// </summary>
internal sealed class GapMaker(Checker checker)
{
    /// <summary>For the topics that ask for the right form in context, the words that they can be about.</summary>
    private static readonly Dictionary<string, Gram> InContext = new()
    {
        [Topic.PrepositionCase] = Gram.Nominal,
        [Topic.PlaceDirection] = Gram.Noun,
        [Topic.VerbGovernment] = Gram.Nominal,
        [Topic.DirectObject] = Gram.Noun,
        [Topic.GenitiveNegationQuantity] = Gram.Noun,
        [Topic.Numerals] = Gram.Noun,
        [Topic.GenitivePossession] = Gram.Noun,
        [Topic.AdjectiveAgreement] = Gram.Adjf,
        [Topic.SubjectVerb] = Gram.Verb,
        [Topic.PastGender] = Gram.Verb,
        [Topic.Kotoryj] = Gram.Adjf,
        [Topic.DativeExperiencer] = Gram.Nominal,
        [Topic.HaveConstruction] = Gram.Nominal,
        [Topic.InstrumentalPredicate] = Gram.Noun,
        [Topic.TimeExpressions] = Gram.Noun,
        [Topic.NounNumber] = Gram.Noun,
        [Topic.VerbForm] = Gram.Infn,
    };

    /// <summary>Only these rule out the other number of a noun; otherwise the sentence may mean either.</summary>
    private static readonly string[] FixNumber = [Topic.AdjectiveAgreement, Topic.SubjectVerb, Topic.Numerals];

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
        bool isForm = reading is { } meant && (FormTopics.Covers(topic) || IsAnotherForm(meant, wrong));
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

        bool IsRefusedForTopic(string other) =>
            sentence.FindingsWith(place, other).Any(found => Covers(found, place) && found.Topics.Contains(topic));

        if (FormTopics.Covers(topic))
        {
            bool shows = !reading.Has(Gram.Proper) && FormTopics.Shows(topic, reading);
            return shows ? FormGap(sentence, place, reading, topic) : null;
        }

        if (InContext.TryGetValue(topic, out var kinds))
        {
            bool shows = reading.Has(kinds) && Spellings(Rivals(reading)).Any(IsRefusedForTopic);
            return shows ? FormGap(sentence, place, reading, topic) : null;
        }

        var lures = checker.Resources.Lures.For(topic, Letters.Normalize(place.In(sentence.Text)), reading);
        return lures.FirstOrDefault(IsRefusedForTopic) is { } lure
            ? ChoiceGap(sentence, place, reading, lure, topic)
            : null;
    }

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

    private static IEnumerable<string> Spellings(IEnumerable<Parse> forms) =>
        forms.Select(form => form.Word).DistinctBy(Letters.Fold);

    private static bool Differ(Parse first, Parse second, Gram category) =>
        (first.Grams & category) != (second.Grams & category);

    /// <summary>What the cue must add to the lemma, perhaps nothing; null when even that leaves two answers.</summary>
    private static Gram? HintFor(RightSentence sentence, Token place, Parse meant)
    {
        const Gram Time = Gram.Tense | Gram.Impr;
        var hint = meant.Has(Gram.Verb) ? meant.Grams & Time : Gram.None;
        var rivals = Rivals(meant).Where(form => hint == Gram.None || !Differ(form, meant, Time)).ToList();
        if (meant.Has(Gram.Noun))
        {
            var ofOtherNumber = rivals.FindAll(form => Differ(form, meant, Gram.Number));
            bool FixesNumber(string other) =>
                sentence.FindingsWith(place, other).Any(found => found.Topics.Intersect(FixNumber).Any());
            if (!Spellings(ofOtherNumber.Where(form => !Differ(form, meant, Gram.Case))).All(FixesNumber))
            {
                hint = meant.Grams & Gram.Number;
            }

            // With the number settled either way, what is left to rule out is the other cases.
            rivals.RemoveAll(form => hint != Gram.None && ofOtherNumber.Contains(form));
        }

        return Spellings(rivals).All(other => sentence.FindingsWith(place, other).Count > 0) ? hint : null;
    }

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
            name = FormNames.Of(meant.Grams);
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
        string lemma = meant.Has(Gram.Proper) ? Capitals.Copy(answer, meant.Lemma) : meant.Lemma;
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
        string cue = byLetters ? Exercise.LetterCue(right, other) : Exercise.ChoiceCue(right, other);
        return new Exercise(topic, sentence.WithGap(place), reading?.Lemma ?? right, answer, cue);
    }
}
