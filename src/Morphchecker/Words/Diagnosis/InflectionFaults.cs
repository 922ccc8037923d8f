using Morphchecker.Lexicon;
using Morphchecker.Morphemes;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Words.Diagnosis;

/// <summary>Errors of inflection: the right stem with an ending that is not its own, or another stem of the same lexeme.</summary>
internal sealed class InflectionFaults(Resources resources) : IResource<InflectionFaults>
{
    /// <summary>The cost up to which an affix counts as standing for a cell.</summary>
    public const float Fits = 7;

    public static InflectionFaults Load(Resources resources) => new(resources);

    public Fault? Find(string typed, Parse right, List<Tail> tails)
    {
        if (right.Lexeme.FormCount == 1)
        {
            return null;
        }

        var parts = resources.Endings.Split(right);
        Fault? found = null;
        foreach (var tail in tails)
        {
            var stem = typed.AsSpan(..^tail.Length);

            // The plural of брат and дерево has a stem of its own.
            if (
                right.Has(Gram.Plur)
                && parts.Stem.EndsWith('ь')
                && stem.SequenceEqual(parts.Stem.AsSpan(..^1))
                && right.Has(Gram.Noun)
                && !right.Lemma.Contains('ь')
                && resources.AffixTable.Cost(tail.Row, right.Cell) < Fits
            )
            {
                return new Fault(FaultKind.StemVariant, right, 0, stem.ToString(), parts.Stem);
            }

            if (
                stem.SequenceEqual(parts.Stem)
                || (
                    parts.Stem.EndsWith('ь')
                    && stem.SequenceEqual(parts.Stem.AsSpan(..^1))
                    && typed[^tail.Length..] != parts.Tail
                )
            )
            {
                string ending = typed[^tail.Length..];
                return OfEnding(ending, tail, parts.Tail, right) is { } kind
                    ? new Fault(kind, right, stem.Length, ending, parts.Tail)
                    : found;
            }

            if (
                found is null
                && resources.AffixTable.Cost(tail.Row, right.Cell) < Fits
                && OfStem(stem, parts.Stem, right, typed.AsSpan(^tail.Length).SequenceEqual(parts.Tail)) is { } other
            )
            {
                found = new Fault(other, right, 0, stem.ToString(), parts.Stem);
            }
        }

        return found;
    }

    private FaultKind? OfEnding(string typed, Tail tail, string right, Parse reading)
    {
        var table = resources.AffixTable;
        if (AreHardAndSoft(typed, right))
        {
            return FaultKind.HardSoft;
        }

        if (table.RealAffixes.Find(typed) == 0)
        {
            return table.Cost(tail.Row, reading.Cell) < Fits ? FaultKind.PseudoAffix : null;
        }

        // A missing last letter is a slip of the pen unless the zero ending can mean this form.
        var own = reading.Grams & (Gram.Case | Gram.Number);
        if (
            reading.Has(Gram.Noun)
            && table.Marks(tail.Row, Gram.Noun, own)
            && (typed.Length > 0 || (reading.Has(Gram.Gent) && reading.Has(Gram.Plur)) || reading.Has(Gram.Nomn))
        )
        {
            return FaultKind.Gender;
        }

        if (
            own.Has(Gram.Case)
            && typed.Length > 0
            && table.Marks(tail.Row, reading.Has(Gram.Noun) ? Gram.Adjf : Gram.Noun, own)
            && !table.Marks(tail.Row, reading.Grams & Gram.PartOfSpeech, own)
        )
        {
            return FaultKind.PartOfSpeech;
        }

        bool sameClass = table.Marks(
            tail.Row,
            reading.Has(Gram.Verbal) ? Gram.Verbal
                : reading.Has(Gram.Adjectival) ? Gram.Adjectival
                : Gram.Noun | Gram.Adjf
        );
        return
            typed.Length > 0
            && (
                table.Cost(tail.Row, reading.Cell) < Fits
                || (sameClass && !right.StartsWith(typed, StringComparison.Ordinal))
            )
            ? FaultKind.OtherInflection
            : null;
    }

    private static bool AreHardAndSoft(string a, string b) =>
        (a, b) switch
        {
            ("ов", "ей") or ("ей", "ов") => true,
            ([var x, .. var first], [var y, .. var second]) => first == second
                && (Math.Min(x, y), Math.Max(x, y)) is ('е', 'о') or ('а', 'я') or ('у', 'ю') or ('и', 'ы'),
            _ => false,
        };

    private FaultKind? OfStem(ReadOnlySpan<char> typed, string stem, Parse right, bool sameEnding)
    {
        if (typed.TrimEnd('ь').SequenceEqual(stem.AsSpan().TrimEnd('ь')) || typed.Length < 2)
        {
            return null;
        }

        // Conjugation changes a consonant before the theme vowel as well as before the ending: встрет|а for встреч|а.
        var (start, end) = EditDistance.Shared(typed, stem);
        bool alternates =
            start > 0
            && (right.Has(Gram.Verbal) ? end <= 1 : end == 0)
            && Alternations.AreConsonants(typed[..^end], stem.AsSpan(..^end));
        bool fleeting =
            start > 0
            && end is 1 or 2
            && Alternations.IsFleetingVowel(typed[start..^end], stem.AsSpan(start..^end))
            && !Letters.HasVowel(stem.AsSpan(^end));

        // After a hushing consonant or ц the suffix -ова- is spelled -ева-.
        if (
            IsStemOf(typed, right)
            || (right.Has(Gram.Verb) && typed.EndsWith("ова") && IsStemOf(string.Concat(typed[..^3], "ева"), right))
        )
        {
            return alternates || fleeting || (end > 0 && typed.Length == stem.Length)
                ? FaultKind.StemAlternation
                : FaultKind.StemVariant;
        }

        // A theme vowel from another class of verbs, on any stem of this one: трат|а|ю for трач|у.
        bool theme =
            right.Has(Gram.Verb)
            && !sameEnding
            && typed[^1] is 'а' or 'я' or 'е' or 'у'
            && (typed[..^1].SequenceEqual(stem) || IsStemOf(typed[..^1], right));
        return alternates && right.Has(Gram.Verbal) ? FaultKind.StemAlternation
            : theme ? FaultKind.StemVariant
            : null;
    }

    private bool IsStemOf(ReadOnlySpan<char> stem, Parse reading)
    {
        var tables = resources.Paradigms;
        string shared = Letters.Fold(reading.Lexeme.Stem);
        if (!stem.StartsWith(shared))
        {
            return false;
        }

        var rest = stem[shared.Length..];
        var forms = tables.Forms[reading.Lexeme.Paradigm];
        for (int form = 0; form < forms.Length; form++)
        {
            var suffix = tables.Suffixes[forms[form].Suffix];
            if (
                suffix.Length >= rest.Length
                && suffix.Length <= rest.Length + 4
                && (rest.IsEmpty || suffix[0] == rest[0] || suffix[0] == 'ё')
                && !tables
                    .TagGrams[forms[form].Tag]
                    .Has(Gram.Prtf | Gram.Grnd | Gram.Comp | Gram.Supr | Gram.Substandard)
                && stem.SequenceEqual(resources.Endings.Split(reading.Lexeme[form]).Stem)
            )
            {
                return true;
            }
        }

        return false;
    }
}

internal static class InflectionFaultsResource
{
    extension(Resources resources)
    {
        public InflectionFaults InflectionFaults => resources.Get<InflectionFaults>();
    }
}
