using System.Text;
using System.Text.RegularExpressions;
using Morphchecker.Formats;
using Morphchecker.Formats.Copies;
using Morphchecker.Formats.Documents;

namespace Morphchecker.Tests.Formats;

/// <summary>
/// A checker that knows one error of each shape, so that these tests are about files and not about models.
/// </summary>
internal static class Script
{
    private static readonly Dictionary<string, string> Corrections = new()
    {
        ["карова"] = "корова",
        ["малако"] = "молоко",
        ["руский"] = "русский",
        ["класс а"] = "класса",
        ["знаю что"] = "знаю, что",
        ["кто то"] = "кто-то",
        ["незнаю"] = "не знаю",
        ["очень очень"] = "очень",
        ["никогда был"] = "никогда не был",
        ["Москва столица"] = "Москва — столица",
        ["русскую литературу"] = "русской литературой",
        ["лишнее"] = "",
    };

    private static readonly Regex Errors = new(
        $@"(?<![\w\uFFFC])({string.Join('|', Corrections.Keys).Replace(" ", @"[ \n]")})(?![\w\uFFFC])"
    );

    public static string[] Wrong => [.. Corrections.Keys];

    public static string Correct(string text) => Errors.Replace(text, match => RightFor(match.Value));

    public static List<CheckedBlock> Check(Document document) =>
        [
            .. document
                .Read()
                .Select(block => new CheckedBlock(block, null, [.. Errors.Matches(block.Text).Select(FindingOf)])),
        ];

    /// <summary>What is checked, with ¶ between paragraphs, ⏎ for a line break and ▢ for an opaque thing.</summary>
    public static string Prose(Document document) =>
        string.Concat(document.Read().Select(block => block.Text))
            .TrimEnd('\u2029')
            .Replace('\u2029', '¶')
            .Replace('\n', '⏎')
            .Replace('\uFFFC', '▢');

    public static string Prose(string name, byte[] bytes) => Prose(Document.FromBytes(name, bytes));

    public static byte[] Copy(string name, byte[] bytes, CopyOptions options = null, string target = null)
    {
        var document = Document.FromBytes(name, bytes);
        using var copy = new MemoryStream();
        Morphchecker.Formats.Copies.Copy.Write(copy, document, Check(document), options ?? new(), target);
        return copy.ToArray();
    }

    public static string Copy(string name, string source) =>
        Encoding.UTF8.GetString(Copy(name, Encoding.UTF8.GetBytes(source)));

    /// <summary>What `correct` prints.</summary>
    public static string CorrectedText(string name, byte[] bytes) =>
        Encoding.UTF8.GetString(Copy(name, bytes, target: CopyFormats.Text));

    public static string[] Places(Document document) =>
        [
            .. from block in Check(document)
            from finding in block.Findings
            select $"{finding.Text}: {block.Block.PlaceOf(finding)?.Describe()}",
        ];

    private static string RightFor(string wrong) => Corrections[wrong.Replace('\n', ' ')];

    private static Finding FindingOf(Match match) =>
        new()
        {
            Offset = match.Index,
            Text = match.Value,
            Type = ErrorType.Spelling,
            Message = "The reason.",
            Suggestions = [RightFor(match.Value)],
            IsConfident = true,
        };
}
