namespace Morphchecker.Words.Sources;

/// <summary>
/// One way to think of words that a misspelling could stand for. A source proposes; the ranker decides.
/// </summary>
internal interface ICandidateSource
{
    /// <summary>The marks that its candidates get.</summary>
    Origin Origin { get; }

    void Propose(Misspelling word);
}
