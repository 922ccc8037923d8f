using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Morphchecker.Formats.Office;

/// <summary>PdfPig's decompressors, held to the limits on unpacked size. Pictures are never unpacked.</summary>
internal sealed class PdfFilters(RichSource source) : IFilterProvider
{
    /// <summary>A page's fonts and drawing commands; the commands take many times their size in memory.</summary>
    private const long MaxPageSize = 32_000_000;

    private const int ZlibHeaderLength = 2;

    private long total;
    private long onPage;

    /// <summary>Set once a limit is passed.</summary>
    public MorphcheckerException? Refusal { get; private set; }

    private long Room => Math.Min(source.MaxSize - total, MaxPageSize - onPage);

    public void BeginPage() => onPage = 0;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) =>
        Bound(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Bound(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Bound(DefaultFilterProvider.Instance.GetAllFilters());

    // It is counted without being kept, and only as far as the limit.
    private static long InflatedSize(Memory<byte> packed, long limit)
    {
        const int BufferSize = 1 << 14;
        byte[] buffer = new byte[BufferSize];
        var data = new MemoryStream(packed[Math.Min(packed.Length, ZlibHeaderLength)..].ToArray());
        using var inflater = new DeflateStream(data, CompressionMode.Decompress);
        long size = 0;
        try
        {
            for (int count; size <= limit && (count = inflater.Read(buffer)) > 0; )
            {
                size += count;
            }
        }
        catch (InvalidDataException)
        {
            // The library decides what to do with a damaged stream.
        }

        return size;
    }

    private List<IFilter> Bound(IReadOnlyList<IFilter> filters) =>
        [.. filters.Select(filter => new Bounded(filter, this))];

    private void Admit(long size)
    {
        if (Refusal is not null || size > Room)
        {
            throw Refusal ??= total + size > source.MaxSize ? source.TooLarge() : source.TooMuchText(MaxPageSize);
        }
    }

    private sealed class Bounded(IFilter inner, PdfFilters owner) : IFilter
    {
        public bool IsSupported => inner.IsSupported;

        public Memory<byte> Decode(Memory<byte> input, DictionaryToken dictionary, IFilterProvider provider, int index)
        {
            owner.Admit(inner is FlateFilter ? InflatedSize(input, owner.Room) : 0);
            var output = inner.Decode(input, dictionary, provider, index);
            owner.Admit(output.Length);
            (owner.total, owner.onPage) = (owner.total + output.Length, owner.onPage + output.Length);
            return output;
        }
    }
}
