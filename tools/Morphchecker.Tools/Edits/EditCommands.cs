using Morphchecker.Tools.Pipeline;

namespace Morphchecker.Tools.Edits;

internal static class EditCommands
{
    public static readonly ToolCommand[] All =
    [
        new("evaluate-edits", "Compares the classifier's rules with the paper's, and scores the aspect pairs.", job =>
            EditEvaluation.Run(job.Resources, job.Data)
        ),
    ];
}
