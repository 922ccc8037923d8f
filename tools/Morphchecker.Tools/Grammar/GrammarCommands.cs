using Morphchecker.Tools.Data;
using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Grammar;

internal static class GrammarCommands
{
    public static readonly ToolCommand[] All =
    [
        new("ngrams", "Builds the word and tag language models.", job =>
            LanguageModelTraining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["ngrams"],
            Revision = 2,
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["native"],
        },
        new("phrases", "Mines phrase rewrites from the learner corpus.", job =>
            PhraseMining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["phrases"],
            Revision = 2,
            Reads = ["lexicon", "paradigms", "frequencies"],
            Data = ["train/rlc-edits.tsv"],
        },
        new("judge", "Trains the judge of proposals in context.", job => JudgeTraining.Run(job.Resources, job.Data))
        {
            Writes = ["judge"],
            Revision = 3,
            Reads =
            [
                "lexicon",
                "paradigms",
                "frequencies",
                "words",
                "ngrams",
                "errors",
                "phrases",
                "parser",
                "government",
            ],
            Data = ["train", "rlc-sentences/train.m2", "native"],
        },
        new("try-rules", "Prints what the rules alone propose for each line of standard input.", job =>
            RuleTrial.Run(job.Resources)
        ),
        new("try-judge", "Prints the judge's verdict on each proposal for the lines of standard input.", job =>
            RuleEvaluation.Explain(job.Resources)
        ),
        new("evaluate-rules", "Gives each rule's firing rate on native text and its precision on learners'.", job =>
            RuleEvaluation.Table(job.Resources, job.Data)
        ),
        new("held-out", "Prints the native text that is left out of all training.", job =>
            new NativeCorpus(job.Data).HeldOut(job.Resources).ForEach(line => Console.WriteLine(line.Text))
        ),
        new("evaluate-ngrams", "Gives the perplexity of held-out native text.", job =>
            LanguageModelTraining.Evaluate(job.Resources, job.Data)
        ),
        new("evaluate-context", "Scores correction in context by level, rule and error type.", job =>
            ContextEvaluation.Levels(job.Resources, job.Data)
        ),
        new("evaluate-components", "Scores correction in context without each component in turn.", job =>
            ContextEvaluation.Components(job.Resources, job.Data)
        ),
    ];
}
