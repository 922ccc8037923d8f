using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Words;

internal static class WordCommands
{
    public static readonly ToolCommand[] All =
    [
        new("misrules", "Indexes the changes that the misrules make.", job => MisruleIndexing.Run(job.Resources))
        {
            Writes = ["misrules"],
            Reads = ["lexicon", "paradigms", "frequencies"],
        },
        new("registers", "Counts everyday words, learners' words and pairs of words.", job =>
            RegisterCounts.Run(job.Resources, job.Data)
        )
        {
            Writes = ["registers"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["train", "rlc-sentences", "native"],
        },
        new("words", "Trains the channels, the rates of the misrules and the ranker.", job =>
            WordModelTraining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["words", "rates"],
            Reads =
            [
                "lexicon",
                "paradigms",
                "frequencies",
                "attested",
                "segmenter",
                "roots",
                "affixes",
                "misrules",
                "registers",
            ],
            Data = ["train", "rlc-sentences", "native"],
        },
        new("evaluate-paper", "Runs the two tests of the Morphchecker paper.", job =>
            PaperTests.Run(job.Resources, job.Data, job.Dictionaries)
        ),
        new("evaluate-words", "Scores word correction without each source of candidates in turn.", job =>
            WordEvaluation.Sources(job.Resources, job.Data)
        ),
    ];
}
