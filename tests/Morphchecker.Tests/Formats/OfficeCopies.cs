using System.Text;
using Morphchecker.Formats;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Formats;

/// <summary>Every Word and ODT file that these tests have the product write. All are validated and opened.</summary>
public sealed class OfficeCopies : IDisposable
{
    public const string Markdown = "# Моя карова\n\nЯ **знаю** что `карова` и\nмалако  \nесть.\n";

    private const string Essay = "Он ждал до последного дня.\nЯ знаю что это карова.\n";

    private readonly Folder folder = new();
    private readonly Lazy<Dictionary<string, Opened>> opened;

    public OfficeCopies()
    {
        var tracked = new CopyOptions { Kind = CopyKind.Tracked, Author = "Анна <Петровна>" };
        var commented = new CopyOptions { Kind = CopyKind.Commented };
        foreach (
            var (kind, original, revised) in new[]
            {
                ("docx", WordSamples.Everything, WordSamples.WithRevisions),
                ("odt", OdtSamples.Everything, OdtSamples.WithRevisions),
            }
        )
        {
            Files[$"original.{kind}"] = original;
            Files[$"corrected.{kind}"] = Script.Copy($"a.{kind}", original);
            Files[$"tracked.{kind}"] = Script.Copy($"a.{kind}", original, tracked);
            Files[$"commented.{kind}"] = Script.Copy($"a.{kind}", original, commented);
            Files[$"twice.{kind}"] = Script.Copy($"a.{kind}", Files[$"commented.{kind}"], commented);
            Files[$"hints.{kind}"] = Script.Copy($"a.{kind}", original, tracked with { Hints = true });
            Files[$"revised.{kind}"] = Script.Copy($"a.{kind}", revised);
            Files[$"converted.{kind}"] = Script.Copy("a.md", Encoding.UTF8.GetBytes(Markdown), tracked, $"a.{kind}");
        }

        Files["tracking.docx"] = Script.Copy("a.docx", WordSamples.Tracking);
        Files["untracked.docx"] = Script.Copy("a.docx", WordSamples.Tracking, new() { Kind = CopyKind.Untracked });
        Files["converted.rtf"] = Script.Copy("a.md", Encoding.UTF8.GetBytes(Markdown), target: "a.rtf");
        Files["corrected.rtf"] = Script.Copy("a.rtf", Encoding.Latin1.GetBytes(RtfTests.Essay));
        Files["export.odt"] = OdtSamples.Of(PdfTests.LongEssay);
        AddFromCommands();
        opened = new(() =>
        {
            Files.ToList().ForEach(file => folder.Add($"files/{file.Key}", file.Value));
            return LibreOffice.OpenAll(folder);
        });
    }

    internal Dictionary<string, byte[]> Files { get; } = [];

    internal Dictionary<string, Call> Calls { get; } = [];

    internal Dictionary<string, Opened> Opened
    {
        get
        {
            LibreOffice.SkipIfAbsent();
            return opened.Value;
        }
    }

    /// <summary>The long essay as LibreOffice saves it.</summary>
    internal byte[] Exported(string extension) =>
        Opened.ContainsKey("export.odt") ? File.ReadAllBytes(folder[$"files/export.odt.{extension}"]) : [];

    public void Dispose() => folder.Dispose();

    private void AddFromCommands()
    {
        byte[] word = WordSamples.Of(Essay.TrimEnd().Split('\n').Select(line => $"[{line}]"));
        folder.Add("class/anna.docx", word);
        folder.Add("class/boris/essay.txt", Essay);
        folder.Add("class/vera.doc", Convert.FromHexString("D0CF11E0A1B11AE1"));
        Calls["track"] = Call.Run("correct", "--track", "--author", "Teacher", folder["class"], "-o", folder["marked"]);
        Files["command-anna.docx"] = File.ReadAllBytes(folder["marked/anna.docx"]);
        Files["command-boris.docx"] = File.ReadAllBytes(folder["marked/boris/essay.txt.docx"]);
        Calls["comments"] = Call.Run("check", folder["class/anna.docx"], "--comments", folder["commented.docx"]);
        Files["command-comments.docx"] = File.ReadAllBytes(folder["commented.docx"]);
        Files["command-pipe.docx"] = Call.Pipe(word, "correct", "--track", "--author", "Teacher").Bytes;
        Shared
            .Checker.CheckFile(folder["class/anna.docx"])
            .Save(folder["library.docx"], new() { Kind = CopyKind.Tracked });
        Files["library.docx"] = File.ReadAllBytes(folder["library.docx"]);
        Call.Run("correct", "--in-place", folder["class/anna.docx"]);
        Files["command-in-place.docx"] = File.ReadAllBytes(folder["class/anna.docx"]);
    }
}
