namespace Morphchecker;

/// <summary>Whether a learner should use a form, and if not, why.</summary>
public enum FormUse
{
    /// <summary>The form to learn.</summary>
    Usual,

    /// <summary>A bookish, old or optional form beside the usual one: водою, сыны, чаю.</summary>
    Variant,

    /// <summary>The dictionary has it, but texts seldom do: годов beside лет, пиша.</summary>
    Rare,

    /// <summary>Spoken or informal: дверьми, получше.</summary>
    Colloquial,

    /// <summary>A written abbreviation: гг.</summary>
    Abbreviation,

    /// <summary>Listed as an error: хочут.</summary>
    Wrong,
}
