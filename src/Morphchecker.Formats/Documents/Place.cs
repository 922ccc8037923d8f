namespace Morphchecker.Formats.Documents;

/// <summary>Where something stands, in the terms of its kind of file. What does not apply is null.</summary>
internal sealed record Place
{
    private const int Alphabet = 26;

    public string? Sheet { get; init; }

    /// <summary>As a spreadsheet counts rows, from 1.</summary>
    public long? Row { get; init; }

    /// <summary>Such as B7.</summary>
    public string? Cell { get; init; }

    public int? Page { get; init; }

    /// <summary>The number of a subtitle, from 1.</summary>
    public int? Cue { get; init; }

    /// <summary>When that subtitle appears, as its file has it.</summary>
    public string? Time { get; init; }

    /// <summary>Outside the body of a document: header, footer, footnote, endnote or text-box.</summary>
    public string? Part { get; init; }

    /// <param name="row">From 1.</param>
    /// <param name="column">From 0.</param>
    /// <param name="sheet">Null for CSV.</param>
    public static Place OfCell(long row, int column, string? sheet = null) =>
        new()
        {
            Sheet = sheet,
            Row = row,
            Cell = $"{ColumnName(column)}{row}",
        };

    public static string ColumnName(int column) =>
        (column < Alphabet ? "" : ColumnName((column / Alphabet) - 1)) + (char)('A' + (column % Alphabet));

    public Message Describe() =>
        this switch
        {
            { Sheet: not null } => new Message("files.at-sheet", ("sheet", Sheet), ("cell", Cell)),
            { Cell: not null } => new Message("files.at-cell", ("cell", Cell)),
            { Page: not null } => new Message("files.at-page", ("page", Page)),
            { Cue: not null } => new Message("files.at-cue", ("cue", Cue), ("time", Time)),
            _ => new Message($"files.at-{Part}"),
        };
}

/// <summary>The values of <see cref="Place.Part"/>.</summary>
internal static class Parts
{
    public const string Header = "header";
    public const string Footer = "footer";
    public const string Footnote = "footnote";
    public const string Endnote = "endnote";
    public const string TextBox = "text-box";
}

/// <summary>A place that holds from an offset in the source until the next one starts.</summary>
internal readonly record struct PlaceStart(int At, Place? Place);
