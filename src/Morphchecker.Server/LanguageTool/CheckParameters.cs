using Morphchecker.Grammar;

namespace Morphchecker.Server.LanguageTool;

/// <summary>The parameters of /v2/check, with LanguageTool's refusals.</summary>
internal sealed class CheckParameters
{
    /// <summary>The id of LanguageTool's own Russian speller, which clients switch off to leave spelling to another tool.</summary>
    private const string Speller = "MORFOLOGIK_RULE_RU_RU";

    private static readonly string[] OldNames = ["enabled", "disabled", "autodetect", "preferredvariants"];

    private static readonly HashSet<string> Languages =
    [
        .. (
            "af am ar ast az be bg bn br bs ca crh cs cy da de el en eo es et eu fa fi fr ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ky "
            + "lt lv mk ml mn mr ms my nb ne nl nn no pa pl ps pt ro ru si sk sl sq sr sv sw ta te tg th tk tl tr tt uk ur uz vi zh"
        ).Split(' '),
    ];

    private readonly Dictionary<string, string> form;

    public CheckParameters(Dictionary<string, string> form)
    {
        this.form = form;
        Text = (Get("text"), Get("data")) switch
        {
            ({ } text, null) => new AnnotatedText(Limits.Text(text), text),
            (null, { } data) => AnnotatedText.Parse(data),
            _ => throw new MorphcheckerException("set either the 'text' or the 'data' parameter, not both"),
        };
        if (Fault() is { } fault)
        {
            throw new MorphcheckerException(fault);
        }
    }

    public AnnotatedText Text { get; }

    /// <summary>No rule works across sentences, and a client that asks in both modes would show each finding twice.</summary>
    public bool WantsNothing => Get("mode") == "textLevelOnly";

    public bool IsPicky => Get("level") == "picky";

    private bool EnabledOnly => Get("enabledOnly") is "true" or "yes";

    public static string CategoryOf(ErrorType type) =>
        type switch
        {
            ErrorType.Grammar => "GRAMMAR",
            ErrorType.Punctuation => "PUNCTUATION",
            _ => "TYPOS",
        };

    /// <summary>Unknown ids are ignored: clients keep those of other servers and languages.</summary>
    public IEnumerable<string> DisabledRules(IEnumerable<string> byDefault)
    {
        bool Lists(string key, Rule rule) =>
            List(key).Contains(rule.Id)
            || (List(key).Contains(Speller) && (rule.Type == ErrorType.Morphology || rule == Rules.Spelling));
        bool Enabled(Rule rule) =>
            Lists("enabledRules", rule) || List("enabledCategories").Contains(CategoryOf(rule.Type));
        var off = byDefault.SelectMany(Rules.Named).ToHashSet();
        return Rules
            .All.Where(rule =>
                Lists("disabledRules", rule)
                || (List("disabledCategories").Contains(CategoryOf(rule.Type)) && !Lists("enabledRules", rule))
                || ((EnabledOnly || off.Contains(rule)) && !Enabled(rule))
            )
            .Select(rule => rule.Id);
    }

    private string? Fault()
    {
        string language = Get("language")?.ToLowerInvariant() ?? "";
        bool enables = List("enabledRules").Length + List("enabledCategories").Length > 0,
            disables = List("disabledRules").Length + List("disabledCategories").Length > 0;
        (bool Holds, string Message)[] faults =
        [
            (
                OldNames.Any(form.ContainsKey),
                "enabled, disabled, autodetect and preferredvariants belong to v1; use enabledRules, disabledRules, language=auto and preferredVariants"
            ),
            (language == "", "the 'language' parameter is missing; use ru-RU or auto"),
            (language is not ("ru" or "ru-ru" or "auto"), "this server does not know that language; use ru-RU or auto"),
            (EnabledOnly && !enables, "enabledOnly needs enabledRules or enabledCategories"),
            (EnabledOnly && disables, "enabledOnly cannot go with disabledRules or disabledCategories"),
            (Get("level") is not (null or "default" or "picky"), "level must be default or picky"),
            (
                Get("mode") is not (null or "all" or "batch" or "allButTextLevelOnly" or "textLevelOnly"),
                "mode must be all, allButTextLevelOnly or textLevelOnly"
            ),
            (
                List("motherTongue")
                    .Concat(List("altLanguages"))
                    .Any(code => !Languages.Contains(code.Split('-')[0].ToLowerInvariant())),
                "motherTongue or altLanguages has an unknown language code"
            ),
            (
                language != "auto"
                    && (
                        (Get("preferredVariants") is not null && Get("multilingual") is null or "false")
                        || Get("noopLanguages") is not null
                    ),
                "preferredVariants and noopLanguages need language=auto"
            ),
            (
                Get("username") is null != (Get("apiKey") ?? Get("password") ?? Get("tokenV2")) is null,
                "username goes together with apiKey, password or tokenV2; this server needs none of them"
            ),
        ];
        return Array.Find(faults, fault => fault.Holds).Message;
    }

    private string? Get(string key) => form.GetValueOrDefault(key);

    private string[] List(string key) =>
        Get(key)?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
}
