using Morphchecker.Tools.Edits;
using Morphchecker.Tools.Grammar;
using Morphchecker.Tools.Lexicon;
using Morphchecker.Tools.Morphemes;
using Morphchecker.Tools.Syntax;
using Morphchecker.Tools.Words;

namespace Morphchecker.Tools.Pipeline;

internal static class ToolCommands
{
    public static readonly ToolCommand[] All =
    [
        .. LexiconCommands.All,
        .. MorphemeCommands.All,
        .. WordCommands.All,
        .. SyntaxCommands.All,
        .. GrammarCommands.All,
        .. EditCommands.All,
    ];
}
