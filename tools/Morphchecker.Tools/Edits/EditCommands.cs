using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Edits;

internal static class EditCommands
{
    public static readonly ToolCommand[] All =
    [
        new("labels", "Learns which tags the annotators of the learner corpus prefer.", job =>
            RlcHabitTraining.Run(job.Resources, job.Data)
        )
        {
            Writes = ["labels"],
            Reads = ["lexicon", "paradigms", "frequencies", "attested", "roots", "affixes", "words", "parser"],
            Data = [RlcHabitTraining.Edits],
        },
        new("evaluate-edits", "Compares the classifier's rules with the paper's, and scores the aspect pairs.", job =>
            EditEvaluation.Run(job.Resources, job.Data)
        ),
    ];
}
