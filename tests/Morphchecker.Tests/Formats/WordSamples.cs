using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Morphchecker.Tests.Formats;

/// <summary>Word files made by hand. In their XML, [text] is a run and [b|text] one with that property.</summary>
internal static class WordSamples
{
    public const string Teacher = "w:author=\"Teacher\" w:date=\"2026-01-01T00:00:00Z\" w:id=\"#\"";

    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Types = "application/vnd.openxmlformats-officedocument.wordprocessingml";

    private const string Namespaces = $"""
        xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="{Links}"
        xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" xmlns:v="urn:schemas-microsoft-com:vml"
        xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"
        xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"
        xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing"
        xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
        """;

    private const string Styles = """
        <w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:rPr><w:lang w:val="uk-UA"/></w:rPr></w:style>
        <w:style w:type="character" w:styleId="Secret"><w:name w:val="Secret"/><w:rPr><w:vanish/></w:rPr></w:style>
        <w:style w:type="character" w:styleId="Key"><w:name w:val="Key"/><w:basedOn w:val="Secret"/></w:style>
        <w:style w:type="character" w:styleId="HTMLCode"><w:name w:val="HTML Code"/></w:style>
        <w:style w:type="paragraph" w:styleId="Quote"><w:name w:val="Quote"/><w:rPr><w:noProof/></w:rPr></w:style>
        """;

    private const string Box = "<w:txbxContent><w:p>[В рамке карова.]</w:p></w:txbxContent>";

    private const string TextBox = $"""
        <w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:inline><wp:extent cx="2000000" cy="500000"/><wp:docPr id="1" name="Box"/>
        <a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr txBox="1"/>
        <wps:spPr><a:prstGeom prst="rect"/></wps:spPr><wps:txbx>{Box}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice>
        <mc:Fallback><w:pict><v:shape style="width:150pt;height:40pt"><v:textbox>{Box}</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>
        """;

    /// <summary>A paragraph's content, its prose, and what `correct` makes of it.</summary>
    public static readonly (string Xml, string Prose, string Corrected)[] Constructs =
    [
        ("[Это ка][b|ро][ва и ][i|руский][ чай.]", "Это карова и руский чай.", "Это корова и русский чай."),
        ("[Я ][b|знаю][ что кто то незнаю.]", "Я знаю что кто то незнаю.", "Я знаю, что кто-то не знаю."),
        (
            "[Он очень ][b|очень][ рад, а я никогда был.]",
            "Он очень очень рад, а я никогда был.",
            "Он очень рад, а я никогда не был."
        ),
        ("[Тут лишнее слово.]", "Тут лишнее слово.", "Тут  слово."),
        (
            "[Я знаю]<w:r><w:br/></w:r>[что кто]<w:r><w:br/></w:r>[то есть.]",
            "Я знаю⏎что кто⏎то есть.",
            "Я знаю,\nчто кто\nто есть."
        ),
        ("<w:r><w:t>карова</w:t><w:tab/><w:t> малако </w:t></w:r>", "карова\tмалако", "корова\tмолоко"),
        (
            "[Это ][vanish|малако ][vanish w:val=\"0\"|карова][rStyle w:val=\"Key\"|, ответ][.]",
            "Это карова.",
            "Это корова."
        ),
        ("[Слово ][noProof|карова. ][Это малако.]", "Слово ▢. Это малако.", "Слово карова. Это молоко."),
        ("<w:pPr><w:pStyle w:val=\"Quote\"/></w:pPr>[карова]", "▢", "карова"),
        ("[lang w:val=\"be-BY\"|карова][ и ][lang w:val=\"en-US\"|малако]", "▢ и малако", "карова и молоко"),
        ("[В ][rStyle w:val=\"HTMLCode\"|карова][е нет.]", "В ▢е нет.", "В каровае нет."),
        ("[До ]<m:oMath><m:r><m:t>карова</m:t></m:r></m:oMath>[-го раза.]", "До ▢-го раза.", "До карова-го раза."),
        (
            "[Знак ]<w:r><w:sym w:font=\"Wingdings\" w:char=\"F04A\"/></w:r>[ и карова.]",
            "Знак ▢ и карова.",
            "Знак \uFFFC и корова."
        ),
        (
            "[кар]<w:r><w:ruby><w:rubyPr><w:rubyAlign w:val=\"center\"/><w:hps w:val=\"10\"/><w:hpsRaise w:val=\"18\"/><w:hpsBaseText w:val=\"20\"/><w:lid w:val=\"ru-RU\"/></w:rubyPr><w:rt>[малако]</w:rt><w:rubyBase>[о]</w:rubyBase></w:ruby></w:r>[ва]",
            "карова",
            "корова"
        ),
        (
            "<w:hyperlink w:anchor=\"top\">[Я знаю]</w:hyperlink>[ что это ]<w:sdt><w:sdtContent>[карова]</w:sdtContent></w:sdt>[.]",
            "Я знаю что это карова.",
            "Я знаю, что это корова."
        ),
        (
            Field(" QUOTE малако ", "карова") + "[ и ]" + Field(" HYPERLINK \\l \"top\" ", "малако"),
            "карова и малако",
            "карова и молоко"
        ),
        ("[Это]<w:r><w:footnoteReference w:id=\"2\"/></w:r>[ малако.]", "Это малако.", "Это молоко."),
        ("[Вот малако.]" + TextBox, "Вот малако.¶В рамке карова.", "Вот молоко.\nВ рамке корова."),
    ];

    /// <summary>The same for paragraphs with somebody's tracked changes.</summary>
    public static readonly (string Xml, string Prose, string Corrected)[] Revised =
    [
        (
            $"[Это ]<w:del {Teacher}><w:r><w:delText>малако</w:delText></w:r></w:del><w:ins {Teacher}>[наша карова, я знаю что да]</w:ins>[.]",
            "Это наша карова, я знаю что да.",
            "Это наша корова, я знаю, что да."
        ),
        ($"<w:pPr><w:rPr><w:del {Teacher}/></w:rPr></w:pPr>[Это ка]</w:p><w:p>[рова.]", "Это карова.", "Это корова."),
        (
            $"<w:moveFrom {Teacher}>[малако ]</w:moveFrom>[Это ]<w:r><w:rPr><w:b/><w:rPrChange {Teacher}><w:rPr/></w:rPrChange></w:rPr><w:t>наша карова.</w:t></w:r>",
            "Это наша карова.",
            "Это наша корова."
        ),
    ];

    public static byte[] Everything => Of(Constructs.Select(sample => sample.Xml), margins: true);

    public static byte[] WithRevisions => Of(Revised.Select(sample => sample.Xml));

    public static byte[] Tracking => Of(["[Это карова.]"], settings: "<w:trackRevisions/>");

    public static byte[] Of(IEnumerable<string> paragraphs, bool margins = false, string settings = "")
    {
        const string Section = "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/></w:sectPr>";
        const string Note = "<w:footnote w:id=\"2\"><w:p>[В сноске карова.]</w:p></w:footnote>";
        string body = string.Concat(paragraphs.Select(xml => $"<w:p>{xml}</w:p>")) + (margins ? Section : "");
        (string Type, string Root, string Xml)[] parts =
        [
            ("styles", "styles", Styles),
            ("settings", "settings", settings),
            .. margins
                ? [("footnotes", "footnotes", Note), ("header", "hdr", "<w:p>[Вверху малако]</w:p>")]
                : Array.Empty<(string, string, string)>(),
        ];
        var types = parts.Select(part =>
            $"<Override PartName=\"/word/{part.Type}.xml\" ContentType=\"{Types}.{part.Type}+xml\"/>"
        );
        return Zip.Of([
            (
                "[Content_Types].xml",
                $"""<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="{Types}.document.main+xml"/>{string.Concat(types)}</Types>"""
            ),
            ("_rels/.rels", Relationships(("officeDocument", "word/document.xml"))),
            ("word/_rels/document.xml.rels", Relationships([.. parts.Select(part => (part.Type, $"{part.Type}.xml"))])),
            ("word/document.xml", Expand($"<w:document {Namespaces}><w:body>{body}</w:body></w:document>")),
            .. parts.Select(part =>
                ($"word/{part.Type}.xml", Expand($"<w:{part.Root} {Namespaces}>{part.Xml}</w:{part.Root}>"))
            ),
        ]);
    }

    public static IEnumerable<string> SchemaErrors(byte[] file)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Office2019).Validate(package);
        return [.. errors.Select(error => $"{error.Path?.XPath}: {error.Description}")];
    }

    private static string Relationships(params (string Type, string Target)[] links) =>
        "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
        + string.Concat(
            links.Select(link =>
                $"<Relationship Id=\"{link.Type}\" Type=\"{Links}/{link.Type}\" Target=\"{link.Target}\"/>"
            )
        )
        + "</Relationships>";

    private static string Field(string code, string result)
    {
        static string Sign(string type) => $"<w:r><w:fldChar w:fldCharType=\"{type}\"/></w:r>";
        string instruction = $"<w:r><w:instrText xml:space=\"preserve\">{code}</w:instrText></w:r>";
        return $"{Sign("begin")}{instruction}{Sign("separate")}[{result}]{Sign("end")}";
    }

    private static string Expand(string xml)
    {
        int id = 0;
        static string Run(Match run) =>
            $"<w:r>{(run.Groups[1].Success ? $"<w:rPr><w:{run.Groups[1]}/></w:rPr>" : "")}<w:t xml:space=\"preserve\">{run.Groups[2]}</w:t></w:r>";
        return Regex.Replace(Regex.Replace(xml, "\"#\"", _ => $"\"{++id}\""), @"\[(?:([^|\]]*)\|)?([^\]]*)\]", Run);
    }
}
