using Morphchecker.Storage;

namespace Morphchecker.Lexicon;

/// <summary>One form of a paradigm, as numbers of a suffix, a tag and a prefix.</summary>
internal readonly record struct FormPattern(ushort Suffix, ushort Tag, ushort Prefix);

/// <summary>The inflection tables: each paradigm's forms, and the tags and suffixes they point to.</summary>
internal sealed class Paradigms(ResourceFile file) : IResource<Paradigms>
{
    public static readonly string[] Prefixes = ["", "по", "наи"];

    public static Paradigms Load(Resources resources) => new(resources.Open("paradigms"));

    public JaggedArray<FormPattern> Forms { get; } = file.ReadRows<FormPattern>();

    public JaggedArray<char> Suffixes { get; } = file.ReadRows<char>();

    public JaggedArray<char> TagTexts { get; } = file.ReadRows<char>();

    public MappedArray<Gram> TagGrams { get; } = file.ReadArray<Gram>();

    /// <summary>For each tag, the number of its cell in <see cref="Cells"/>.</summary>
    public MappedArray<ushort> TagCells { get; } = file.ReadArray<ushort>();

    public MappedArray<Gram> Cells { get; } = file.ReadArray<Gram>();

    /// <summary>For each paradigm, the form that dictionaries list it under.</summary>
    public MappedArray<byte> LemmaForms { get; } = file.ReadArray<byte>();
}

internal static class ParadigmsResource
{
    extension(Resources resources)
    {
        public Paradigms Paradigms => resources.Get<Paradigms>();
    }
}
