using System.Text;
using Microsoft.AspNetCore.Routing;
using Morphchecker.Edits;
using Morphchecker.Teaching;

namespace Morphchecker.Server;

/// <summary>The JSON API: a thin layer over the library.</summary>
internal sealed class Api(ServiceOptions options)
{
    private readonly Checkers checkers = new(options.Checker);

    public static void Map(RouteGroupBuilder routes, ServiceOptions options)
    {
        var api = new Api(options);
        routes.ProducesProblem(400).ProducesProblem(413).ProducesProblem(503).WithTags("Morphchecker");
        routes
            .MapPost("/check", (CheckRequest request, CancellationToken cancellation) =>
                api.Check(request, cancellation)
            )
            .WithSummary("Find and explain the errors in a text. Offsets are UTF-16 units from 0.");
        routes
            .MapPost("/correct", (CheckRequest request, CancellationToken cancellation) =>
                new TextResponse(api.For(request).Correct(Limits.Text(request.Text), cancellation))
            )
            .WithSummary("Apply the confident corrections to a text.");
        routes
            .MapPost("/annotate", api.Annotate)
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
        api.MapWords(routes);
        new TeachingApi(api.checkers).Map(routes);
        routes.MapGet("/rules", (string? lang) => api.In(lang).Rules).WithSummary("List the rules.");
        routes
            .MapGet("/health", () => new HealthResponse("ok", Service.Version))
            .WithSummary("Say that the service is up.");
    }

    private static SegmentResponse Segment(WordRequest request) =>
        new(request.Word, Analyzer.Segment(Limits.Word(request.Word)));

    private static AnalyzeResponse Analyze(WordRequest request) =>
        new(request.Word, Analyzer.Analyze(Limits.Word(request.Word)), Analyzer.Relatives(request.Word));

    private static InflectResponse Inflect(InflectRequest request)
    {
        string word = Limits.Word(request.Word);
        string[] grammemes = request.Grammemes ?? [];
        var paradigms = grammemes.Length == 0 ? Analyzer.Paradigms(word) : [];
        return new InflectResponse(
            word,
            grammemes.Length == 0
                ? [.. paradigms.SelectMany(paradigm => paradigm.Forms)]
                : Analyzer.Inflect(word, string.Join(',', grammemes).Split(',')),
            paradigms
        );
    }

    private static string[] Lines(string text) =>
        Limits.Text(text).Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string M2Of(AnnotatedPair pair)
    {
        var edits = pair.Edits.Select(edit => M2Edit.Of(edit, 0)).DefaultIfEmpty(M2Edit.Noop(0));
        return M2.Format(new M2Sentence(pair.Original, [.. edits]));
    }

    private AnnotateResponse Annotate(AnnotateRequest request, CancellationToken cancellation)
    {
        var annotator = new Annotator(
            new AnnotatorOptions
            {
                Scheme = Checkers.Named("scheme", request.Scheme, LabelScheme.Errant),
                Language = In(request.Lang).Options.Language,
            }
        );
        var (originals, corrections) = (Lines(request.Original), Lines(request.Corrected));
        bool byLines = originals.Length == corrections.Length;
        var pairs = new List<AnnotatedPair>();
        foreach (
            var (original, corrected) in byLines ? originals.Zip(corrections) : [(request.Original, request.Corrected)]
        )
        {
            cancellation.ThrowIfCancellationRequested();
            var pair = annotator.Extract(
                Text.Tokenizer.Words(original),
                Text.Tokenizer.Words(corrected),
                new Message("edits.line", ("number", pairs.Count + 1)),
                cancellation
            );
            pairs.Add(new AnnotatedPair(pair.Original, pair.Corrected, annotator.Label([pair], cancellation)[0]));
        }

        return new AnnotateResponse(pairs, string.Concat(pairs.Select(M2Of)));
    }

    // The generator of handlers cannot see through a generic helper, so each route is spelled out.
    private void MapWords(RouteGroupBuilder routes)
    {
        var suggest = routes
            .MapGroup("/")
            .WithSummary("Judge a word out of context, and say what may have been meant.");
        suggest.MapPost("/suggest", (SuggestRequest request) => Suggest(request));
        suggest.MapGet("/suggest", (string word, string? lang, int top = 5) => Suggest(new(word, lang, top)));

        var segment = routes.MapGroup("/").WithSummary("Cut a word into morphs.");
        segment.MapPost("/segment", (WordRequest request) => Segment(request));
        segment.MapGet("/segment", (string word) => Segment(new(word)));

        var analyze = routes.MapGroup("/").WithSummary("Give a word's readings and relatives.");
        analyze.MapPost("/analyze", (WordRequest request) => Analyze(request));
        analyze.MapGet("/analyze", (string word) => Analyze(new(word)));

        var inflect = routes.MapGroup("/").WithSummary("Give a word's paradigms, or its form with given grammemes.");
        inflect.MapPost("/inflect", (InflectRequest request) => Inflect(request));
        inflect.MapGet("/inflect", (string word, string[]? grammemes) => Inflect(new(word, grammemes)));
    }

    private CheckResult Check(CheckRequest request, CancellationToken cancellation)
    {
        var checker = For(request);
        var result = checker.Check(Limits.Text(request.Text), cancellation);
        var hints = result.Findings.Select(finding => Hints.Of(finding, checker.Options.Language));
        return request.Hints ? result with { Findings = [.. hints] } : result;
    }

    private WordResult Suggest(SuggestRequest request) =>
        In(request.Lang).Suggest(Limits.Word(request.Word), Limits.Top(request.Top));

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

    private Checker In(string? language) => checkers.For(language);

    private Checker For(CheckRequest request) =>
        checkers.For(request.Lang, request.Level, request.WordsOnly, request.Disable, request.Words);
}
