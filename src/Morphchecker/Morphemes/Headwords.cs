using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>The words that the network must cut, and the way from their morphs to those of one form.</summary>
internal sealed record Headword(string[] Words, Func<Func<string, Morph[]>, Morph[]> Carry);

/// <summary>Finds the dictionary word whose cut a form shares, also when the form has a wrong ending.</summary>
internal sealed class Headwords(Resources resources)
{
    private const int ShortestStem = 3;

    /// <summary>A form this much commoner than the headword that it spells is read as the form: стали, мыла.</summary>
    private const float FarCommoner = 4;

    private static readonly string[] AdjectiveHeads = ["ый", "ий", "ой"];
    private static readonly string[] NounHeads = ["а", "", "я", "о", "е", "ь"];

    // No headword ends so, save by chance.
    private static readonly string[] AdjectiveEndings = "ого его ому ему ыми ими ую юю ых их ым ые ая ое".Split(' ');
    private static readonly string[] NounEndings = "ами ями ах ях ам ям ов ев ой ом".Split(' ');

    public Headword Of(string word)
    {
        var readings = resources.Dictionary.Analyze(word);
        return (readings.Length > 0 ? OfForm(word, Choose(readings)) : OfUnknown(word)) ?? Itself(word);
    }

    private static Headword Itself(string word) => new([word], cut => cut(word));

    private static bool IsHeadword(Parse reading) =>
        reading.Form == reading.Lexeme.Lemma.Form
        || reading.Has(Gram.Advb)
        || (reading.Has(Gram.Prtf) && reading.Has(Gram.Masc) && reading.Has(Gram.Nomn));

    // The morphs of the first letters of a word.
    private static List<Morph> Start(IEnumerable<Morph> morphs, int length)
    {
        var start = new List<Morph>();
        foreach (var morph in morphs.TakeWhile(_ => length > 0))
        {
            start.Add(morph with { Text = morph.Text[..Math.Min(length, morph.Text.Length)] });
            length -= morph.Text.Length;
        }

        return start;
    }

    private static Headword WithEnding(Headword head, string word, int stem, int postfix = 0) =>
        head with
        {
            Carry = cut =>
            {
                var morphs = Start(head.Carry(cut), stem);
                morphs.Add(new Morph(word[stem..^postfix], MorphType.Ending));
                morphs.Add(new Morph(word[^postfix..], MorphType.Postfix));
                return [.. morphs.Where(morph => morph.Text.Length > 0)];
            },
        };

    private Parse Choose(Parse[] readings)
    {
        float Cost(Parse reading) => resources.Frequencies.LemmaCost(reading.Lemma);
        var common = Array.FindAll(readings, reading => !reading.Has(Gram.Proper | Gram.Abbr));
        var likeliest = common is [var first, ..] ? first : readings[0];
        int head = Array.FindIndex(common, IsHeadword);
        bool usedAsForm =
            head > 0
            && resources.Frequencies.Of(likeliest.Word).IsAttested
            && Cost(common[head]) > Cost(likeliest) + FarCommoner
            && !common[head].Has(Gram.Advb);
        return head < 0 || usedAsForm ? likeliest : common[head];
    }

    private Headword? OfForm(string word, Parse form)
    {
        if (form.Has(Gram.Prtf | Gram.Prts))
        {
            return OfParticiple(word, form);
        }

        if (
            form.Has(Gram.Supr | Gram.Anum)
            && form.Has(Gram.Adjf)
            && !form.Lexeme.Lemma.Has(form.Grams & (Gram.Supr | Gram.Anum))
        )
        {
            return OfFirstWithStem(word, form);
        }

        if (
            IsHeadword(form)
            || form.Has(Gram.Fixd)
            || word.Contains('-')
                && !word.StartsWith(Letters.Fold(form.Lemma).Split('-')[0] + "-", StringComparison.Ordinal)
        )
        {
            return null;
        }

        string lemma = Letters.Fold(form.Lemma);
        if (resources.Projection.Reaches(form))
        {
            return new Headword([lemma], cut => [.. resources.Projection.ToForm(cut(lemma), form)!.Select(Folded)]);
        }

        return OfFirstWithStem(word, form);
    }

    // Another stem altogether (люд-и, нов-ейш-ий, сот-ый) is cut once, in the first form that has it.
    private Headword? OfFirstWithStem(string word, Parse form)
    {
        var (stem, _, postfix) = resources.Endings.Split(form);
        string first = Letters.Fold(form.Lexeme.Forms.First(other => resources.Endings.Split(other).Stem == stem).Word);
        return first == word || stem.Length == 0 || !form.Has(Gram.Case)
            ? null
            : WithEnding(Itself(first), word, stem.Length, postfix.Length);
    }

    private static Morph Folded(Morph morph) => morph with { Text = Letters.Fold(morph.Text) };

    // Participles are headwords in morpheme dictionaries, and forms of verbs in the lexicon.
    private static Headword? OfParticiple(string word, Parse form)
    {
        const Gram Kind = Gram.Tense | Gram.Pssv;
        int postfix = word is [.., 'с', 'я'] ? 2 : 0;
        int stem =
            word.Length
            - postfix
            - Endings.Longest(
                word.AsSpan(..^postfix),
                form.Has(Gram.Prtf) ? Endings.Adjective : ["а", "о", "ы"],
                word.Length
            );
        var heads =
            from other in form.Lexeme.Forms
            where other.Has(Gram.Prtf) && IsHeadword(other) && (other.Grams & Kind) == (form.Grams & Kind)
            let head = Letters.Fold(other.Word)
            where head.AsSpan().StartsWith(word.AsSpan(0, stem))
            select head;
        var shared = heads.FirstOrDefault() is { } found ? SharingRoot(found, Letters.Fold(form.Lemma)) : null;
        return shared is null || IsHeadword(form) ? shared : WithEnding(shared, word, stem, postfix);
    }

    // The participle takes its prefixes and root from the verb, where it spells them alike.
    private static Headword SharingRoot(string participle, string verb) =>
        new([participle, verb], cut => ShareRoot(cut(participle), cut(verb)));

    private static Morph[] ShareRoot(Morph[] own, Morph[] verb)
    {
        var start = verb[..(Array.FindLastIndex(verb, morph => morph.Type == MorphType.Root) + 1)];
        string letters = Spelling(start);
        var replaced = own[..Start(own, letters.Length).Count];
        var rest = own[replaced.Length..];
        if (!Spelling(own).StartsWith(letters, StringComparison.Ordinal) || rest.Any(m => m.Type == MorphType.Root))
        {
            return own;
        }

        // What its own root had beyond the verb's is the verb's suffix (уч-и-вший), or else part of the stem (плет-).
        string beyond = Spelling(replaced)[letters.Length..];
        return beyond.Length == 0 ? [.. start, .. rest]
            : verb.ElementAtOrDefault(start.Length).Text == beyond ? [.. start, verb[start.Length], .. rest]
            : own;
    }

    private static string Spelling(Morph[] morphs) => string.Concat(morphs.Select(morph => morph.Text));

    private Headword? OfUnknown(string word)
    {
        int adjectival = Endings.Longest(word, AdjectiveEndings, word.Length - ShortestStem);
        int ending = Math.Max(adjectival, Endings.Longest(word, NounEndings, word.Length - ShortestStem));
        if (ending == 0)
        {
            return null;
        }

        string stem = word[..^ending];
        string[] heads = adjectival > 0 ? [.. AdjectiveHeads, .. NounHeads] : [.. NounHeads, .. AdjectiveHeads];
        foreach (string head in heads.Select(own => stem + own))
        {
            var readings = resources.Dictionary.Analyze(head);
            if (
                readings.Any(reading =>
                    IsHeadword(reading)
                    && reading.Has(Gram.Noun | Gram.Modifier)
                    && !reading.Has(Gram.Proper | Gram.Fixd)
                )
            )
            {
                return WithEnding(Of(head), word, stem.Length);
            }
        }

        // A new adjective is cut in its dictionary form too.
        bool soft = stem[^1] is 'к' or 'г' or 'х' or 'ж' or 'ш' or 'ч' or 'щ' || word[^ending] is 'е' or 'и' or 'ю';
        return adjectival > 1 && word[^ending..] is not ("ая" or "ое" or "их")
            ? WithEnding(Itself(stem + (soft ? "ий" : "ый")), word, stem.Length)
            : null;
    }
}
