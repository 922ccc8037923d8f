using System.Text;
using Microsoft.Win32.SafeHandles;
using Morphchecker.Formats.Documents;
using Morphchecker.Formats.Reports;
using Morphchecker.Server.Settings;
using Morphchecker.Storage;
using Morphchecker.Text;

namespace Morphchecker.Cli;

/// <summary>The three standard streams, always in UTF-8 with line feeds.</summary>
internal sealed class Terminal(Func<Stream> input, Stream output, Func<Stream> error) : IDisposable
{
    public const string StandardInput = Input.Standard;

    private const int BrokenPipe = 32;
    private const int ConnectionReset = 104;

    private static readonly UTF8Encoding Utf8 = new(false);

    private bool showsProgress;

    public StreamWriter Out { get; } = Writer(output);

    /// <summary>Whether a person reads the output as it comes.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>Of help and of messages, as the call or the settings ask.</summary>
    public Language Language { get; set; }

    /// <summary>Only a process of its own looks for settings files.</summary>
    public SettingsSearch Settings { get; init; } = new();

    public bool HasColour { get; init; }

    public bool HasProgress { get; init; }

    public static Terminal OfProcess()
    {
        bool interactive = !Console.IsOutputRedirected;
        bool isWindows = OperatingSystem.IsWindows();
        var output =
            isWindows ? WindowsConsole.OpenOutput()
            : interactive ? Console.OpenStandardOutput()
            : Redirected();
        bool colourIsWanted =
            string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(
            isWindows ? WindowsConsole.OpenInput : Console.OpenStandardInput,
            output,
            isWindows ? WindowsConsole.OpenError : Console.OpenStandardError
        )
        {
            IsInteractive = interactive,
            HasColour = interactive && colourIsWanted && (!isWindows || WindowsConsole.TryColour()),
            HasProgress = !Console.IsErrorRedirected && (!isWindows || WindowsConsole.TryProgress()),
            Settings = SettingsSearch.OfProcess(),
        };
    }

    public static bool IsClosedPipe(IOException e) => e.HResult is BrokenPipe or ConnectionReset;

    public static string NameOf(string path) => Input.NameOf(path);

    public static string Printable(string text) => PlainText.Printable(text);

    public Stream Open(string path) => path == StandardInput ? input() : TextFile.Open(path);

    public TextDecoder Read(string path, Encoding? encoding) => new(Open(path), NameOf(path), encoding);

    public IEnumerable<string> Lines(string path, Encoding? encoding)
    {
        using var reader = Gzip.Names(path) ? null : Read(path, encoding);
        foreach (string line in reader?.Lines() ?? Gzip.Lines(Open(path), path, encoding))
        {
            yield return line;
        }
    }

    /// <summary>Writes to a file, whole or not at all; without one, to standard output.</summary>
    public void Write(string? path, Action<StreamWriter> write)
    {
        if (path is null or StandardInput)
        {
            write(Out);
            return;
        }

        AtomicFile.Write(path, stream =>
        {
            using var packed = Gzip.Names(path) ? Gzip.Packing(stream) : null;
            var writer = Writer(packed ?? stream);
            write(writer);
            writer.Flush();
        });
    }

    public void WriteNow(string text)
    {
        Out.Write(text);
        Out.Flush();
    }

    public string Paint(string text, Colour colour) =>
        HasColour ? $"\e[{(int)colour}m{Printable(text)}\e[0m" : Printable(text);

    public void Warn(Message message) => Warn(message.In(Language));

    public void Warn(string message)
    {
        Progress(null);
        try
        {
            Out.Flush();
        }
        catch (Exception e) when (WriteFailure.Is(e))
        {
            // The message may be about this very stream.
        }

        Note(message);
    }

    /// <summary>As <see cref="Warn"/>, for a thread that does not own the output.</summary>
    public void Note(string message)
    {
        // Readers know their input by one name, whatever the language.
        string pipe = NameOf(StandardInput);
        bool aboutPipe = message.StartsWith($"{pipe}:", StringComparison.Ordinal);
        message = aboutPipe ? new Message("reports.standard-input").In(Language) + message[pipe.Length..] : message;
        WriteError($"morphcheck: {Printable(message)}\n");
    }

    /// <summary>Shows a line that the next one replaces; null clears it.</summary>
    public void Progress(string? text)
    {
        if (HasProgress && (text is not null || showsProgress))
        {
            WriteError($"\r\e[K{Printable(text ?? "")}");
            showsProgress = text is not null;
        }
    }

    public void Dispose() => output.Dispose();

    private static StreamWriter Writer(Stream stream) => new(stream, Utf8, 1 << 14, leaveOpen: true) { NewLine = "\n" };

    // The console's stream swallows a closed pipe, and the work would go on for nobody.
    // A file stream reports it, but must not be used on files: it keeps its own position.
    private static Stream Redirected()
    {
        var pipe = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, 0);
        return pipe.CanSeek ? Console.OpenStandardOutput() : pipe;
    }

    private void WriteError(string text)
    {
        using var stream = error();
        stream.Write(Utf8.GetBytes(text));
    }
}

/// <summary>ANSI codes.</summary>
internal enum Colour
{
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
}
