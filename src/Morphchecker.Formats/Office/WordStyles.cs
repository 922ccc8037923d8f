using System.Xml.Linq;

namespace Morphchecker.Formats.Office;

/// <summary>Works out from a run and its styles whether it is shown, and whether it is to be checked.</summary>
internal sealed class WordStyles
{
    /// <summary>Styles may be based on each other in a circle.</summary>
    private const int LongestChain = 32;

    private readonly XNamespace w;
    private readonly Dictionary<string, XElement> styles = [];
    private readonly List<XElement> defaults = [];
    private readonly string? normal;

    public WordStyles(XElement? part, XNamespace w)
    {
        this.w = w;
        foreach (var style in part?.Elements(w + "style") ?? [])
        {
            string id = (string?)style.Attribute(w + "styleId") ?? "";
            styles.TryAdd(id, style);
            bool isDefault = (string?)style.Attribute(w + "default") is "1" or "true" or "on";
            normal = isDefault && (string?)style.Attribute(w + "type") == "paragraph" ? id : normal;
        }

        defaults.AddRange(part?.Elements(w + "docDefaults").Descendants(w + "rPr") ?? []);
    }

    public static bool IsOn(XElement? toggle) => toggle is not null && Value(toggle) is not ("0" or "false" or "off");

    public static string? Value(XElement? element) => (string?)element?.Attribute(element.Name.Namespace + "val");

    /// <summary>Null if the run is hidden.</summary>
    public Treatment? TreatmentOf(XElement run, string? paragraphStyle)
    {
        var own = run.Element(w + "rPr");
        string? runStyle = Value(own?.Element(w + "rStyle"));
        List<XElement> chain = [.. Chain(runStyle), .. Chain(paragraphStyle ?? normal)];
        XElement? Property(string name, IEnumerable<XElement> inherited) =>
            own?.Element(w + name) ?? inherited.Elements(w + name).FirstOrDefault();
        var all = chain.Elements(w + "rPr").Concat(defaults);
        if (IsOn(Property("vanish", all)))
        {
            return null;
        }

        if (IsCode(runStyle) || IsCode(paragraphStyle))
        {
            return Treatment.Opaque;
        }

        // The language of the default style is that of the learner's computer, and says nothing of the text.
        var chosen = chain.Where(style => (string?)style.Attribute(w + "styleId") != normal).Elements(w + "rPr");
        string? language = Value(own?.Element(w + "lang"))
            ?? chosen.Elements(w + "lang").Select(Value).FirstOrDefault(tag => tag is not null);
        bool excluded = IsOn(Property("noProof", all)) || language is "zxx" || FlowText.IsOtherCyrillic(language);
        return excluded ? Treatment.Excluded : Treatment.Prose;
    }

    // The styles that Word, LibreOffice and Pandoc give to code.
    private static bool IsCode(string? style) => style is "HTMLCode" or "SourceText" or "VerbatimChar" or "SourceCode";

    private IEnumerable<XElement> Chain(string? id)
    {
        for (int i = 0; i < LongestChain && id is not null && styles.TryGetValue(id, out var style); i++)
        {
            yield return style;
            id = Value(style.Element(w + "basedOn"));
        }
    }
}
