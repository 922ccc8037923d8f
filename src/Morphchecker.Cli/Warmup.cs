namespace Morphchecker.Cli;

/// <summary>Loads and verifies the resources on another core while the call is parsed and its input arrives.</summary>
internal static class Warmup
{
    public static void Start(string[] args)
    {
        if (args is ["check" or "correct" or "suggest", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(() => Load(args)) { IsBackground = true }.Start();
        }
    }

    private static void Load(string[] args)
    {
        try
        {
            var checker = new Checker(
                new CheckerOptions { WordsOnly = args[0] == "suggest" || Array.IndexOf(args, "--words-only") >= 0 }
            );
            const string Sample = "Это Ыванов, он ждал до последного дня.";
            _ =
                Array.IndexOf(args, "--list") >= 0 ? checker.Texts.Scan(Sample)
                : args[0] == "suggest" ? checker.Suggest("последного")
                : (object)checker.Check(Sample);
        }
        catch (Exception e) when (e is MorphcheckerException or TypeInitializationException)
        {
            // The command meets the same damaged resource, and reports it.
        }
    }
}
