using System.Diagnostics;
using System.Text;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Editors;

/// <summary>Runs other people's programs, with ours on their PATH.</summary>
internal static class Programs
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    /// <summary>Skips the test when the program is not installed, except in CI.</summary>
    public static async Task<Call> Run(Folder home, string input, string program, params string[] args)
    {
        string path = Environment.GetEnvironmentVariable("PATH");
        bool installed = path.Split(Path.PathSeparator).Any(folder => File.Exists(Path.Join(folder, program)));
        Skip.If(!installed && Environment.GetEnvironmentVariable("CI") != "true", $"{program} is not installed");

        var start = Call.Process();
        start.FileName = program;
        start.ArgumentList.Clear();
        Array.ForEach(args, start.ArgumentList.Add);
        start.WorkingDirectory = home.Path;
        start.StandardErrorEncoding = Encoding.UTF8;
        start.Environment["PATH"] = AppContext.BaseDirectory + Path.PathSeparator + path;
        start.Environment["HOME"] = home.Path;
        start.Environment["LC_ALL"] = "C.UTF-8";
        using var process = Process.Start(start);
        try
        {
            var output = process.StandardOutput.ReadToEndAsync();
            var error = process.StandardError.ReadToEndAsync();
            await process.StandardInput.WriteAsync(input);
            process.StandardInput.Close();
            await process.WaitForExitAsync().WaitAsync(Patience);
            return new Call(process.ExitCode, Encoding.UTF8.GetBytes(await output), await error);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
