using Morphchecker.Storage;

namespace Morphchecker.Tools.Pipeline;

/// <summary>Brings every resource up to date, each after those that it reads.</summary>
/// <param name="commands">Those that write nothing are left out.</param>
/// <param name="job">Its folder holds the resources and their stamps.</param>
internal sealed class Build(IEnumerable<ToolCommand> commands, Job job)
{
    private readonly List<ToolCommand> steps = InOrder([.. commands.Where(command => command.Writes.Length > 0)]);
    private readonly Stamps stamps = new(job);

    /// <summary>The steps that would run, if each of them changed what it writes.</summary>
    public IEnumerable<ToolCommand> Due()
    {
        HashSet<string> changing = [];
        foreach (var step in steps.Where(step => changing.Overlaps(step.Reads) || !stamps.IsCurrent(step)))
        {
            changing.UnionWith(step.Writes);
            yield return step;
        }
    }

    public void Run()
    {
        foreach (var step in steps)
        {
            if (stamps.IsCurrent(step))
            {
                Log.Line($"{step.Name}: up to date");
                continue;
            }

            // A new owner, since the last one may hold models that have been rewritten since.
            Log.Line($"{step.Name}: {step.Description}");
            step.Run(job with { Resources = new Resources(job.Resources.Folder) });
            stamps.Record(step);
        }
    }

    /// <summary>Takes the files that are there for up to date, as after running their commands one by one.</summary>
    public void Touch() => steps.ForEach(stamps.Record);

    private static List<ToolCommand> InOrder(List<ToolCommand> waiting)
    {
        List<ToolCommand> ordered = [];
        while (waiting.Count > 0)
        {
            var next = waiting.Find(step =>
                !waiting.Exists(other => other != step && other.Writes.Intersect(step.Reads).Any())
            )
                ?? throw new InvalidDataException(
                    $"these steps wait for each other: {string.Join(", ", waiting.Select(step => step.Name))}"
                );
            waiting.Remove(next);
            ordered.Add(next);
        }

        return ordered;
    }
}
