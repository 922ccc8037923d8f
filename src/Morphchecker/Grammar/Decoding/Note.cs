using Morphchecker.Grammar.Judging;

namespace Morphchecker.Grammar.Decoding;

/// <summary>A finding in the making. Its places are those of the text that the user wrote.</summary>
internal sealed class Note(Sentence sentence, int at, Evidence? evidence)
{
    /// <summary>As it stood when the note was made.</summary>
    public Sentence Sentence => sentence;

    /// <summary>The index of the word that it is about.</summary>
    public int At => at;

    /// <summary>Null for a non-word with no correction.</summary>
    public Evidence? Evidence => evidence;

    public Splice? Cause { get; init; }

    /// <summary>The other repairs of the same place, the likeliest first.</summary>
    public List<(Evidence Evidence, List<Splice> Splices)> Others { get; init; } = [];

    public bool IsNonWord => Evidence is null || Evidence is { Matter: Matter.NonWord, Main.Kind: ChangeKind.Replace };
}

/// <summary>A stretch of the user's text, with the note that changes it.</summary>
internal sealed record Piece(Splice Splice, Note Note)
{
    /// <summary>A later note that changed the same stretch again.</summary>
    public Note? Sequel { get; init; }

    public bool IsApplied { get; init; }
}
