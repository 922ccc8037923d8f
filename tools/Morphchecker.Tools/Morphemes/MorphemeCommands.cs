using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Morphemes;

internal static class MorphemeCommands
{
    public static readonly ToolCommand[] All =
    [
        new("segmenter", "Trains the morpheme segmenter.", job => SegmenterTraining.Run(job.Resources, job.Data))
        {
            Writes = ["segmenter"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["train/segments.tsv"],
            Revision = 2,
        },
        new("roots", "Segments the lexicon into the built-in roots and allomorphs.", job =>
            RootCompiler.Run(job.Resources)
        )
        {
            Writes = ["roots"],
            Reads = ["lexicon", "paradigms", "frequencies", "segmenter"],
        },
        new("affixes", "Compiles the table of affixes and their grammemes.", job =>
            AffixCompiler.Run(job.Resources, job.Data, job.Dictionaries)
        )
        {
            Writes = ["affixes"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["hunspell"],
        },
        new("evaluate-segmenter", "Scores the segmenter on the development words.", job =>
            SegmenterTraining.Evaluate(job.Resources, job.Data)
        ),
        new("evaluate-roots", "Compares the built-in roots with Kuznetsova's.", job =>
            RootCompiler.Evaluate(job.Resources, job.Data)
        ),
    ];
}
