using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>Reads the hyphenated words that the dictionary lacks, and in which both parts inflect.</summary>
internal static class HyphenatedWords
{
    private const Gram Inflecting = Gram.Noun | Gram.Numr | Gram.Adjf | Gram.Verb | Gram.Infn;

    /// <summary>The readings, or none when the first part is fixed, as in интернет-магазин.</summary>
    public static WordForm[] Read(Resources resources, string word)
    {
        if (word.Split('-') is not [var first, var second])
        {
            return [];
        }

        IEnumerable<Parse> Readings(string part) =>
            resources
                .Dictionary.Analyze(part)
                .Where(p => p.Has(Inflecting) && !p.Has(Gram.Substandard | Gram.Fixd | Gram.Abbr));
        WordForm[] pairs =
        [
            .. from head in Readings(first)
            from partner in Readings(second).Where(partner => WordForm.Agree(head, partner)).Take(1)
            select new WordForm(head, partner),
        ];

        // A first part that was typed in another form than its lemma plainly inflects.
        return pairs.Any(pair => pair.Head.Word == pair.Head.Lemma && IsFixed(resources, pair.Head)) ? [] : pairs;
    }

    // Other compounds show it: фитнес-клуба, but вагона-ресторана.
    private static bool IsFixed(Resources resources, Parse head)
    {
        if (!head.Has(Gram.Noun))
        {
            return false;
        }

        var words = resources.Frequencies.Forms;
        int inflected = head
            .Lexeme.Forms.Select(form => form.Word)
            .Distinct()
            .Where(form => form != head.Word)
            .Sum(form => words.Entries(form + "-").Count());
        int unchanged = words
            .Entries(head.Word + "-")
            .Count(entry =>
                resources.Dictionary.Analyze(entry.Key.AsSpan(head.Word.Length + 1)) is [_, ..] rest
                && rest.All(part => part.Has(Gram.Noun) && !part.Has(Gram.Nomn))
            );

        // Without them, the name of an activity (фитнес, джаз) stays fixed: nobody counts it.
        bool counted = head.Lexeme.Forms.Any(form =>
            form.Has(Gram.Plur) && resources.Frequencies.Of(form.Word).IsAttested
        );
        return unchanged > inflected || (inflected == 0 && !counted && head.Suffix.IsEmpty && !head.Has(Gram.Proper));
    }
}
