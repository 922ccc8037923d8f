using System.Xml.Linq;

namespace Morphchecker.Formats.Office;

/// <summary>What the styles in force say of a stretch of an ODT file.</summary>
internal readonly record struct OdtLook(bool IsHidden, bool IsExcluded, bool IsCode)
{
    public Treatment Treatment =>
        IsCode ? Treatment.Opaque
        : IsExcluded ? Treatment.Excluded
        : Treatment.Prose;
}

/// <summary>The styles that one part of an ODT file can use.</summary>
internal sealed class OdtStyles
{
    /// <summary>Styles may be based on each other in a circle.</summary>
    private const int LongestChain = 32;

    private readonly Dictionary<(string? Family, string? Name), XElement> styles = [];

    public OdtStyles(XElement part, XElement? common)
    {
        var own = part.Elements(Odf.Office + "automatic-styles");
        foreach (var style in own.Concat(common?.Elements(Odf.Office + "styles") ?? []).Elements(Odf.Style + "style"))
        {
            var key = ((string?)style.Attribute(Odf.Style + "family"), (string?)style.Attribute(Odf.Style + "name"));
            styles.TryAdd(key, style);
        }
    }

    /// <summary>The look inside a paragraph or a span, given that around it.</summary>
    public OdtLook Inside(XElement element, OdtLook outer)
    {
        string family = element.Name.LocalName is "p" or "h" ? "paragraph" : "text";
        string? name = (string?)element.Attribute(Odf.Text + "style-name");
        var (display, language, isCode) = ((string?)null, (string?)null, outer.IsCode);
        for (int i = 0; i < LongestChain && name is not null && styles.TryGetValue((family, name), out var style); i++)
        {
            var properties = style.Element(Odf.Style + "text-properties");
            display ??= (string?)properties?.Attribute(Odf.Text + "display");

            // The language of the default style is that of the learner's computer, and says nothing of the text.
            language ??= name == "Standard" ? null : (string?)properties?.Attribute(Odf.Fo + "language");
            isCode |= name == "Source_20_Text";
            name = (string?)style.Attribute(Odf.Style + "parent-style-name");
        }

        return new OdtLook(
            display is null ? outer.IsHidden : display == "none",
            language is null ? outer.IsExcluded : language == "zxx" || FlowText.IsOtherCyrillic(language),
            isCode
        );
    }
}
