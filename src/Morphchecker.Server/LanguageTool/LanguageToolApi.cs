using Microsoft.AspNetCore.Routing;
using Morphchecker.Text;

namespace Morphchecker.Server.LanguageTool;

/// <summary>LanguageTool's HTTP API, version 2, so that its clients work unchanged.</summary>
internal static class LanguageToolApi
{
    private const int ContextSize = 40;

    private static readonly object Software = new
    {
        name = "Morphchecker",
        version = Service.Version,
        buildDate = "",
        apiVersion = 1,
        premium = false,
        status = "",
    };

    public static void Map(RouteGroupBuilder routes, Checker checker)
    {
        string[] methods = ["GET", "POST"];
        routes.MapMethods("/languages", methods, () => new[]
            {
                new
                {
                    name = "Russian",
                    code = "ru",
                    longCode = "ru-RU",
                },
            });
        routes.MapMethods("/healthcheck", methods, () => "OK");
        routes.MapMethods("/maxtextlength", methods, () => $"{Limits.MaxTextLength}");
        routes.MapMethods("/info", methods, () => new { software = Software });
        routes.MapMethods("/check", methods, async (HttpRequest request, CancellationToken cancellation) =>
        {
            using var reader = new StreamReader(request.Body);
            return Check(
                checker,
                new CheckParameters(
                    Form.Parse(await reader.ReadToEndAsync(cancellation), request.QueryString.Value ?? "")
                ),
                cancellation
            );
        });
    }

    private static object Check(Checker defaults, CheckParameters parameters, CancellationToken cancellation)
    {
        var checker = defaults.With(
            defaults.Options with
            {
                Level = parameters.IsPicky ? CheckLevel.Eager : defaults.Options.Level,
                DisabledRules = [.. parameters.DisabledRules(defaults.Options.DisabledRules)],
            }
        );
        var text = parameters.Text;
        var sentences = SentenceSplitter.Split(text.Plain);
        int[] starts = [.. sentences.Select(tokens => tokens[0].Start)];
        var rules = checker.Rules.ToDictionary(rule => rule.Id);
        string SentenceAt(int offset) =>
            Array.BinarySearch(starts, offset) is var found
            && sentences[found >= 0 ? found : Math.Max(0, ~found - 1)] is var tokens
                ? text.Plain[tokens[0].Start..tokens[^1].End]
                : "";
        int[][] ranges =
        [
            .. sentences
                .Select(tokens => text.InWhole(tokens[0].Start, tokens[^1].End))
                .Select(range => new[] { range.Start, range.End }),
        ];
        return new
        {
            software = Software,
            warnings = new { incompleteResults = false },
            language = new
            {
                name = "Russian",
                code = "ru-RU",
                detectedLanguage = new
                {
                    name = "Russian",
                    code = "ru-RU",
                    confidence = 1.0,
                    source = "fixed",
                },
            },
            matches = (parameters.WantsNothing ? [] : checker.Check(text.Plain, cancellation).Findings).Select(
                finding => Match(finding, text, rules[finding.Rule], SentenceAt(finding.Offset))
            ),
            sentenceRanges = ranges,
            extendedSentenceRanges = ranges.Select(range => new
            {
                from = range[0],
                to = range[1],
                detectedLanguages = new[] { new { language = "ru", rate = 1.0 } },
            }),
        };
    }

    private static object Match(Finding finding, AnnotatedText text, RuleInfo rule, string sentence)
    {
        var (start, end) = text.InWhole(finding.Offset, finding.Offset + finding.Length);
        int from = Math.Max(0, start - ContextSize),
            to = Math.Min(text.Whole.Length, end + ContextSize);
        string dots = from > 0 ? "..." : "",
            category = CheckParameters.CategoryOf(finding.Type);
        return new
        {
            message = finding.Message,
            shortMessage = rule.Description,
            replacements = finding.Suggestions.Select(value => new { value }),
            offset = start,
            length = end - start,
            context = new
            {
                text = dots + text.Whole[from..to].Replace('\n', ' ') + (to < text.Whole.Length ? "..." : ""),
                offset = dots.Length + start - from,
                length = end - start,
            },
            sentence,
            type = new { typeName = category == "TYPOS" ? "UnknownWord" : "Other" },
            rule = new
            {
                id = rule.Id,
                description = rule.Description,
                issueType = category switch
                {
                    "TYPOS" => "misspelling",
                    "GRAMMAR" => "grammar",
                    _ => "typographical",
                },
                category = new { id = category, name = $"{finding.Type}" },
            },
            ignoreForIncompleteSentence = category != "TYPOS",
            contextForSureMatch = 0,
        };
    }
}
