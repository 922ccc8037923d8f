using System.Text;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Office;
using Morphchecker.Formats.Reports;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public class WorkbookTests
{
    private const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private const string Types = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    /// <summary>A form's answers under a title. B4 and C4 share a string, and the second sheet is hidden.</summary>
    internal static byte[] Answers =>
        Zip.Of(
            (
                "[Content_Types].xml",
                OfficeXml.ContentTypes(
                    ("/xl/workbook.xml", $"{Types}.sheet.main+xml"),
                    ("/xl/a.xml", $"{Types}.worksheet+xml"),
                    ("/xl/b.xml", $"{Types}.worksheet+xml"),
                    ("/xl/styles.xml", $"{Types}.styles+xml"),
                    ("/xl/strings.xml", $"{Types}.sharedStrings+xml")
                )
            ),
            ("_rels/.rels", OfficeXml.Relationships(("officeDocument", "xl/workbook.xml"))),
            (
                "xl/_rels/workbook.xml.rels",
                OfficeXml.Relationships(
                    ("worksheet", "a.xml"),
                    ("worksheet", "/xl/b.xml"),
                    ("sharedStrings", "strings.xml"),
                    ("styles", "styles.xml")
                )
            ),
            (
                "xl/workbook.xml",
                $"""<workbook {Main} xmlns:r="{OfficeXml.Links}"><sheets><sheet name="Ответы" sheetId="1" r:id="rId1"/><sheet name="Ключ" sheetId="2" state="hidden" r:id="rId2"/></sheets></workbook>"""
            ),
            (
                "xl/strings.xml",
                $"""<sst {Main}><si><t>Имя</t></si><si><t xml:space="preserve"> Текст </t></si><si><r><t>Это ка</t></r><r><rPr><b/></rPr><t>рова</t></r><rPh sb="0" eb="1"><t>малако</t></rPh></si></sst>"""
            ),
            (
                "xl/a.xml",
                $"""
                <worksheet {Main}><sheetData>
                <row r="1"><c r="A1" t="inlineStr"><is><t>Анкета</t></is></c></row>
                <row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c></row>
                <row><c r="A4" s="1"><v>45292.5</v></c><c r="B4" t="s"><v>2</v></c><c r="C4" t="s"><v>2</v></c></row>
                <row r="7"><c r="B7" t="str"><f>A1</f><v>малако</v></c><c r="C7" t="inlineStr"><is><t>Я знаю_x000A_что малако</t></is></c></row>
                </sheetData></worksheet>
                """
            ),
            (
                "xl/styles.xml",
                $"""<styleSheet {Main}><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></styleSheet>"""
            ),
            ("xl/b.xml", $"""<worksheet {Main}><sheetData><row><c t="s"><v>2</v></c></row></sheetData></worksheet>""")
        );

    [Fact]
    public void A_finding_names_its_sheet_and_cell() =>
        Script
            .Places(Document.FromBytes("a.xlsx", Answers))
            .Should()
            .Equal(
                "карова: sheet Ответы, cell B4",
                "карова: sheet Ответы, cell C4",
                "знаю\nчто: sheet Ответы, cell C7",
                "малако: sheet Ответы, cell C7"
            );

    [Fact]
    public void A_finding_in_CSV_names_its_cell() =>
        Script
            .Places(Document.FromText("a.csv", "имя,текст\nАнна,\"Вот\nкарова\"\nмалако,да\n"))
            .Should()
            .Equal("карова: cell B2", "малако: cell A3");

    [Fact]
    public void Only_the_chosen_column_is_corrected_although_another_shares_its_string()
    {
        var document = Document.FromBytes("a.xlsx", Answers, new(Columns: ["текст"]));
        var copy = new MemoryStream();
        Copy.Write(copy, document, Script.Check(document), new());
        Script.Prose("a.xlsx", copy.ToArray()).Should().EndWith("¶Это карова¶Это корова¶Я знаю,⏎что молоко");
        Zip.Xml(copy.ToArray(), "xl/a.xml").All("r").Select(run => run.Value).Should().Equal("Это ко", "рова");
        SchemaErrors(copy.ToArray()).Should().BeEmpty();
    }

    [Fact]
    public void A_missing_column_is_told_with_those_that_there_are() =>
        Call.Pipe(Answers, "check", "--column", "essay").ShouldRefuse("*no column \"essay\"*Имя*Текст*--column");

    [Fact]
    public void A_table_is_written_in_the_format_that_its_name_asks_for()
    {
        Encoding
            .UTF8.GetString(Script.Copy("a.xlsx", Answers, target: "a.csv"))
            .Should()
            .Contain("\n2024-01-01 12:00:00,Это корова,Это корова\n");
        byte[] book = Script.Copy("a.csv", "имя;текст\n=A1;Я знаю что да\n"u8.ToArray(), target: "a.xlsx");
        Script.Prose("a.xlsx", book).Should().Be("имя¶текст¶=A1¶Я знаю, что да");
    }

    [Fact]
    public void Written_text_stays_text()
    {
        string[] texts = ["=1+1", "<b>&amp;", "_x0041_", "a\u0001b"];
        var book = new MemoryStream();
        XlsxOutput.Write(
            book,
            new XlsxSheet(
                "a/b",
                [
                    [.. texts],
                    [1, 2.5, null],
                ]
            ),
            new XlsxSheet("A_B", [])
        );
        SchemaErrors(book.ToArray()).Should().BeEmpty();
        Zip.Xml(book.ToArray(), "xl/workbook.xml")
            .All("sheet")
            .Select(sheet => sheet.Get("name"))
            .Should()
            .Equal("a_b", "A_B 2");
        var rows = Document.FromBytes("a.xlsx", book.ToArray()).Sheets([], "").SelectMany(sheet => sheet.Rows);
        rows.SelectMany(row => row.Cells).Should().Equal([.. texts, "1", "2.5"]);
    }

    private static List<string> SchemaErrors(byte[] file)
    {
        using var package = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        return [.. new OpenXmlValidator().Validate(package).Select(error => error.Description)];
    }
}
