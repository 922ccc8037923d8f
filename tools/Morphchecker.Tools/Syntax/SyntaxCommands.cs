using Morphchecker.Tools.Grammar;
using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Syntax;

internal static class SyntaxCommands
{
    public static readonly ToolCommand[] All =
    [
        new("tagger", "Trains the tagger on the treebanks.", job => TaggerTraining.Run(job.Resources, job.Data))
        {
            Writes = ["tagger"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["treebanks"],
        },
        new("government", "Mines government chains from tagged native text.", job =>
            GovernmentMining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["government"],
            Reads = ["lexicon", "paradigms", "frequencies", "tagger"],
            Data = ["native"],
        },
        new("errors", "Trains the error model on native text with artificial errors.", job =>
            ErrorModelTraining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["errors"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["native", "train"],
        },
        new("evaluate-tagger", "Scores the tagger on the test parts of the treebanks.", job =>
            TaggerTraining.Evaluate(job.Resources, job.Data)
        ),
    ];
}
