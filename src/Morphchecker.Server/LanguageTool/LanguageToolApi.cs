using Microsoft.AspNetCore.Routing;

namespace Morphchecker.Server.LanguageTool;

/// <summary>LanguageTool's HTTP API, version 2, so that its clients work unchanged.</summary>
internal sealed class LanguageToolApi
{
    /// <summary>A text is taken for Russian while it has at most so many foreign words to each Russian one.</summary>
    private const int ForeignWordsToRussian = 2;

    private static readonly Software Software = new("Morphchecker", Service.Version);
    private static readonly ListedLanguage Russian = new("Russian", "ru", "ru-RU");

    /// <summary>LanguageTool's name for any language that it has no rules for.</summary>
    private static readonly ListedLanguage Other = new("NoopLanguage", "zz", "zz");

    private readonly ServiceOptions options;
    private readonly Checkers checkers;
    private readonly Dictionary<string, RuleInfo> rules;
    private readonly HashSet<string> offByDefault;

    public LanguageToolApi(ServiceOptions options)
    {
        this.options = options;
        checkers = new Checkers(options.Checker);
        rules = options.Checker.Rules.ToDictionary(rule => rule.Id);
        offByDefault = [.. Defaults.DisabledRules.SelectMany(Grammar.RuleBook.Named).Select(id => id.Name)];
    }

    private CheckerOptions Defaults => options.Checker.Options;

    public void Map(RouteGroupBuilder routes)
    {
        string[] methods = ["GET", "POST"];
        routes.MapMethods("/languages", methods, () => new[] { Russian });
        routes.MapMethods("/healthcheck", methods, () => "OK");
        routes.MapMethods("/maxtextlength", methods, () => $"{Limits.MaxTextLength}");
        routes.MapMethods("/info", methods, () => new InfoAnswer(Software));
        routes.MapMethods("/configinfo", methods, Configuration);
        routes.MapMethods("/check", methods, Check);
    }

    private static async Task<Dictionary<string, string>> ReadForm(HttpRequest request, CancellationToken cancellation)
    {
        using var reader = new StreamReader(request.Body);
        return Form.Parse(await reader.ReadToEndAsync(cancellation), request.QueryString.Value ?? "");
    }

    private static string? Flag(bool set) => set ? "yes" : null;

    private static ConfigRule Describe(RuleInfo rule, bool off) =>
        new(
            rule.Id,
            rule.Description,
            Flag(RuleKinds.IsSpeller(rule)),
            Flag(off),
            RuleKinds.CategoryOf(rule.Type),
            rule.Type.ToString(),
            RuleKinds.IssueTypeOf(rule.Type)
        );

    private async Task<ConfigAnswer> Configuration(HttpRequest request, CancellationToken cancellation)
    {
        CheckParameters.RequireLanguage(await ReadForm(request, cancellation));
        var own = rules.Values.Select(rule => Describe(rule, offByDefault.Contains(rule.Id))).ToList();
        var speller = own.First(rule => rule.RuleId == "SPELLING") with
        {
            RuleId = RuleKinds.SpellerId,
            Description = new Message("languagetool.speller").In(Defaults.Language),
        };
        return new ConfigAnswer(Software, new ConfigLimits(Limits.MaxTextLength), [.. own, speller]);
    }

    private async Task<CheckAnswer> Check(HttpRequest request, CancellationToken cancellation)
    {
        var parameters = new CheckParameters(await ReadForm(request, cancellation));
        bool spellerId = options.SendsSpellerId || parameters.NeedsSpellerId(request.Headers.UserAgent.ToString());
        var writer = new MatchWriter(parameters.Text, $"{request.Scheme}://{request.Host}/");
        var language = !parameters.DetectsLanguage || IsRussian(parameters.Text.Plain) ? Russian : Other;
        var detected = new DetectedLanguage(language.Name, language.LongCode, Confidence: 1, Source: "fixed");
        LanguageRate[] rates = [new(language.Code, Rate: 1)];
        return new CheckAnswer(
            Software,
            new Warnings(IncompleteResults: false),
            new CheckedLanguage(language.Name, language.LongCode, detected),
            parameters.WantsNothing ? [] : [.. Matches(parameters, writer, spellerId, cancellation)],
            [.. writer.SentenceRanges.Select(range => new[] { range.Start, range.End })],
            [.. writer.SentenceRanges.Select(range => new SentenceRange(range.Start, range.End, rates))]
        );
    }

    private IEnumerable<RuleMatch> Matches(
        CheckParameters parameters,
        MatchWriter writer,
        bool spellerId,
        CancellationToken cancellation
    )
    {
        string[] disabled = parameters.DisabledRules(rules.Values, offByDefault);
        IReadOnlyList<Finding> FindingsAt(CheckLevel level) =>
            checkers
                .Variant(Defaults.Language, level, Defaults.WordsOnly, disabled)
                .Check(parameters.Text.Plain, cancellation)
                .Findings;

        // The browser add-on asks for picky matches, and hides those that are tagged.
        var usual = FindingsAt(Defaults.Level);
        var usualPlaces = usual.Select(finding => (finding.Offset, finding.Length)).ToHashSet();
        foreach (var finding in parameters.IsPicky ? FindingsAt(CheckLevel.Eager) : usual)
        {
            bool nonWord = options.Checker.IsNonWord(finding);
            if (!nonWord || !parameters.HidesNonWord(finding.Rule))
            {
                bool picky = !usualPlaces.Contains((finding.Offset, finding.Length));
                yield return writer.Match(finding, rules[finding.Rule], spellerId && nonWord, picky);
            }
        }
    }

    private bool IsRussian(string text)
    {
        var scan = options.Checker.Texts.Scan(text);
        return scan.RussianWords == 0
            ? scan.ForeignWords + scan.ForeignLines.Count == 0
            : scan.ForeignWords <= ForeignWordsToRussian * scan.RussianWords;
    }
}
