using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Morphchecker.Server.LanguageTool;

namespace Morphchecker.Server;

/// <summary>Puts the service together. It reads no configuration files or variables, and has no request log.</summary>
internal static class Service
{
    public static string Version { get; } = typeof(Checker).Assembly.GetName().Version!.ToString(3);

    /// <summary>Serves until Ctrl-C, and then finishes the open requests.</summary>
    public static void Run(ServiceOptions options)
    {
        using var app = Start(options);
        options.Say(new Message("service.listening", ("address", app.Urls.First())));
        if (options.OpensPage)
        {
            Browser.Open(new Uri(app.Urls.First()), options.Say);
        }

        app.WaitForShutdown();
    }

    public static WebApplication Start(ServiceOptions options)
    {
        var address =
            options.Host == "localhost" ? IPAddress.Loopback
            : IPAddress.TryParse(options.Host, out var parsed) ? parsed
            : throw new MorphcheckerException(new Message("service.bad-host", ("host", options.Host)));

        // The models load now, so that a damaged one stops the start and the first request does not wait.
        options.Checker.Check("Он ждал до последного дня, и они идет домой.");

        // Checks hold their threads, and news of a cancelled request needs a free one.
        ThreadPool.GetMinThreads(out int workers, out int ports);
        ThreadPool.SetMinThreads(Math.Max(workers, options.MostWorking + 4), ports);
        var app = Build(options, address);
        try
        {
            app.Start();
            return app;
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            string key = e.InnerException is AddressInUseException ? "service.port-in-use" : "service.cannot-listen";
            string cause = e.GetBaseException().Message;
            throw new MorphcheckerException(
                new Message(key, ("host", options.Host), ("port", options.Port), ("cause", cause)),
                e
            );
        }
    }

    // A test writes it from the routes, since working it out here would need reflection.
    private static IResult Description() =>
        Results.Stream(
            typeof(Service).Assembly.GetManifestResourceStream("openapi.json")!,
            "application/json; charset=utf-8"
        );

    private static WebApplication Build(ServiceOptions options, IPAddress address)
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new WebApplicationOptions
            {
                ContentRootPath = AppContext.BaseDirectory,
                ApplicationName = typeof(Service).Assembly.GetName().Name,
            }
        );
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(address, options.Port);
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = Limits.MaxBodySize;
                kestrel.Limits.MaxRequestLineSize = 1 << 16;
                kestrel.Limits.MaxRequestBufferSize = 1 << 17;
                kestrel.Limits.MaxConcurrentConnections = 2000;
            });
        builder
            .Services.AddRoutingCore()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        options.AddServices(builder.Services);
        builder.Services.AddSingleton(_ => new Guards(options, IPAddress.IsLoopback(address)));

        var app = builder.Build();
        app.Use(app.Services.GetRequiredService<Guards>().Invoke);
        app.UseRouting();
        app.MapGet("/api/openapi.json", Description).ExcludeFromDescription();
        Api.Map(app.MapGroup("/api").AddEndpointFilter(Guards.NoteLanguage), options);
        new LanguageToolApi(options).Map(app.MapGroup("/v2").ExcludeFromDescription());
        PageFiles.Map(app);
        return app;
    }
}
