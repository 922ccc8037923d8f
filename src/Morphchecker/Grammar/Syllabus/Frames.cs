using Morphchecker.Lexicon;
using Morphchecker.Storage;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Syllabus;

/// <summary>Whom or what a frame holds for.</summary>
internal enum Filler : byte
{
    Any,
    Who,
    What,
}

/// <summary>A case, with or without a preposition, that a word governs.</summary>
/// <param name="Preposition">Empty for a bare case.</param>
/// <param name="Case">One case; all of them in a slip that names none.</param>
/// <param name="Filler">Whom or what it holds for.</param>
internal sealed record Slot(string Preposition, Gram Case, Filler Filler)
{
    /// <summary>For a slip, the frame that was meant, if the table names it.</summary>
    public Slot? Meant { get; init; }

    /// <summary>The question that a course teaches it by: кому, о чём.</summary>
    public string Question(bool living) =>
        (
            Prepositions.Before(Preposition, "кем")
            + " "
            + Case switch
            {
                Gram.Gent => living ? "кого" : "чего",
                Gram.Datv => living ? "кому" : "чему",
                Gram.Accs => living ? "кого" : "что",
                Gram.Ablt => living ? "кем" : "чем",
                _ => living ? "ком" : "чём",
            }
        ).Trim();

    /// <summary>A pronoun of the third person may stand for a thing too, though hardly for a tool.</summary>
    public bool Suits(Word noun) =>
        Filler == Filler.Any
        || noun.IsLiving == (Filler == Filler.Who)
        || noun.Is(Gram.Per3) && !(Case == Gram.Ablt && Preposition == "" && noun.Form == "ей")
        || noun.Is(Gram.Adjf);

    public bool Holds(NounPhrase phrase) =>
        Preposition == phrase.Plain && Suits(phrase.Noun) && (phrase.CanBe(Case) || phrase.Numeral is not null);
}

/// <summary>What a word governs by frames.txt.</summary>
/// <param name="Taught">The frames that a repair may choose, the likeliest first.</param>
/// <param name="Right">Those, and the others that are right.</param>
/// <param name="Slips">The prepositions that learners put in their place.</param>
internal sealed record Frames(Slot[] Taught, Slot[] Right, Slot[] Slips)
{
    private static readonly Dictionary<string, Frames> Table = Read();

    public static IEnumerable<string> Lemmas => Table.Keys;

    public static Frames? Of(Word? word) => word is null ? null : Table.GetValueOrDefault(word.Lemma);

    /// <summary>The cases that the word takes with a preposition.</summary>
    public Gram Cases(string preposition)
    {
        var cases = Gram.None;
        foreach (var slot in Right)
        {
            cases |= slot.Preposition == preposition ? slot.Case : Gram.None;
        }

        return cases;
    }

    public bool Allows(NounPhrase phrase)
    {
        foreach (var slot in Right)
        {
            if (slot.Holds(phrase))
            {
                return true;
            }
        }

        return false;
    }

    public Slot? SlipIn(NounPhrase phrase)
    {
        foreach (var slot in Slips)
        {
            // The noun may already be in the case that the right preposition takes: женился с Анне.
            if (
                slot.Holds(phrase)
                || slot.Preposition == phrase.Plain
                    && slot.Suits(phrase.Noun)
                    && !phrase.CanBe(Prepositions.Cases(phrase.Plain))
            )
            {
                return slot;
            }
        }

        return null;
    }

    /// <summary>The first frame that suits a noun and that no other phrase beside the governor fills.</summary>
    public Slot? Vacant(Word governor, Word noun) =>
        Array.Find(Taught, slot =>
            slot.Suits(noun)
            && !governor.Near(other =>
                other != noun
                && Fills(slot, other)
                && !(slot.Preposition == "" && other.Head is { } head && head != governor && head.Is(Gram.Infn))
            )
        );

    private static bool Fills(Slot slot, Word word) =>
        NounPhrase.Of(word) is { } phrase
        && slot.Holds(phrase)
        && !word.IsSpan
        && !word.FollowsNoun
        && !word.Is(Relation.Subject)
        && !(word.Is(Gram.Ablt) && word.IsTime);

    private static Dictionary<string, Frames> Read()
    {
        var table = new Dictionary<string, Frames>();
        foreach (string[] sides in Tables.Lines("frames").Select(line => line.Split(" = ")))
        {
            string[] entries = sides[1].Split(' ');
            var frames = new Frames(
                [.. entries.Where(entry => entry[0] is not ('~' or '!')).Select(ReadSlot)],
                [.. entries.Where(entry => entry[0] != '!').Select(ReadSlot)],
                [.. entries.Where(entry => entry[0] == '!').Select(ReadSlot)]
            );
            Array.ForEach(sides[0].Split(' '), lemma => table.Add(lemma, frames));
        }

        return table;
    }

    private static Slot ReadSlot(string entry)
    {
        string[] sides = entry.TrimStart('~', '!').Split('>');
        string[] parts = sides[0].Split('+', ':');
        var cases = parts.Select(ReadCase).FirstOrDefault(one => one != Gram.None, Gram.Case);
        var filler = parts[^1] switch
        {
            "who" => Filler.Who,
            "what" => Filler.What,
            _ => Filler.Any,
        };
        string preposition = ReadCase(parts[0]) == Gram.None ? parts[0] : "";
        return new Slot(preposition, cases, filler) { Meant = sides is [_, var meant] ? ReadSlot(meant) : null };
    }

    private static Gram ReadCase(string name) =>
        name switch
        {
            "gen" => Gram.Gent,
            "dat" => Gram.Datv,
            "acc" => Gram.Accs,
            "ins" => Gram.Ablt,
            "loc" => Gram.Loct,
            _ => Gram.None,
        };
}
