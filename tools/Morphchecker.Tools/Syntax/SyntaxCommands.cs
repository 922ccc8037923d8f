using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Syntax;

internal static class SyntaxCommands
{
    public static readonly ToolCommand[] All =
    [
        new("parser", "Trains the parser and its tagger.", job => ParserTraining.Run(job.Resources, job.Data))
        {
            Writes = ["parser"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["treebanks", "native", "train", "rlc-sentences/train.m2"],
        },
        new("government", "Counts the frames of each word in parsed native text.", job =>
            GovernmentMining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["government"],
            Reads = ["lexicon", "paradigms", "frequencies", "parser"],
            Data = ["native"],
        },
        new("errors", "Trains the error model on native text with artificial errors.", job =>
            ErrorModelTraining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["errors"],
            Reads = ["lexicon", "paradigms", "frequencies", "parser"],
            Data = ["native", "train", "rlc-sentences/train.m2"],
        },
        new("evaluate-government", "Compares the mined cases with a published list of verbs.", job =>
            GovernmentEvaluation.Run(job.Resources, job.Data)
        ),
        new("evaluate-errors", "Scores the error model alone on the development sets.", job =>
            ErrorModelEvaluation.Run(job.Resources, job.Data)
        ),
        new("sample-errors", "Shows sentences as the parser and the error model meet them in training.", job =>
            ErrorModelEvaluation.Sample(job.Resources, job.Data)
        ),
        new("evaluate-parser", "Scores the parser on the test parts of the treebanks.", job =>
            ParserEvaluation.Run(job.Resources, job.Data)
        ),
    ];
}
