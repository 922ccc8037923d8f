using System.Text;

namespace Morphchecker.Formats.Office;

/// <summary>The fields that are open at a place in a Word file. They nest, and may cross paragraphs.</summary>
internal sealed class WordFields
{
    private readonly List<Field> open = [];

    /// <summary>Null within a field's code, which is not shown.</summary>
    public Treatment? Treatment => open is [.., var last] ? last.Result : Office.Treatment.Prose;

    /// <summary>How the result of such a field is treated. An update would overwrite a change to most.</summary>
    public static Treatment TreatmentOf(string code) =>
        code.TrimStart().Split(' ', 2)[0].ToUpperInvariant() switch
        {
            "HYPERLINK" or "FORMTEXT" => Office.Treatment.Prose,
            "TOC" or "INDEX" or "BIBLIOGRAPHY" or "CITATION" or "ADDIN" or "EQ" or "EMBED" => Office.Treatment.Opaque,
            _ => Office.Treatment.Locked,
        };

    public void AddCode(string code) => open.LastOrDefault()?.Code.Append(code);

    public void Pass(string? fieldCharacter)
    {
        if (fieldCharacter == "begin")
        {
            open.Add(new Field(Treatment));
        }
        else if (fieldCharacter == "separate" && open is [.., { Outer: { } outer, Result: null } field])
        {
            field.Result = FlowText.Stricter(outer, TreatmentOf(field.Code.ToString()));
        }
        else if (fieldCharacter == "end" && open.Count > 0)
        {
            open.RemoveAt(open.Count - 1);
        }
    }

    private sealed record Field(Treatment? Outer)
    {
        public StringBuilder Code { get; } = new();

        public Treatment? Result { get; set; }
    }
}
