using Microsoft.AspNetCore.Builder;
using Morphchecker.Cli.Commands;
using Morphchecker.Server;

namespace Morphchecker.Tests.Server;

/// <summary>The service on a free port of the loopback address.</summary>
public sealed class Running : IDisposable
{
    private readonly WebApplication app;

    public Running()
        : this(options => options) { }

    internal Running(Func<ServiceOptions, ServiceOptions> change)
    {
        app = Service.Start(
            change(
                new ServiceOptions(Shared.Checker)
                {
                    Origins = ["https://allowed.example"],
                    ReadFile = ServeCommand.ReadUpload,
                }
            )
        );
        Client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.First()) };
    }

    public HttpClient Client { get; }

    public IServiceProvider Services => app.Services;

    public Task Stop() => app.StopAsync();

    public void Dispose()
    {
        Client.Dispose();
        ((IDisposable)app).Dispose();
    }
}
