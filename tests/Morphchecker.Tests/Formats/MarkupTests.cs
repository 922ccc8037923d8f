using System.Text;
using Morphchecker.Formats.Documents;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

public class MarkupTests
{
    internal const string Srt =
        "7\r\n00:00:01,000 --> 00:00:04,000\r\n{\\an8}<i>Я знаю</i>\r\n\r\n8\r\n00:00:04,500 --> 00:00:06,000\r\nчто это карова.\r\n- А это\r\nмалако.\r\n";

    internal const string Vtt =
        "WEBVTT карова\n\nNOTE карова\nмалако\n\nкарова\n00:01.000 --> 00:04.000 align:start\n<v Карова>Чай &amp; <c.a>малако</c>\n\n00:05.000 --> 00:06.000\n<v Анна>Да\n";

    internal const string Latex = """
        \documentclass{article} % карова
        \title{карова}
        \begin{document}
        \section*{Моя карова}\label{карова}
        Я \emph{знаю}
        что $карова$-й раз\footnote{Это малако.} был~в \cite{карова}, 5\% --- и \verb|карова|ом. % малако
        \begin{itemize}[карова] \item[а)] малако \end{itemize}
        \begin{verbatim}
        карова
        \end{verbatim}
        \end{document} карова
        """;

    internal const string Commit =
        "Исправить карова\nЯ знаю\nчто `карова`у нужно малако.\n\n    карова\n\nSigned-off-by: карова\n# карова\n# ------------------------ >8 ------------------------\n+карова\n";

    [Theory]
    [InlineData(
        "a.md",
        "Данные `parser`у и $x_1$ом, <kbd>a</kbd>а, <div>ом, {{ имя }}у.",
        "Данные ▢у и ▢ом, ▢а, ▢ом, ▢у."
    )]
    [InlineData("a.md", "> на\n> столе в универ-\n> ситете  \n> да", "на столе в универ-⏎ситете⏎да")]
    [InlineData(
        "a.md",
        "# Дом {#dom}\n- [x] раз[^1], два\n- от $5 до $10\n\n[^1]: Сноска",
        "Дом ¶ раз, два¶от $5 до $10¶ Сноска"
    )]
    [InlineData("a.md", "Мой дом\nМоя семья\n\nЯ был в\nМоскве и\nдома.", "Мой дом⏎Моя семья¶Я был в Москве и дома.")]
    [InlineData("a.md", "$$\nкарова\n$$\n\n| а | б |\n|---|---|\n| в | г |", "▢¶а¶б¶в¶г")]
    [InlineData("a.html", "<p>на\r\n  столе<br>\n в универ-\nситете</p><li>да", "на столе⏎в универ-⏎ситете¶да")]
    [InlineData(
        "a.html",
        "в <code>log</code>е, <math><mi>x</mi></math>ом, \\(y\\)у, 5<sup>1</sup>го",
        "в ▢е, ▢ом, ▢у, 5▢го"
    )]
    [InlineData("a.html", "дом<sup>1</sup>, <img src=a>Сад <my-tag>и</my-tag> <i lang=uk>хата</i>", "дом, Сад и ▢")]
    [InlineData("a.html", "кар<ruby>о<rt>ударение</ruby>ва<p lang=be>малако<p>да", "карова¶да")]
    [InlineData("a.tex", Latex, "Моя карова¶Я знаю что ▢-й раз (Это малако.) был\u00A0в ▢, 5% — и ▢ом. ¶малако ")]
    [InlineData("a.tex", "ко%\n  р\\'{о}\\-ва \\[ x \\] и $y\n\nДа", "корова ▢ и ▢¶Да")]
    [InlineData("a.srt", Srt, "Я знаю что это карова.¶- А это малако.")]
    [InlineData("a.vtt", Vtt, "Чай & малако¶Да")]
    [InlineData("COMMIT_EDITMSG", Commit, "Исправить карова⏎¶Я знаю⏎что ▢у нужно малако.⏎")]
    [InlineData("a.csv", "1,\"на\nстоле\"\n", "1¶на⏎столе")]
    public void Only_prose_is_read(string name, string source, string prose) =>
        Script.Prose(Document.FromText(name, source)).Should().Be(prose);

    [Theory]
    [InlineData("a.md", "Я **знаю** что и [знаю](a) что", "Я **знаю**, что и [знаю](a), что")]
    [InlineData("a.md", "> Я знаю\n> что никогда\n> был", "> Я знаю,\n> что никогда\n> не был")]
    [InlineData("a.md", "*русскую* [литературу](a)", "*русской* [литературой](a)")]
    [InlineData("a.md", "**не**знаю, **кто** то", "**не** знаю, **кто**-то")]
    [InlineData("a.html", "Я <a href=a>знаю</a>\n что <b>ка</b>рова", "Я <a href=a>знаю</a>,\n что <b>ко</b>рова")]
    [InlineData("a.html", "&#1082;&#1072;&#1088;&#1086;&#1074;&#1072;", "&#1082;&#1086;&#1088;&#1086;&#1074;&#1072;")]
    [InlineData("a.tex", "\\textbf{Москва} столица", "\\textbf{Москва} --- столица")]
    [InlineData(
        "a.srt",
        "1\n0:1 --> 0:2\nЯ <i>знаю</i>\n\n2\n0:3 --> 0:4\nчто да",
        "1\n0:1 --> 0:2\nЯ <i>знаю</i>,\n\n2\n0:3 --> 0:4\nчто да"
    )]
    [InlineData("a.jsonl", "{\"text\":\"знаю\\nчто \\u043aарова\"}", "{\"text\":\"знаю,\\nчто \\u043aорова\"}")]
    public void A_correction_goes_round_the_markup(string name, string source, string corrected) =>
        Script.Copy(name, source).Should().Be(corrected);

    [Theory]
    [InlineData("a.md", "не**знаю**")]
    [InlineData("a.md", "Это **лишнее** и [лишнее](a)")]
    [InlineData("a.md", "Это *лишнее слово*")]
    [InlineData("a.md", "> кто\n> то")]
    [InlineData("a.md", "[карова] и [малако][]\n\n[карова]: a\n[малако]: b")]
    [InlineData("a.html", "кто<br>то и <a href=a>лишнее</a>, кто <b> то</b>")]
    [InlineData("a.tex", "м\\'алако")]
    [InlineData("a.srt", "1\n0:1 --> 0:2\nда\nлишнее\nкто\n\n2\n0:3 --> 0:4\nто")]
    public void A_correction_that_would_harm_the_markup_is_reported_but_not_made(string name, string source)
    {
        Script.Places(Document.FromText(name, source)).Should().NotBeEmpty();
        Script.Copy(name, source).Should().Be(source);
    }

    [Fact]
    public void A_finding_names_its_cue()
    {
        Script
            .Places(Document.FromText("a.srt", Srt))
            .Should()
            .Equal("знаю что: cue 7 at 00:00:01,000", "карова: cue 8 at 00:00:04,500", "малако: cue 8 at 00:00:04,500");
        Script.Places(Document.FromText("a.vtt", Vtt)).Should().Equal("малако: cue 1 at 00:01.000");
    }

    [Fact]
    public void Subtitles_without_times_are_refused() =>
        Call.Pipe("Это карова.", "check", "--input", "srt").ShouldRefuse("*no line of times*--input text");

    [Theory]
    [InlineData("markdown", "Мы пишем в `file`е и думаем о $n$ом шаге, о котором\nговорили в институ-\nте.")]
    [InlineData("html", "<p>Книги лежат на<br>столе, а записи в <code>file</code>ах.</p>")]
    [InlineData("csv", "1,\"Книги, которые лежат на\r\nполке, принадлежат мне.\"\r\n")]
    [InlineData("latex", "Мы говорили о \\LaTeX{}е с новой\nсоседкой.")]
    public void Right_text_with_endings_after_code_and_soft_breaks_stays_quiet(string kind, string source) =>
        Call.Pipe(source, "check", "--input", kind).Output.Should().BeEmpty();

    [Fact]
    public void A_long_file_is_cut_between_paragraphs_and_keeps_its_places()
    {
        string source = string.Concat(Enumerable.Range(1, 4000).Select(n => $"{n}\n0:1 --> 0:2\n- Это\nкарова.\n\n"));
        var document = Document.FromBytes("a.srt", Encoding.UTF8.GetBytes(source));
        document.Read().Should().HaveCountGreaterThan(1).And.OnlyContain(block => block.Text.StartsWith("- Это"));
        Script.Places(document).Should().Equal(Enumerable.Range(1, 4000).Select(n => $"карова: cue {n} at 0:1"));
    }
}
