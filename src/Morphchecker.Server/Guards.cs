using System.Net;
using System.Text.Json;
using System.Threading.RateLimiting;

namespace Morphchecker.Server;

/// <summary>What every request passes first: who may ask, how much work is taken on, and how a failure is told.</summary>
internal sealed class Guards(ServiceOptions options, bool loopback) : IDisposable
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private readonly ConcurrencyLimiter limiter = new(
        new ConcurrencyLimiterOptions { PermitLimit = options.MostWorking, QueueLimit = options.MostWaiting }
    );

    public async Task Invoke(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        try
        {
            Admit(request, response);
            if (HttpMethods.IsOptions(request.Method) && response.Headers.AccessControlAllowOrigin.Count > 0)
            {
                (
                    response.StatusCode,
                    response.Headers.AccessControlAllowMethods,
                    response.Headers.AccessControlAllowHeaders
                ) = (StatusCodes.Status204NoContent, "GET, POST", "Content-Type");
                return;
            }

            // A request waits before its body is read, so the queue holds no texts.
            using var lease = IsWork(request.Path) ? await limiter.AcquireAsync(1, context.RequestAborted) : null;
            if (lease is { IsAcquired: false })
            {
                response.Headers.RetryAfter = "1";
                throw new BadHttpRequestException(
                    "the service is busy; try again in a moment",
                    StatusCodes.Status503ServiceUnavailable
                );
            }

            await next(context);
            if (response is { StatusCode: >= 400, HasStarted: false })
            {
                throw new BadHttpRequestException(Explain(response.StatusCode, request), response.StatusCode);
            }
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is waiting for an answer.
        }
        catch (Exception e) when (!response.HasStarted)
        {
            await Fail(context, e);
        }
    }

    public void Dispose() => limiter.Dispose();

    private static bool IsWork(PathString path) =>
        path.StartsWithSegments("/v2/check") || (path.StartsWithSegments("/api") && path != "/api/health");

    private static string Explain(int status, HttpRequest request) =>
        status switch
        {
            StatusCodes.Status404NotFound => request.Path.StartsWithSegments("/v2")
                ? "unknown action; use /v2/check or /v2/languages"
                : "there is no such route; /api/openapi.json lists them",
            StatusCodes.Status405MethodNotAllowed => $"this route takes {request.HttpContext.Response.Headers.Allow}",
            StatusCodes.Status413PayloadTooLarge => Limits.TooLong,
            StatusCodes.Status415UnsupportedMediaType => "send JSON, with Content-Type: application/json",
            _ => "the request cannot be read",
        };

    private void Admit(HttpRequest request, HttpResponse response)
    {
        (
            response.Headers.ContentSecurityPolicy,
            response.Headers.XContentTypeOptions,
            response.Headers.CacheControl,
            response.Headers.Vary
        ) = (Policy, "nosniff", "no-store", "Origin");

        // A page elsewhere can point its own host name at 127.0.0.1, and then counts as the same origin.
        if (
            loopback
            && !request.Host.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
            && !(IPAddress.TryParse(request.Host.Host, out var host) && IPAddress.IsLoopback(host))
        )
        {
            throw new BadHttpRequestException(
                "this Host is refused; call the service as 127.0.0.1 or localhost",
                StatusCodes.Status403Forbidden
            );
        }

        if (
            request.Headers.Origin is [{ } origin, ..]
            && !origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase)
        )
        {
            response.Headers.AccessControlAllowOrigin =
                options.Origins.Contains("*") ? "*"
                : options.Origins.Any(allowed =>
                    allowed.TrimEnd('/').Equals(origin, StringComparison.OrdinalIgnoreCase)
                )
                    ? origin
                : throw new BadHttpRequestException(
                    "this origin is refused; start the service with --allow-origin to allow it",
                    StatusCodes.Status403Forbidden
                );
        }

        if (request.ContentLength > Limits.MaxBodySize)
        {
            throw new BadHttpRequestException(Limits.TooLong, StatusCodes.Status413PayloadTooLarge);
        }
    }

    private Task Fail(HttpContext context, Exception e)
    {
        var (status, detail) = e switch
        {
            BadHttpRequestException { InnerException: JsonException json } => (
                400,
                json.Message.Contains("missing required", StringComparison.Ordinal)
                    ? $"the body lacks a required field: {json.Message[(json.Message.LastIndexOf(':') + 1)..].Trim(' ', '.')}"
                    : $"the body is not the JSON that this route takes, at {json.Path ?? "$"}"
            ),
            BadHttpRequestException bad
                when bad.Message.Contains("parameter \"", StringComparison.Ordinal)
                    && bad.Message.Split('"')[1].Split(' ')[^1].ToLowerInvariant() is var name => (
                400,
                name == "request"
                    ? "the body must be a JSON object"
                    : $"{name}: this parameter is missing or cannot be read"
            ),
            BadHttpRequestException bad => (bad.StatusCode, bad.Message),
            MorphcheckerException => (400, e.Message),
            _ => (500, "internal error"),
        };
        if (status == 500)
        {
            // The message may quote the user's text.
            options.Log(
                $"internal error: {e.GetType().Name} in {e.TargetSite?.DeclaringType?.Name}.{e.TargetSite?.Name}"
            );
        }

        return (
            context.Request.Path.StartsWithSegments("/v2")
                ? Results.Text($"Error: {detail}\n", "text/plain; charset=utf-8", statusCode: status)
                : Results.Problem(detail, statusCode: status)
        ).ExecuteAsync(context);
    }
}
