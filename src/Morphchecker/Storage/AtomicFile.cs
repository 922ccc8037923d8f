namespace Morphchecker.Storage;

/// <summary>Writes a file whole or not at all.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write, bool createFolder = false) =>
        Write(
            path,
            stream =>
            {
                write(stream);
                return true;
            },
            createFolder
        );

    /// <summary>If <paramref name="write"/> returns false, the file is left as it is.</summary>
    public static void Write(string path, Func<Stream, bool> write, bool createFolder = false)
    {
        string? temporary = null;
        try
        {
            // Renaming over a link would replace the link and leave its target stale.
            var file =
                path.Length > 0 ? new FileInfo(path) : throw new MorphcheckerException(new Message("storage.no-name"));
            if (IsDevice(file))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write);
                write(device);
                return;
            }

            string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(true)!.FullName;
            if (createFolder)
            {
                file.Directory!.Create();
            }

            temporary = Path.Combine(Path.GetDirectoryName(target)!, $".morphcheck-{Path.GetRandomFileName()}.tmp");
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
                }

                if (!write(stream))
                {
                    return;
                }

                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception e) when (WriteFailure.Is(e))
        {
            throw WriteFailure.At(path, e);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    // Scripts write to /dev/stdout and /dev/null, which must never be renamed over.
    private static bool IsDevice(FileInfo file) =>
        file.FullName.StartsWith("/dev/", StringComparison.Ordinal)
        && !file.FullName.StartsWith("/dev/shm/", StringComparison.Ordinal);
}
