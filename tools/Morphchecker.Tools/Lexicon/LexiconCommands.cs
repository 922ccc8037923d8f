using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Lexicon;

internal static class LexiconCommands
{
    public static readonly ToolCommand[] All =
    [
        new("lexicon", "Compiles the dictionary and counts word frequencies.", job =>
            LexiconCompiler.Run(job.Resources, job.Data, job.Dictionaries)
        )
        {
            Writes = ["lexicon", "paradigms", "frequencies"],
            Data = ["native", "treebanks"],
        },
        new("attested", "Hashes the spellings that native text attests.", job =>
            AttestedCompiler.Run(job.Resources, job.Data)
        )
        {
            Writes = ["attested"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["native"],
        },
        new("spellings", "Hashes the spellings with ё and the rare words that the dictionary lacks.", job =>
            SpellingCompiler.Run(job.Resources, job.Data, job.Dictionaries)
        )
        {
            Writes = ["spellings"],
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["native"],
        },
        new("evaluate-detector", "Counts false alarms in native text, and learners' non-words that pass.", job =>
            DetectorEvaluation.Run(job.Resources, job.Data)
        ),
        new("verify-lexicon", "Checks that no entry of the source dictionary was lost.", job =>
            LexiconCompiler.Verify(job.Resources, job.Dictionaries)
        ),
    ];
}
