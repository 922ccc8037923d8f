using System.Net;
using System.Text.Json;
using System.Threading.RateLimiting;

namespace Morphchecker.Server;

/// <summary>What every request passes first: who may ask, how much work is taken on, how a failure is told.</summary>
internal sealed class Guards(ServiceOptions options, bool loopback) : IDisposable
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private readonly ConcurrencyLimiter limiter = new(
        new ConcurrencyLimiterOptions { PermitLimit = options.MostWorking, QueueLimit = options.MostWaiting }
    );

    /// <summary>Keeps the language that a body asks for, so that a failure is told in it.</summary>
    public static ValueTask<object?> NoteLanguage(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        if (call.Arguments is [IHasLanguage request, ..])
        {
            call.HttpContext.Features.Set(request);
        }

        return next(call);
    }

    public async Task Invoke(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        try
        {
            Admit(request, response);
            if (HttpMethods.IsOptions(request.Method) && response.Headers.AccessControlAllowOrigin.Count > 0)
            {
                response.StatusCode = StatusCodes.Status204NoContent;
                response.Headers.AccessControlAllowMethods = "GET, POST";
                response.Headers.AccessControlAllowHeaders = "Content-Type";
                return;
            }

            // A request waits before its body is read, so the queue holds no texts.
            using var lease = IsWork(request.Path) ? await limiter.AcquireAsync(1, context.RequestAborted) : null;
            if (lease is { IsAcquired: false })
            {
                response.Headers.RetryAfter = "1";
                throw new RefusalException(StatusCodes.Status503ServiceUnavailable, new Message("service.busy"));
            }

            await next(context);
            if (response is { StatusCode: >= 400, HasStarted: false })
            {
                throw new RefusalException(response.StatusCode, Explain(response.StatusCode, request));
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

    private static bool IsLocal(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static Message Explain(int status, HttpRequest request) =>
        status switch
        {
            StatusCodes.Status404NotFound when request.Path.StartsWithSegments("/v2") => new Message(
                "service.no-action"
            ),
            StatusCodes.Status404NotFound => new Message("service.no-route"),
            StatusCodes.Status405MethodNotAllowed => new Message(
                "service.wrong-method",
                ("methods", request.HttpContext.Response.Headers.Allow.ToString())
            ),
            StatusCodes.Status413PayloadTooLarge => Limits.TooLong,
            StatusCodes.Status415UnsupportedMediaType => new Message("service.not-json"),
            _ => new Message("service.unreadable"),
        };

    // The framework says what it could not bind only in the words of its messages.
    private static Message Explain(BadHttpRequestException bad, HttpRequest request)
    {
        if (bad.InnerException is JsonException json)
        {
            string field = json.Message[(json.Message.LastIndexOf(':') + 1)..].Trim(' ', '.');
            return json.Message.Contains("missing required", StringComparison.Ordinal)
                ? new Message("service.missing-field", ("field", field))
                : new Message("service.wrong-json", ("path", json.Path ?? "$"));
        }

        if (!bad.Message.Contains("parameter \"", StringComparison.Ordinal))
        {
            return Explain(bad.StatusCode, request);
        }

        string name = bad.Message.Split('"')[1].Split(' ')[^1].ToLowerInvariant();
        return name == "request"
            ? new Message("service.not-an-object")
            : new Message("service.bad-parameter", ("name", name));
    }

    private void Admit(HttpRequest request, HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers.Vary = "Origin";

        // A page elsewhere can point its own host name at 127.0.0.1, and then counts as the same origin.
        if (loopback && !IsLocal(request.Host.Host))
        {
            throw new RefusalException(StatusCodes.Status403Forbidden, new Message("service.foreign-host"));
        }

        if (
            request.Headers.Origin is [{ } origin, ..]
            && !origin.Equals($"{request.Scheme}://{request.Host}", StringComparison.OrdinalIgnoreCase)
        )
        {
            response.Headers.AccessControlAllowOrigin = Allowed(origin);
        }

        if (request.ContentLength > Limits.MaxBodySize)
        {
            throw new RefusalException(StatusCodes.Status413PayloadTooLarge, Limits.TooLong);
        }
    }

    private string Allowed(string origin)
    {
        if (options.Origins.Contains("*"))
        {
            return "*";
        }

        return options.Origins.Any(allowed => allowed.TrimEnd('/').Equals(origin, StringComparison.OrdinalIgnoreCase))
            ? origin
            : throw new RefusalException(StatusCodes.Status403Forbidden, new Message("service.foreign-origin"));
    }

    private Language LanguageOf(HttpContext context) =>
        (context.Features.Get<IHasLanguage>()?.Lang ?? context.Request.Query["lang"].ToString()) switch
        {
            "en" => Language.English,
            "ru" => Language.Russian,
            _ => options.Checker.Options.Language,
        };

    private Task Fail(HttpContext context, Exception failure)
    {
        var (status, reason) = failure switch
        {
            RefusalException refusal => (refusal.Status, refusal.Reason),
            BadHttpRequestException bad => (bad.StatusCode, Explain(bad, context.Request)),
            MorphcheckerException expected => (StatusCodes.Status400BadRequest, expected.Reason),
            _ => (StatusCodes.Status500InternalServerError, new Message("service.internal")),
        };
        if (status == StatusCodes.Status500InternalServerError)
        {
            options.Say(InternalError.Of(failure));
        }

        string detail = reason.In(LanguageOf(context));
        var answer = context.Request.Path.StartsWithSegments("/v2")
            ? Results.Text($"Error: {detail}\n", "text/plain; charset=utf-8", statusCode: status)
            : Results.Problem(detail, statusCode: status);
        return answer.ExecuteAsync(context);
    }
}
