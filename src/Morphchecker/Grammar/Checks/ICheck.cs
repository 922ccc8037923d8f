using Morphchecker.Grammar.Models;
using Morphchecker.Syntax;

namespace Morphchecker.Grammar.Checks;

/// <summary>
/// Proposes what a model or a word list finds likelier than what was typed. It knows no reason, and claims none.
/// </summary>
internal interface ICheck
{
    /// <summary>Adds to the sentence's evidence what it has for one word.</summary>
    void Propose(Sentence sentence, Word word, ItemOdds odds);
}
