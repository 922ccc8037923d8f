using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CsCheck;
using Markdig;
using Morphchecker.Formats;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Tests.Formats;

public class FilePropertyTests
{
    private static readonly string[] Words = [.. Script.Wrong, "дом", "и", "Сад.", "ом"];

    private static readonly Gen<string> AnyWord = Gen.Int[0, Words.Length - 1].Select(index => Words[index]);

    // Each pattern wraps a word or the half of one; those without a place for it hold code with an error in it.
    private static readonly Dictionary<string, string[]> Wrappers = new()
    {
        ["a.md"] =
        [
            "**{0}**",
            "*{0}*",
            "[{0}](a)",
            "~~{0}~~",
            "<b>{0}</b>",
            "`{{карова=}}`",
            "$карова=$",
            "{0}\n",
            "{0}\n> ",
        ],
        ["a.html"] =
        [
            "<b>{0}</b>",
            "<a href=\"карова=\">{0}</a>",
            "<code>{{карова=}}</code>",
            "{0}<br>",
            "{0}\n",
            "<!--карова=-->",
        ],
        ["a.tex"] =
        [
            "\\emph{{{0}}}",
            "{{\\bf {0}}}",
            "\\ref{{карова=}}",
            "$карова=$",
            "{0}\n",
            "{0}\\\\",
            "{0}%карова=\n",
        ],
        ["a.srt"] = ["<i>{0}</i>", "{{\\an8}}{0}", "{0}\n", "{0}\n\n2\n00:00:03,000 --> 00:00:04,000\n"],
    };

    public static TheoryData<string> Markups => [.. Wrappers.Keys];

    public static TheoryData<string> Names => [.. Samples.Keys];

    private static Dictionary<string, byte[]> Samples =>
        new()
        {
            ["a.docx"] = WordSamples.Of(
                [.. WordSamples.Constructs.Concat(WordSamples.Revised).Select(s => s.Xml)],
                margins: true
            ),
            ["a.odt"] = OdtSamples.Everything,
            ["revised.odt"] = OdtSamples.WithRevisions,
            ["a.xlsx"] = WorkbookTests.Answers,
            ["a.pdf"] = PdfTests.Essay,
            ["a.rtf"] = Encoding.ASCII.GetBytes(RtfTests.Essay),
            ["a.srt"] = Encoding.UTF8.GetBytes(MarkupTests.Srt),
            ["a.vtt"] = Encoding.UTF8.GetBytes(MarkupTests.Vtt),
            ["a.tex"] = Encoding.UTF8.GetBytes(MarkupTests.Latex),
            ["a.md"] = Encoding.UTF8.GetBytes(
                OfficeCopies.Markdown + "\n> $x$ом \\* [кто][] то[^1]<br>малако\n\n[кто]: a"
            ),
            ["COMMIT_EDITMSG"] = Encoding.UTF8.GetBytes(MarkupTests.Commit),
        };

    [Theory]
    [MemberData(nameof(Markups))]
    public void Markup_and_code_survive_byte_for_byte(string name)
    {
        int changed = 0;
        Sources(name)
            .ForAll(400, source =>
            {
                string corrected = Script.Copy(name, source);
                changed += corrected == source ? 0 : 1;
                Skeleton(name, corrected).Should().Be(Skeleton(name, source));
                Unread(name, corrected).Should().Be(Unread(name, source));
            });
        changed.Should().BeGreaterThan(100);
    }

    [Theory]
    [MemberData(nameof(Markups))]
    public void The_prose_of_a_corrected_source_is_the_corrected_prose(string name) =>
        Sources(name)
            .ForAll(400, source =>
            {
                var (block, _, findings) = Script.Check(Document.FromText(name, source)).Single();
                foreach (var finding in findings)
                {
                    if (block.ChangesFor(finding, finding.Suggestions[0]) is { } changes)
                    {
                        string expected = block
                            .Text.Remove(finding.Offset, finding.Length)
                            .Insert(finding.Offset, finding.Suggestions[0]);
                        Squeezed(Document.FromText(name, block.Apply(changes)).Read().Single().Text)
                            .Should()
                            .Be(Squeezed(expected));
                    }
                }
            });

    [Theory]
    [InlineData("docx")]
    [InlineData("odt")]
    public void However_a_text_is_cut_into_runs_its_changes_can_be_accepted_and_rejected(string kind)
    {
        string Run(string text, bool bold) =>
            kind == "docx" ? $"[{(bold ? "b|" : "")}{text}]"
            : bold ? $"<text:span text:style-name=\"bold\">{text}</text:span>"
            : text;
        Gen.Select(AnyWord.Array[1, 8], Gen.Int[1, 7])
            .ForAll(60, sample =>
            {
                string text = $"Вот {string.Join(' ', sample.Item1.Distinct())} всё";
                string xml = string.Concat(
                    text.Chunk(sample.Item2).Select((part, i) => Run(new string(part), i % 2 == 1))
                );
                byte[] file = kind == "docx" ? WordSamples.Of([xml]) : OdtSamples.Of([xml]);
                byte[] tracked = Script.Copy($"a.{kind}", file, new() { Kind = CopyKind.Tracked });
                Script.Prose($"a.{kind}", Script.Copy($"a.{kind}", file)).Should().Be(Script.Correct(text));
                Script.Prose($"a.{kind}", tracked).Should().Be(Script.Correct(text));
                var sentences = Document.FromBytes($"a.{kind}", tracked).Revisions().Sentences;
                string.Join(' ', sentences.Select(sentence => sentence.Original)).Should().Be(text);
            });
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_mutated_file_is_copied_or_refused(string name)
    {
        var (random, sample) = (new Random(1), Samples[name]);
        var parts = sample is [0x50, 0x4B, ..] ? Zip.Parts(sample) : null;
        int read = 0;
        for (int i = 0; i < 200; i++)
        {
            byte[] bytes = parts is null || i % 5 == 0 ? Shared.Mutate(sample, random) : Zip.Of(Mutated(parts, random));
            try
            {
                var kind = Kinds.TakesMarks(Kinds.Of(name)) && i % 2 == 0 ? CopyKind.Tracked : CopyKind.Untracked;
                byte[] copy = Script.Copy(name, bytes, new() { Kind = kind }, name == "a.pdf" ? "a.txt" : null);
                read++;
                _ = Kinds.TakesMarks(Kinds.Of(name)) ? Document.FromBytes(name, copy).Revisions() : null;
            }
            catch (MorphcheckerException)
            {
                // One clear message is the other right answer.
            }
        }

        read.Should().BeGreaterThan(20);
    }

    // Mutated bytes seldom get past the checksum, so elements are dropped, repeated, moved and misnumbered.
    private static List<(string Name, string Text)> Mutated(List<(string Name, string Text)> parts, Random random)
    {
        var roots = parts.ConvertAll(part =>
            part.Name == "mimetype" ? null : XElement.Parse(part.Text, LoadOptions.PreserveWhitespace)
        );
        for (int left = 1 + random.Next(4); left > 0; left--)
        {
            var all = roots.SelectMany(root => root?.Descendants() ?? []).ToList();
            var (one, other) = (all[random.Next(all.Count)], all[random.Next(all.Count)]);
            Action[] mutations =
            [
                one.Remove,
                () => one.AddAfterSelf(one),
                () => one.Add(new XElement(other)),
                () => one.ReplaceWith(one.Nodes()),
                () =>
                    one.Attributes()
                        .LastOrDefault(attribute => attribute.Name.Namespace != XNamespace.Xml)
                        ?.SetValue(random.GetItems<string>(["", "-1", "0", "99999999999", "ZZZZ9"], 1)[0]),
            ];
            mutations[random.Next(mutations.Length)]();
        }

        return
        [
            .. parts.Zip(roots, (part, root) =>
                (part.Name, root?.ToString(SaveOptions.DisableFormatting) ?? part.Text)
            ),
        ];
    }

    private static Gen<string> Sources(string name)
    {
        string[] wrappers = [.. Wrappers[name], .. Wrappers[name].Select(_ => "{0}")];
        string start = name == "a.srt" ? "1\n00:00:01,000 --> 00:00:02,000\nВот " : "Вот ";
        return Gen.Select(AnyWord.Array[1, 6], Gen.Int)
            .Select(sample =>
            {
                var random = new Random(sample.Item2);
                string Wrapped(string text) => string.Format(null, wrappers[random.Next(wrappers.Length)], text);
                string Marked(string word) =>
                    word.Length > 2 && random.Next(4) == 0 ? word[..2] + Wrapped(word[2..]) : Wrapped(word);
                return start + string.Join(' ', sample.Item1.SelectMany(words => words.Split(' ')).Select(Marked));
            });
    }

    private static string Squeezed(string text) => Regex.Replace(text, @"\s+", " ").Trim();

    // All but Russian words and what a correction may put between them; Markdown as it is rendered.
    private static string Skeleton(string name, string source)
    {
        string rendered = name == "a.md" ? Markdown.ToHtml(source) : "";
        return Regex.Replace(source + rendered, "[а-яё ,—-]", "", RegexOptions.IgnoreCase);
    }

    private static int Unread(string name, string source) =>
        Regex.Count(source, name == "a.srt" ? "\n\n| --> " : "карова=");
}
