using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Words;

internal static class WordCommands
{
    public static readonly ToolCommand[] All =
    [
        new("words", "Trains the channels and the ranker of word corrections.", job =>
            WordModelTraining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["words"],
            Reads = ["lexicon", "paradigms", "frequencies", "attested", "segmenter", "roots", "affixes"],
            Data = ["train", "native"],
        },
        new("evaluate-paper", "Runs the two tests of the Morphchecker paper.", job =>
            WordEvaluation.PaperTests(job.Resources, job.Data, job.Dictionaries)
        ),
        new("evaluate-words", "Scores word correction without each source of candidates in turn.", job =>
            WordEvaluation.Sources(job.Resources, job.Data)
        ),
    ];
}
