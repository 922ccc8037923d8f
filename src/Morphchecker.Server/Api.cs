using System.Text;
using Microsoft.AspNetCore.Routing;
using Morphchecker.Edits;
using Morphchecker.Storage;

namespace Morphchecker.Server;

/// <summary>The JSON API: a thin layer over the library.</summary>
internal sealed class Api(ServiceOptions options)
{
    // A word list needs a checker of its own, with its own caches, so only the latest few are kept.
    private readonly BoundedCache<Checker> withWords = new(4);

    public static void Map(RouteGroupBuilder routes, ServiceOptions options)
    {
        var api = new Api(options);
        routes.ProducesProblem(400).ProducesProblem(413).ProducesProblem(503).WithTags("Morphchecker");
        routes
            .MapPost("/check", (CheckRequest request, CancellationToken cancellation) =>
                api.For(request).Check(Limits.Text(request.Text), cancellation)
            )
            .WithSummary("Find and explain the errors in a text. Offsets are UTF-16 units from 0.");
        routes
            .MapPost("/correct", (CheckRequest request, CancellationToken cancellation) =>
                new TextResponse(api.For(request).Correct(Limits.Text(request.Text), cancellation))
            )
            .WithSummary("Apply the confident corrections to a text.");
        routes
            .MapPost("/annotate", Annotate)
            .WithSummary("Extract and label the edits between a text and its correction.");
        routes
            .MapPost("/diagnose", (DiagnoseRequest request) =>
                api.In(request.Lang).Diagnose(Limits.Word(request.Original), Limits.Word(request.Correction))
            )
            .WithSummary("Compare a wrong word with its correction, morpheme by morpheme.");
        routes
            .MapPost("/read", api.Read)
            .Accepts<Stream>("application/octet-stream", "*/*")
            .WithSummary("Give the text of a file in any supported encoding or format; name is its file name.");
        MapWord(
            routes,
            "/suggest",
            "Judge a word out of context, and say what may have been meant.",
            (SuggestRequest request) =>
                api.In(request.Lang)
                    .Suggest(
                        Limits.Word(request.Word),
                        request.Top is >= 1 and <= 100
                            ? request.Top
                            : throw new MorphcheckerException("top: give a whole number from 1 to 100")
                    )
        );
        MapWord(routes, "/segment", "Cut a word into morphs.", (WordRequest request) =>
            new SegmentResponse(request.Word, Analyzer.Segment(Limits.Word(request.Word)))
        );
        MapWord(routes, "/analyze", "Give a word's readings and relatives.", (WordRequest request) =>
            new AnalyzeResponse(
                request.Word,
                Analyzer.Analyze(Limits.Word(request.Word)),
                Analyzer.Relatives(request.Word)
            )
        );
        MapWord(
            routes,
            "/inflect",
            "Give a word's paradigms, or its form with given grammemes.",
            (InflectRequest request) => Inflect(Limits.Word(request.Word), request.Grammemes ?? [])
        );
        routes.MapGet("/rules", (string? lang) => api.In(lang).Rules).WithSummary("List the rules.");
        routes
            .MapGet("/health", () => new HealthResponse("ok", Service.Version))
            .WithSummary("Say that the service is up.");
    }

    private static void MapWord<TRequest, TResponse>(
        RouteGroupBuilder routes,
        string route,
        string summary,
        Func<TRequest, TResponse> answer
    )
    {
        routes.MapPost(route, (TRequest request) => answer(request)).WithSummary(summary);
        routes.MapGet(route, ([AsParameters] TRequest request) => answer(request)).WithSummary(summary);
    }

    private static InflectResponse Inflect(string word, string[] grammemes)
    {
        var paradigms = grammemes.Length == 0 ? Analyzer.Paradigms(word) : [];
        return new InflectResponse(
            word,
            grammemes.Length == 0
                ? [.. paradigms.SelectMany(paradigm => paradigm.Forms)]
                : Analyzer.Inflect(word, string.Join(',', grammemes).Split(',')),
            paradigms
        );
    }

    private static AnnotateResponse Annotate(AnnotateRequest request, CancellationToken cancellation)
    {
        var annotator = new Annotator(
            new AnnotatorOptions { Scheme = Named("scheme", request.Scheme, LabelScheme.Errant) }
        );
        static string[] Lines(string text) =>
            Limits
                .Text(text)
                .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] originals = Lines(request.Original),
            corrections = Lines(request.Corrected);
        var pairs = new List<AnnotatedPair>();
        foreach (
            var (original, corrected) in originals.Length == corrections.Length
                ? originals.Zip(corrections)
                : [(request.Original, request.Corrected)]
        )
        {
            cancellation.ThrowIfCancellationRequested();
            var pair = annotator.Extract(
                Text.Tokenizer.Words(original),
                Text.Tokenizer.Words(corrected),
                $"line {pairs.Count + 1}"
            );
            pairs.Add(new AnnotatedPair(pair.Original, pair.Corrected, annotator.Label([pair])[0]));
        }

        return new AnnotateResponse(
            pairs,
            string.Concat(
                pairs.Select(pair =>
                    M2.Format(
                        new M2Sentence(
                            pair.Original,
                            [.. pair.Edits.Select(edit => M2Edit.Of(edit, 0)).DefaultIfEmpty(M2Edit.Noop(0))]
                        )
                    )
                )
            )
        );
    }

    private static T Named<T>(string field, string? name, T fallback)
        where T : struct, Enum =>
        name is null ? fallback
        : name.All(char.IsAsciiLetter) && Enum.TryParse<T>(name, ignoreCase: true, out var value) ? value
        : throw new MorphcheckerException(
            $"{field}: use one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}"
        );

    private async Task<TextResponse> Read(HttpRequest request, string? name, CancellationToken cancellation)
    {
        using var file = new MemoryStream();
        await request.Body.CopyToAsync(file, cancellation);
        file.Position = 0;
        var text = new StringBuilder();
        foreach (string part in options.ReadFile(file, name ?? "file"))
        {
            text.Append(text.Length <= Limits.MaxTextLength ? part : Limits.Text(text.ToString()));
        }

        return new TextResponse(Limits.Text(text.ToString()));
    }

    private Checker In(string? language) => For(new CheckRequest("", language));

    private Checker For(CheckRequest request)
    {
        var defaults = options.Checker.Options;
        string[] words = [.. request.Words?.OfType<string>().Select(Limits.Word) ?? []];
        if (words.Length > Limits.MaxUserWords || words.Any(word => word.Any(char.IsWhiteSpace)))
        {
            throw new MorphcheckerException($"words: send at most {Limits.MaxUserWords:N0}, each without spaces");
        }

        var checker =
            words.Length == 0
                ? options.Checker
                : withWords.Get(
                    Convert.ToHexString(
                        System.Security.Cryptography.SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', words)))
                    ),
                    _ => new Checker(defaults with { UserWords = [.. defaults.UserWords, .. words] })
                );
        return checker.With(
            checker.Options with
            {
                Language = request.Lang switch
                {
                    null => defaults.Language,
                    "en" => Language.English,
                    "ru" => Language.Russian,
                    _ => throw new MorphcheckerException("lang: use one of en, ru"),
                },
                Level = Named("level", request.Level, defaults.Level),
                WordsOnly = request.WordsOnly ?? defaults.WordsOnly,
                DisabledRules = [.. defaults.DisabledRules, .. request.Disable?.OfType<string>() ?? []],
            }
        );
    }
}
