using System.Diagnostics;
using System.Formats.Tar;

namespace Morphchecker.Tests.Release;

/// <summary>The resources of format version 1, taken from git history.</summary>
public sealed class ReleasedResources : IDisposable
{
    public const string Commit = "52cad69";

    private readonly Folder folder = new();

    public ReleasedResources()
    {
        IsShallow = ReadLine(Git("rev-parse", "--is-shallow-repository")) == "true";
        bool hasRelease = ReadLine(Git("rev-parse", "--verify", "--quiet", Commit + "^{commit}")) is not null;
        IsShallow &= !hasRelease;
        if (!IsShallow)
        {
            hasRelease.Should().BeTrue("these tests need a clone with the commit {0}", Commit);
            using var archive = Git("archive", Commit, "resources/*.bin");
            TarFile.ExtractToDirectory(archive.StandardOutput.BaseStream, folder.Path, overwriteFiles: false);
        }
    }

    /// <summary>Whether the clone stops short of the release.</summary>
    public bool IsShallow { get; }

    public string Path => folder["resources"];

    public void Dispose() => folder.Dispose();

    private static Process Git(params string[] args) =>
        Process.Start(
            new ProcessStartInfo("git", ["-C", Shared.InRepository(""), .. args]) { RedirectStandardOutput = true }
        );

    private static string? ReadLine(Process process)
    {
        using (process)
        {
            return process.StandardOutput.ReadLine();
        }
    }
}
