using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;
using Morphchecker.Formats.Reports;

namespace Morphchecker.Formats.Copies;

/// <summary>Writes a corrected CSV file as a workbook, or a workbook as CSV, one sheet after another.</summary>
internal static class TableCopies
{
    public static void Write(Stream target, Document document, string corrected, string name)
    {
        if (document.Kind == Kinds.Csv)
        {
            var read = document.Options;
            var table = new Table(
                new StringReader(corrected),
                document.Name,
                read.Columns ?? [],
                read.Separator,
                "--column"
            );
            var rows = table.Rows().Select(row => row.Values().ToArray<object?>());
            XlsxOutput.Write(target, new XlsxSheet(Path.GetFileNameWithoutExtension(name), rows));
            return;
        }

        using var writer = new StreamWriter(target, new UTF8Encoding(false), leaveOpen: true);
        var csv = new CsvOutput(writer, name.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) ? '\t' : ',');
        foreach (string row in corrected.Split('\n').SkipLast(1))
        {
            csv.Write(row.Replace(FlowText.LineBreak, '\n').Split('\t'));
        }
    }
}
