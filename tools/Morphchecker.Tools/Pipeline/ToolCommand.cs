using Morphchecker.Storage;
using Morphchecker.Tools.Data;

namespace Morphchecker.Tools.Pipeline;

/// <summary>What a command works with.</summary>
/// <param name="Resources">Its folder is where the command writes.</param>
/// <param name="Data">Training and development data.</param>
/// <param name="Dictionaries">Where npm put the source dictionaries.</param>
internal sealed record Job(Resources Resources, DataFolder Data, string Dictionaries);

/// <summary>A command of the tools. One that writes resources is also a step of `build`.</summary>
internal sealed record ToolCommand(string Name, string Description, Action<Job> Run)
{
    /// <summary>Resources, by name.</summary>
    public string[] Writes { get; init; } = [];

    /// <summary>The resources that its result depends on. `build` makes them first.</summary>
    public string[] Reads { get; init; } = [];

    /// <summary>Files and folders of the data folder.</summary>
    public string[] Data { get; init; } = [];

    /// <summary>Raise it when the code changes what the command writes, so that `build` runs it again.</summary>
    public int Revision { get; init; } = 1;
}
