using Microsoft.Win32.SafeHandles;

namespace Morphchecker.Formats.Documents;

/// <summary>What came through a pipe, kept in a nameless file: it takes no memory and leaves nothing.</summary>
internal sealed class Spool
{
    private const int BufferSize = 1 << 16;

    // It is closed when the spool is collected, or the process ends.
    private readonly SafeFileHandle handle;

    public Spool(Stream source, string name, long maxSize)
    {
        try
        {
            handle = CreateFile();
            byte[] buffer = new byte[BufferSize];
            long length = 0;
            for (int count; length <= maxSize && (count = source.Read(buffer)) > 0; length += count)
            {
                RandomAccess.Write(handle, buffer.AsSpan(0, count), length);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new MorphcheckerException(new Message("files.unreadable", ("file", name), ("cause", e.Message)), e);
        }
    }

    public static SafeFileHandle CreateFile()
    {
        string path = Path.GetTempFileName();
        var file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    public Stream Open() =>
        new FileStream(new SafeFileHandle(handle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read)
        {
            Position = 0,
        };
}
