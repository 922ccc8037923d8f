using System.Text.RegularExpressions;
using Morphchecker.Tests.Cli;

namespace Morphchecker.Tests.Editors;

public sealed class RealClientTests : IDisposable
{
    private readonly Folder folder = new();

    [SkippableTheory]
    [InlineData("neovim.lua", "nvim", "--headless --clean -n эссе.txt -S")]
    [InlineData("eglot.el", "emacs", "--batch -l")]
    [InlineData("flyspell.el", "emacs", "-Q --batch -l")]
    public async Task An_editor_opens_edits_and_fixes_a_file_with_emoji_and_CRLF(
        string script,
        string editor,
        string args
    )
    {
        string essay = folder.Add("эссе.txt", "😀 Это карова.\r\nОна большая.\r\n");
        string path = Shared.InRepository($"tests/Morphchecker.Tests/Editors/Clients/{script}");
        var call = await Programs.Run(folder, "", editor, [.. args.Split(' '), path]);
        call.Status.Should().Be(0, call.Error);
        (call.Output + call.Error).Should().Match("*карова*малако*");
        (await File.ReadAllTextAsync(essay)).Should().Be("😀 Это корова.\r\n😀 Вот молоко. Она большая.\r\n");
    }

    [SkippableTheory]
    [InlineData("hunspell", "-a -d ru_RU -i UTF-8")]
    [InlineData("aspell", "-a -d ru --encoding=utf-8")]
    [InlineData("hunspell", "-l -d ru_RU -i UTF-8")]
    [InlineData("aspell", "list -l ru --encoding=utf-8")]
    public async Task The_pipe_replies_as_the_programs_that_it_stands_in_for(string program, string args)
    {
        const string Exchange = "дом малако\n^дом, карова!\n^😀 малако\n!\nдом карова\n%\n+\n-\nдом";
        var theirs = await Programs.Run(folder, Exchange + "\n", program, args.Split(' '));
        Shape(Call.Pipe(Exchange, args.Split(' '))).Should().Be(Shape(theirs)).And.Contain("карова");
    }

    public void Dispose() => folder.Dispose();

    // All but the banner and the suggestions, which are each program's own.
    private static string Shape(Call call) =>
        Regex.Replace(call.Output, @"^@\(#\).*|(?<=^& \S+) \d+|:.*", "", RegexOptions.Multiline);
}
