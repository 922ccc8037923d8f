using System.Diagnostics;

namespace Morphchecker.Tools;

/// <summary>Progress, on standard error, with the seconds since the start.</summary>
internal static class Log
{
    private static readonly Stopwatch Clock = Stopwatch.StartNew();

    public static void Line(string message) =>
        Console.Error.WriteLine($"[{Clock.Elapsed.TotalSeconds, 5:F0} s] {message}");
}
