namespace Morphchecker.Tests.Formats;

/// <summary>OpenDocument texts made by hand.</summary>
internal static class OdtSamples
{
    private const string Type = "application/vnd.oasis.opendocument.text";

    private const string Namespaces = """
        xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0"
        xmlns:style="urn:oasis:names:tc:opendocument:xmlns:style:1.0" xmlns:draw="urn:oasis:names:tc:opendocument:xmlns:drawing:1.0"
        xmlns:fo="urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0" xmlns:dc="http://purl.org/dc/elements/1.1/"
        xmlns:svg="urn:oasis:names:tc:opendocument:xmlns:svg-compatible:1.0" xmlns:xlink="http://www.w3.org/1999/xlink" office:version="1.2"
        """;

    private const string Styles = """
        <office:automatic-styles>
        <style:style style:name="bold" style:family="text"><style:text-properties fo:font-weight="bold"/></style:style>
        <style:style style:name="hidden" style:family="text"><style:text-properties text:display="none"/></style:style>
        <style:style style:name="none" style:family="text"><style:text-properties fo:language="zxx"/></style:style>
        <style:style style:name="be" style:family="text"><style:text-properties fo:language="be"/></style:style>
        </office:automatic-styles>
        """;

    private const string Header = """
        <office:automatic-styles><style:page-layout style:name="page"/></office:automatic-styles>
        <office:master-styles><style:master-page style:name="Standard" style:page-layout-name="page">
        <style:header><text:p>Вверху малако</text:p></style:header></style:master-page></office:master-styles>
        """;

    private const string Teacher =
        "<office:change-info><dc:creator>Teacher</dc:creator><dc:date>2026-01-01T00:00:00</dc:date></office:change-info>";

    /// <summary>A paragraph's content, its prose, and what `correct` makes of it.</summary>
    public static readonly (string Xml, string Prose, string Corrected)[] Constructs =
    [
        (
            $"Это ка{Span("bold", "ро")}ва и {Span("bold", "руский")} чай.",
            "Это карова и руский чай.",
            "Это корова и русский чай."
        ),
        (
            $"\n  Я {Span("bold", "знаю ")}\n что кто то незнаю.",
            "Я знаю что кто то незнаю.",
            "Я знаю, что кто-то не знаю."
        ),
        (
            "Он очень<text:s/>очень рад,<text:s text:c=\"2\"/>а я никогда был.",
            "Он очень очень рад,  а я никогда был.",
            "Он очень рад,  а я никогда не был."
        ),
        ("лишнее и лишнее слово.", "лишнее и лишнее слово.", " и  слово."),
        (
            "Я знаю<text:line-break/>что<text:tab/>Москва столица.",
            "Я знаю⏎что\tМосква столица.",
            "Я знаю,\nчто\tМосква — столица."
        ),
        (
            $"Это {Span("hidden", "малако ")}карова, {Span("none", "карова")} и {Span("be", "малако")}.",
            "Это карова, ▢ и ▢.",
            "Это корова, карова и малако."
        ),
        (
            "кар<text:ruby><text:ruby-base>о</text:ruby-base><text:ruby-text>малако</text:ruby-text></text:ruby>ва",
            "карова",
            "корова"
        ),
        (
            "<text:a xlink:href=\"#top\" xlink:type=\"simple\">карова</text:a> и <text:text-input>малако</text:text-input>",
            "карова и малако",
            "корова и малако"
        ),
        (
            "Я знаю<text:note text:note-class=\"footnote\"><text:note-citation>1</text:note-citation><text:note-body><text:p>В сноске карова.</text:p></text:note-body></text:note> что да.",
            "Я знаю что да.¶В сноске карова.",
            "Я знаю, что да.\nВ сноске корова."
        ),
        (
            "Это <office:annotation><dc:creator>Teacher</dc:creator><text:p>карова</text:p></office:annotation>малако.",
            "Это малако.",
            "Это молоко."
        ),
        (
            "<draw:frame text:anchor-type=\"paragraph\" svg:width=\"5cm\"><draw:text-box><text:p>В рамке карова.</text:p></draw:text-box></draw:frame>Вот малако.",
            "Вот малако.¶В рамке карова.",
            "Вот молоко.\nВ рамке корова."
        ),
        (
            "<draw:rect text:anchor-type=\"paragraph\" svg:width=\"5cm\" svg:height=\"1cm\"><text:p>На фигуре карова.</text:p></draw:rect>Вот.",
            "Вот.¶На фигуре карова.",
            "Вот.\nНа фигуре карова."
        ),
    ];

    public static byte[] Everything => Of(Constructs.Select(sample => sample.Xml), Header);

    /// <summary>Tracking is on. One deletion is moved into its region, and one stays in the paragraph.</summary>
    public static byte[] WithRevisions =>
        Of(
            [
                "Я иду к <text:change text:change-id=\"a\"/><text:change-start text:change-id=\"b\"/>врачу, карова<text:change-end text:change-id=\"b\"/>. Это малако.",
                "Он <text:change-start text:change-id=\"c\"/>есть <text:change-end text:change-id=\"c\"/>студент.",
            ],
            before: $"""
            <text:tracked-changes>
            <text:changed-region text:id="a"><text:deletion>{Teacher}<text:p>врача</text:p></text:deletion></text:changed-region>
            <text:changed-region text:id="b"><text:insertion>{Teacher}</text:insertion></text:changed-region>
            <text:changed-region text:id="c"><text:deletion>{Teacher}</text:deletion></text:changed-region>
            </text:tracked-changes>
            """
        );

    public static byte[] Of(IEnumerable<string> paragraphs, string styles = "", string before = "", string entry = "")
    {
        string body = before + string.Concat(paragraphs.Select(xml => $"<text:p>{xml}</text:p>"));
        return Zip.Of(
            ("mimetype", Type),
            (
                "content.xml",
                $"<office:document-content {Namespaces}>{Styles}<office:body><office:text>{body}</office:text></office:body></office:document-content>"
            ),
            ("styles.xml", $"<office:document-styles {Namespaces}>{styles}</office:document-styles>"),
            (
                "META-INF/manifest.xml",
                $"""
                <manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0" manifest:version="1.2">
                <manifest:file-entry manifest:full-path="/" manifest:media-type="{Type}"/>
                <manifest:file-entry manifest:full-path="content.xml" manifest:media-type="text/xml">{entry}</manifest:file-entry>
                <manifest:file-entry manifest:full-path="styles.xml" manifest:media-type="text/xml"/>
                </manifest:manifest>
                """
            )
        );
    }

    private static string Span(string style, string text) =>
        $"<text:span text:style-name=\"{style}\">{text}</text:span>";
}
