using System.Text;

namespace Morphchecker.Formats.Reports;

/// <summary>The changed lines of a file, in the form that patch reads.</summary>
/// <remarks>Corrections never add or remove a line, so lines are simply paired.</remarks>
internal sealed class UnifiedDiff(TextWriter writer, string name)
{
    private readonly StringBuilder before = new();
    private readonly StringBuilder after = new();
    private long line;
    private bool started;

    public void Add(string source, string corrected)
    {
        string[] old = source.Split('\n'),
            changed = corrected.Split('\n');
        for (int i = 0; i < old.Length; i++)
        {
            before.Append(old[i]);
            after.Append(changed[i]);
            if (i < old.Length - 1)
            {
                EndLine("\n");
            }
        }
    }

    public void Finish() => EndLine("\n\\ No newline at end of file\n");

    private void EndLine(string end)
    {
        line++;
        if (!before.Equals(after))
        {
            writer.Write(
                $"{(started ? "" : $"--- {name}\n+++ {name}\n")}@@ -{line} +{line} @@\n-{before}{end}+{after}{end}"
            );
            started = true;
        }

        before.Clear();
        after.Clear();
    }
}
