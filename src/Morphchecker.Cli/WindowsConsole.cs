using System.Runtime.InteropServices;
using System.Text;

namespace Morphchecker.Cli;

/// <summary>
/// The standard streams of Windows, in UTF-8. A console is spoken to in UTF-16, which needs no change of its code page:
/// that would outlast the program.
/// </summary>
internal static partial class WindowsConsole
{
    private const int OutputHandle = -11;
    private const int ErrorHandle = -12;
    private const uint VirtualTerminalProcessing = 4;

    /// <summary>Whether the console was made for this program, as it is after a double click.</summary>
    public static bool IsOwn =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected && GetConsoleProcessList(out _, 1) == 1;

    public static Stream OpenInput()
    {
        if (Console.IsInputRedirected)
        {
            return Console.OpenStandardInput();
        }

        Console.InputEncoding = Encoding.Unicode;
        return AsUtf8(Console.OpenStandardInput());
    }

    public static Stream OpenOutput() => OpenForWriting(Console.OpenStandardOutput, Console.IsOutputRedirected);

    public static Stream OpenError() => OpenForWriting(Console.OpenStandardError, Console.IsErrorRedirected);

    public static bool TryColour() => TryEscapeCodes(OutputHandle);

    public static bool TryProgress() => TryEscapeCodes(ErrorHandle);

    private static Stream OpenForWriting(Func<Stream> open, bool isRedirected)
    {
        if (isRedirected)
        {
            return open();
        }

        Console.OutputEncoding = Encoding.Unicode;
        return AsUtf8(open());
    }

    private static Stream AsUtf8(Stream console) =>
        Encoding.CreateTranscodingStream(console, Encoding.Unicode, Encoding.UTF8);

    private static bool TryEscapeCodes(int stream)
    {
        nint handle = GetStdHandle(stream);
        return GetConsoleMode(handle, out uint mode) && SetConsoleMode(handle, mode | VirtualTerminalProcessing);
    }

    [LibraryImport("kernel32.dll")]
    private static partial nint GetStdHandle(int stream);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(nint handle, out uint mode);

    [LibraryImport("kernel32.dll")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetConsoleMode(nint handle, uint mode);

    [LibraryImport("kernel32.dll")]
    private static partial uint GetConsoleProcessList(out uint first, uint room);
}
