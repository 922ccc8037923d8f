using System.Runtime.InteropServices;

namespace Morphchecker.Learning;

/// <summary>
/// The native x64 program must run on any processor, so its C# sees only 128-bit vectors. It links a twin of
/// <see cref="IntegerProduct"/> for the wider ones, from Morphchecker.Cli/Native.
/// </summary>
internal static unsafe partial class LinkedProduct
{
    /// <summary>Null in every other build, and with no AVX2.</summary>
    public static readonly delegate* unmanaged<byte*, int, int, sbyte*, int, int, int*, int*, void> Multiply =
        AppContext.TryGetSwitch("Morphchecker.LinkedProduct", out bool isLinked) && isLinked ? Widest() : null;

    [LibraryImport("product", EntryPoint = "widest_product")]
    private static partial delegate* unmanaged<byte*, int, int, sbyte*, int, int, int*, int*, void> Widest();
}
