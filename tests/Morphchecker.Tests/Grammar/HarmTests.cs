using CsCheck;
using Morphchecker.Grammar;
using Morphchecker.Storage;
using Morphchecker.Tools.Grammar;

namespace Morphchecker.Tests.Grammar;

/// <summary>Corrections hold together, and depend on nothing but their sentence.</summary>
public class HarmTests
{
    private static readonly string[] Sentences =
    [
        .. Resources.Default.RuleBook.Rules.SelectMany(rule => rule.Samples.Fixes).Select(Sample.Wrong),
        .. Directory
            .GetFiles(Shared.InRepository("tests/Morphchecker.Tests/Reports/Texts"), "learner-*.txt")
            .Order(StringComparer.Ordinal)
            .SelectMany(File.ReadLines)
            .Where(line => line.Length > 0),
        "Она поёт всё песни.",
        "Мы видели Последного героя. Последного дня не было.",
    ];

    private static readonly Gen<string> Mangled = Gen.Select(
        Gen.Int[0, Sentences.Length - 1].Select(i => Sentences[i]),
        Gen.Int[0, 400].Array[0, 3],
        Gen.Int[0, 6].Select(i => "аеиоуыя"[i]),
        Mangle
    );

    [Theory]
    [InlineData(CheckLevel.Normal)]
    [InlineData(CheckLevel.Eager)]
    public void Correcting_twice_equals_correcting_once(CheckLevel level)
    {
        var checker = Shared.Checker.With(new CheckerOptions { Level = level });
        int changed = 0;
        Mangled.ForAll(250, text =>
        {
            string once = checker.Correct(text);
            changed += once == text ? 0 : 1;
            checker.Correct(once).Should().Be(once);
        });
        changed.Should().BeGreaterThan(100);
    }

    [Fact]
    public void Shuffling_paragraphs_changes_no_finding()
    {
        static List<string> Findings(string[] paragraphs)
        {
            string text = string.Join("\n\n", paragraphs);
            int Column(int offset) => offset - (offset == 0 ? -1 : text.LastIndexOf('\n', offset - 1));
            var findings = new Checker().Check(text).Findings;
            return
            [
                .. findings.Select(f =>
                    $"{Column(f.Offset)} {f.Text} {string.Join('|', f.Suggestions)} {f.Confidence} {f.IsConfident} {f.Message}"
                ),
            ];
        }

        var random = new Random(1);
        Mangled
            .Array[40]
            .ForAll(4, paragraphs =>
            {
                var findings = Findings(paragraphs);
                random.Shuffle(paragraphs);
                Findings(paragraphs).Order().Should().NotBeEmpty().And.Equal(findings.Order());
            });
    }

    [Theory]
    [InlineData("Я изучаю русский язык три лет.", "Я изучаю русский язык три года.")]
    [InlineData("Я купил два билетов.", "Я купил два билета.")]
    [InlineData("Я позвонил Иван.", "Я позвонил Ивану.")]
    [InlineData("У меня есть две сестёр.", "У меня есть две сестры.")]
    public void Of_two_repairs_of_one_fault_only_one_is_made(string wrong, string right) =>
        Shared.Checker.With(new CheckerOptions { Level = CheckLevel.Eager }).Correct(wrong).Should().Be(right);

    [Fact]
    public void A_phrase_is_mended_as_one_finding() =>
        Shared
            .Checker.Check("Я интересуюсь русскую литературу.")
            .Findings.Select(finding => (finding.Text, finding.Suggestions[0], finding.Cause.Text))
            .Should()
            .Equal(("русскую литературу", "русской литературой", "интересуюсь"));

    [Fact]
    public void A_rule_that_is_off_leaves_no_half_of_its_repair() =>
        Shared
            .Checker.With(new CheckerOptions { DisabledRules = ["CASE"], Level = CheckLevel.Eager })
            .Check("Мы говорили о новая книга.")
            .Findings.Should()
            .BeEmpty();

    [Fact]
    public void A_cause_points_at_the_text_in_every_block()
    {
        string text = string.Concat(Enumerable.Repeat("Это очинь просто, и я иду к врача.\n\n", 1200));
        var causes = Shared.Checker.Check(text).Findings.Select(finding => finding.Cause).OfType<Cause>().ToList();
        causes.Should().HaveCount(1200).And.OnlyContain(cause => text.Substring(cause.Offset, 3) == "к в");
    }

    // Other vowels at the ends of a few words give wrong forms and non-words alike.
    private static string Mangle(string text, int[] places, char vowel)
    {
        string[] words = text.Split(' ');
        foreach (int place in places.Select(place => place % words.Length))
        {
            words[place] = words[place] is [_, _, _, .., >= 'а' and <= 'я'] word ? word[..^1] + vowel : words[place];
        }

        return string.Join(' ', words);
    }
}
