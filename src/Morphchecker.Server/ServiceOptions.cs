using Microsoft.Extensions.DependencyInjection;

namespace Morphchecker.Server;

/// <param name="Checker">Its options are the defaults of every request.</param>
internal sealed record ServiceOptions(Checker Checker)
{
    public string Host { get; init; } = "127.0.0.1";

    public int Port { get; init; }

    /// <summary>The other origins whose pages may call the service.</summary>
    public string[] Origins { get; init; } = [];

    /// <summary>More than the cores, so that a few long texts do not hold up the short ones.</summary>
    public int MostWorking { get; init; } = 2 + Math.Min(Environment.ProcessorCount, 30);

    public int MostWaiting { get; init; } = 256;

    /// <summary>Whether to show the page in the user's browser once the service is up.</summary>
    public bool OpensPage { get; init; }

    /// <summary>Whether every client of LanguageTool's API gets that speller's id for a non-word.</summary>
    public bool SendsSpellerId { get; init; }

    /// <summary>Is never given users' text.</summary>
    public Action<string> Log { get; init; } = _ => { };

    /// <summary>Gives the text of an uploaded file, from its bytes and its name.</summary>
    public required Func<Stream, string, IEnumerable<string>> ReadFile { get; init; }

    /// <summary>Lets the test that describes the routes bring its describer.</summary>
    public Action<IServiceCollection> AddServices { get; init; } = _ => { };

    public void Say(Message message) => Log(message.In(Checker.Options.Language));
}
