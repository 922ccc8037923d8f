namespace Morphchecker.Server.LanguageTool;

/// <summary>The parameters of /v2/check, with LanguageTool's refusals.</summary>
internal sealed class CheckParameters
{
    /// <summary>What the clients that know a spelling finding only by its id call themselves.</summary>
    private static readonly string[] SpellerIdClients = ["ltex", "webextension"];

    private static readonly string[] OldNames = ["enabled", "disabled", "autodetect", "preferredvariants"];

    private static readonly HashSet<string> Languages =
    [
        .. (
            "af am ar ast az be bg bn br bs ca crh cs cy da de el en eo es et eu fa fi fr ga gl gu he hi hr hu hy id "
            + "is it ja ka kk km kn ko ky lt lv mk ml mn mr ms my nb ne nl nn no pa pl ps pt ro ru si sk sl sq sr sv "
            + "sw ta te tg th tk tl tr tt uk ur uz vi zh"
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
            _ => throw new MorphcheckerException(new Message("languagetool.text-or-data")),
        };
        Refuse(OldNames.Any(form.ContainsKey), "languagetool.old-names");
        RequireLanguage(form);
        RefuseContradictions();
    }

    public AnnotatedText Text { get; }

    /// <summary>A client that asks in both modes would show each finding twice.</summary>
    public bool WantsNothing => Get("mode") == "textLevelOnly";

    public bool IsPicky => Get("level") == "picky";

    public bool DetectsLanguage => LanguageIn(form) == "auto";

    private bool EnabledOnly => Get("enabledOnly") is "true" or "yes";

    public static void RequireLanguage(Dictionary<string, string> form)
    {
        Refuse(LanguageIn(form) == "", "languagetool.no-language");
        Refuse(LanguageIn(form) is not ("ru" or "ru-ru" or "auto"), "languagetool.other-language");
    }

    /// <summary>Whether the client names itself, here or in User-Agent, as one that needs the speller's id.</summary>
    public bool NeedsSpellerId(string agent)
    {
        string names = $"{Get("useragent")} {agent}";
        return SpellerIdClients.Any(client => names.Contains(client, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Whether a non-word that this rule found is switched off by the speller's id.</summary>
    public bool HidesNonWord(string rule) =>
        List("disabledRules").Contains(RuleKinds.SpellerId) && !List("enabledRules").Contains(rule);

    /// <summary>Unknown ids are ignored: clients keep those of other servers and languages.</summary>
    public string[] DisabledRules(IEnumerable<RuleInfo> rules, IReadOnlySet<string> offByDefault)
    {
        string[] enabledRules = List("enabledRules");
        string[] disabledRules = List("disabledRules");
        string[] enabledCategories = List("enabledCategories");
        string[] disabledCategories = List("disabledCategories");
        return [.. rules.Where(IsOff).Select(rule => rule.Id)];

        bool IsOff(RuleInfo rule)
        {
            string category = RuleKinds.CategoryOf(rule.Type);
            if (Lists(disabledRules, rule))
            {
                return true;
            }

            if (Lists(enabledRules, rule))
            {
                return false;
            }

            bool needsEnabling = EnabledOnly || offByDefault.Contains(rule.Id);
            return disabledCategories.Contains(category) || (needsEnabling && !enabledCategories.Contains(category));
        }
    }

    private static bool Lists(string[] ids, RuleInfo rule) =>
        ids.Contains(rule.Id) || (ids.Contains(RuleKinds.SpellerId) && RuleKinds.IsSpeller(rule));

    private static string LanguageIn(Dictionary<string, string> form) =>
        form.GetValueOrDefault("language", "").Trim().ToLowerInvariant();

    private static void Refuse(bool faulty, string key)
    {
        if (faulty)
        {
            throw new MorphcheckerException(new Message(key));
        }
    }

    private static bool IsUnknownLanguage(string code) => !Languages.Contains(code.Split('-')[0].ToLowerInvariant());

    private void RefuseContradictions()
    {
        bool enables = List("enabledRules").Length + List("enabledCategories").Length > 0;
        bool disables = List("disabledRules").Length + List("disabledCategories").Length > 0;
        Refuse(EnabledOnly && !enables, "languagetool.nothing-enabled");
        Refuse(EnabledOnly && disables, "languagetool.enabled-and-disabled");

        bool knownMode = Get("mode") is null or "all" or "batch" or "allButTextLevelOnly" or "textLevelOnly";
        Refuse(!knownMode, "languagetool.bad-mode");
        Refuse(Get("level") is not (null or "default" or "picky"), "languagetool.bad-level");
        Refuse(List("motherTongue").Concat(List("altLanguages")).Any(IsUnknownLanguage), "languagetool.bad-tongue");

        bool prefersVariants = Get("preferredVariants") is not null && Get("multilingual") is null or "false";
        Refuse(!DetectsLanguage && (prefersVariants || Get("noopLanguages") is not null), "languagetool.needs-auto");

        bool hasName = Get("username") is not null;
        bool hasSecret = (Get("apiKey") ?? Get("password") ?? Get("tokenV2")) is not null;
        Refuse(hasName != hasSecret, "languagetool.half-account");
    }

    private string? Get(string key) => form.GetValueOrDefault(key);

    private string[] List(string key) =>
        Get(key)?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
}
