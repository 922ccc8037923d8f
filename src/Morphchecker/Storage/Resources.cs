using System.Runtime.CompilerServices;

namespace Morphchecker.Storage;

/// <summary>A model, or something built on models, of which a <see cref="Resources"/> keeps one.</summary>
internal interface IResource<TSelf>
    where TSelf : class, IResource<TSelf>
{
    static abstract TSelf Load(Resources resources);
}

/// <summary>
/// The one owner of models: it loads each when it is first asked for. A model names itself by an extension property
/// beside its class, so that a lower layer need not know the higher ones.
/// </summary>
/// <param name="folder">Its files replace the shipped ones of the same names.</param>
internal sealed class Resources(string? folder = null)
{
    public const string FolderVariable = "MORPHCHECKER_DATA";

    private const string ShippedFolder = "morphchecker-data";
    private const int MostKinds = 256;

    private static int kinds;

    private readonly object?[] loaded = new object?[MostKinds];
    private readonly Lock?[] loading = new Lock?[MostKinds];

    /// <summary>For entry points that are given no folder: the shipped files, and those in MORPHCHECKER_DATA.</summary>
    public static Resources Default { get; } = new(Environment.GetEnvironmentVariable(FolderVariable));

    public string? Folder { get; } = string.IsNullOrEmpty(folder) ? null : folder;

    public static Resources In(string? folder) => folder is null ? Default : new(folder);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Get<T>()
        where T : class, IResource<T> => Unsafe.As<T?>(loaded[Kind<T>.Number]) ?? Load<T>();

    /// <summary>Supplies a model in place of its file: a tiny one in a test, or one that is being trained.</summary>
    public Resources With<T>(T model)
        where T : class, IResource<T>
    {
        if (Interlocked.CompareExchange(ref loaded[Kind<T>.Number], model, null) is not null)
        {
            throw new InvalidOperationException($"{typeof(T).Name} is already in use");
        }

        return this;
    }

    public ResourceFile Open(string name) => ResourceFile.Open(PathOf(name));

    public string PathOf(string name)
    {
        string file = name + ".bin";
        if (Folder is not null && !Directory.Exists(Folder))
        {
            throw new MorphcheckerException(new Message("storage.no-folder", ("path", Folder)));
        }

        string? own = Folder is null ? null : Path.Combine(Folder, file);
        return File.Exists(own) ? own : Path.Combine(AppContext.BaseDirectory, ShippedFolder, file);
    }

    // Each kind has its own lock, so that threads can load different models at once.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Load<T>()
        where T : class, IResource<T>
    {
        int kind = Kind<T>.Number;
        Interlocked.CompareExchange(ref loading[kind], new Lock(), null);
        lock (loading[kind]!)
        {
            if (loaded[kind] is null)
            {
                Volatile.Write(ref loaded[kind], T.Load(this));
            }

            return (T)loaded[kind]!;
        }
    }

    private static class Kind<T>
    {
        public static readonly int Number = Interlocked.Increment(ref kinds);
    }
}
