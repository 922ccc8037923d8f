using Morphchecker.Formats.Documents;

namespace Morphchecker.Formats.Copies;

/// <summary>Decides what kind of file a copy is, from its name and from the kind of the original.</summary>
internal static class CopyFormats
{
    /// <summary>The name of a copy that is to be text, whatever the original is.</summary>
    public const string Text = ".txt";

    /// <summary>The kind of the copy. <see cref="Kinds.Text"/> is the source as it is, or a rich file's text.</summary>
    public static string Choose(Document document, string? name, CopyOptions options)
    {
        string source = document.Kind;
        string? named = name is null ? source : Kinds.Of(name);
        bool saysNothing = named is null && !name!.EndsWith(Text, StringComparison.OrdinalIgnoreCase);
        string format = named ?? (saysNothing && options.NeedsMarks ? source : Kinds.Text);
        if (format == Kinds.Pdf)
        {
            throw new MorphcheckerException(new Message("files.pdf-unwritable", ("file", name ?? document.Name)));
        }

        if (options.NeedsMarks && !Kinds.TakesMarks(format))
        {
            throw new MorphcheckerException(new Message("files.marks-need-word", ("file", document.Name)));
        }

        if (Path.GetExtension(name)?.ToLowerInvariant() is ".doc" or ".xls" or ".ods" or ".pages")
        {
            throw Refusal(document, name!);
        }

        bool isTable = source is Kinds.Csv or Kinds.Xlsx;
        return format switch
        {
            _ when format == source => format,
            Kinds.Csv or Kinds.Xlsx when isTable => format,

            // What comes through a pipe may be a page already.
            Kinds.Html when document.Path == Input.Standard && source == Kinds.Text => Kinds.Text,
            Kinds.Docx or Kinds.Odt or Kinds.Rtf or Kinds.Html => format,
            Kinds.Text or Kinds.Markdown or Kinds.Commit => Kinds.Text,
            not Kinds.Xlsx when source == Kinds.Text => Kinds.Text,
            _ => throw Refusal(document, name!),
        };
    }

    /// <summary>The name for a copy: the original's, with .docx added if its kind cannot hold the copy.</summary>
    public static string NameOf(Document document, CopyOptions options)
    {
        string name = document.Path == Input.Standard ? "text.txt" : document.Input.Below;
        bool keepsKind = options.NeedsMarks ? Kinds.TakesMarks(Kinds.Of(name)) : Kinds.Of(name) != Kinds.Pdf;
        return keepsKind ? name : $"{name}.docx";
    }

    /// <summary>Where each copy goes in a folder. None may take the place of another file of the call.</summary>
    public static Dictionary<Document, string> InFolder(string folder, List<Document> documents, CopyOptions options)
    {
        var targets = documents.ToDictionary(
            document => document,
            document => Path.Join(folder, NameOf(document, options))
        );
        var inputs = documents
            .Where(document => document.Path != "")
            .Select(document => Path.GetFullPath(document.Path))
            .ToHashSet();
        foreach (var (target, count) in targets.Values.CountBy(target => target))
        {
            if (count > 1 || inputs.Contains(Path.GetFullPath(target)))
            {
                throw new MorphcheckerException(
                    new Message(count > 1 ? "files.same-target" : "files.is-input", ("file", target))
                );
            }
        }

        return targets;
    }

    private static MorphcheckerException Refusal(Document document, string name) =>
        new(new Message("files.no-conversion", ("file", name), ("source", document.Name)));
}
