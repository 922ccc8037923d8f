using Morphchecker.Text;

namespace Morphchecker.Morphemes;

/// <summary>Morphs as text: до:PREF/ли:ROOT/в:SUFF/к:SUFF/а:END.</summary>
internal static class MorphNotation
{
    private static readonly string[] Codes = ["PREF", "ROOT", "SUFF", "END", "LINK", "POSTFIX", "HYPH"];

    public static string Code(MorphType type) => Codes[(int)type];

    public static string Format(IEnumerable<Morph> morphs) =>
        string.Join('/', morphs.Select(m => $"{m.Text}:{Code(m.Type)}"));

    public static string Dashed(IEnumerable<Morph> morphs) =>
        string.Join('-', morphs.Where(m => m.Type != MorphType.Hyphen).Select(m => m.Text));

    public static Morph[] Parse(string text) =>
        [
            .. text.Split('/')
                .Select(part => part.Split(':'))
                .Select(f => new Morph(f[0], (MorphType)Array.IndexOf(Codes, f[1]))),
        ];

    /// <summary>Cuts the word as it was typed at the places where its normalised form was cut.</summary>
    public static Morph[] Restore(string typed, IReadOnlyList<Morph> morphs)
    {
        if (morphs.Count == 0)
        {
            return typed.Length == 0 ? [] : [new Morph(typed, MorphType.Root)];
        }

        var origins = new int[typed.Length + 1];
        origins[Letters.Normalize(typed, new char[typed.Length], origins)] = typed.Length;
        origins[0] = 0;
        var restored = new Morph[morphs.Count];
        for (int i = 0, at = 0; i < restored.Length; at += morphs[i++].Text.Length)
        {
            restored[i] = morphs[i] with { Text = typed[origins[at]..origins[at + morphs[i].Text.Length]] };
        }

        return restored;
    }
}
