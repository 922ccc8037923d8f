namespace Morphchecker.Morphemes;

/// <summary>A dictionary of roots: the built-in one, or Kuznetsova's.</summary>
internal interface IRootInventory
{
    /// <summary>The headwords that have this root; none when it is no root.</summary>
    IEnumerable<string> WordsWith(string root);

    bool AreAllomorphs(string first, string second);
}
