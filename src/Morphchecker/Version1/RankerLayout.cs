namespace Morphchecker.Version1;

/// <summary>What the ranker in a words.bin of version 1 reads. That file does not say.</summary>
internal static class RankerLayout
{
    /// <summary>It has weights for this many of a candidate's first patterns.</summary>
    public const int Patterns = 19;

    private const string Names = """
        source.speller source.reconstruction source.typo-and-ending source.misrule source.rederivation source.sound
        source.spacing fault.hard-soft fault.gender fault.part-of-speech fault.pseudo-affix fault.stem-alternation
        fault.stem-variant fault.other-inflection fault.suffix-omission fault.suffix-insertion
        fault.suffix-substitution fault.prefix-omission fault.prefix-insertion fault.prefix-substitution
        fault.root-alternation fault.vowel fault.after-hushing fault.voicing fault.doubling fault.sign fault.spacing
        fault.letters cost.rewrites cost.letters cost.slip cost.word cost.lemma cost.lead-over-rival cost.best
        letters.rewrites-seen letters.one-edit letters.two-edits letters.many-edits letters.several-places
        letters.share-edited letters.length letters.growth letters.other-first letters.other-last
        letters.shared-start letters.shared-end ending.misfit ending.same-stem ending.far-stem word.attested
        word.name-with-capital word.name-without-capital word.two word.hyphen-changed word.clitic word.verb
        word.noun word.modifier word.rare-form word.variant word.reflexive-changed letters.same-syllables
        letters.same-consonants word.everyday word.learners word.learners-lemma cost.none cost.lemma-and-affix
        letters.unshared ending.fits-inflection ending.misfits-inflection ending.first-guess ending.guessed
        ending.guessed-inflection ending.unguessed-inflection ending.other-root letters.by-ear cost.cell
        cost.lemma-and-cell
        """;

    public static string[] Features() => Names.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}
