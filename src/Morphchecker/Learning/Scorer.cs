using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using Morphchecker.Storage;

namespace Morphchecker.Learning;

/// <summary>A perceptron with one rectified hidden layer, which weighs the evidence for a candidate.</summary>
/// <param name="names">The features that it was trained on. See <see cref="FeatureSet{T}.For"/>.</param>
/// <param name="first">A row of hidden weights for each feature, and then the bias row.</param>
/// <param name="second">The weight of each hidden unit. Their number is a multiple of 32.</param>
internal sealed class Scorer(string[] names, float[] first, float[] second)
{
    public const char NameSeparator = '\n';

    /// <summary>Hidden units that are summed at once, in eight registers.</summary>
    private const int Block = 32;

    public string[] Names => names;

    public float[] First => first;

    public float[] Second => second;

    /// <param name="file">It stands at the scorer's first section.</param>
    /// <param name="version1Names">Gives the features of a file of version 1, which stores no names.</param>
    public static Scorer Read(ResourceFile file, Func<string[]> version1Names)
    {
        string[] names =
            file.Version == ResourceFile.OldestVersion
                ? version1Names()
                : Encoding.UTF8.GetString(file.ReadArray<byte>().Span).Split(NameSeparator);
        return new Scorer(names, file.ReadArray<float>().Span.ToArray(), file.ReadArray<float>().Span.ToArray());
    }

    public float Score(ReadOnlySpan<float> features) => Score(features, stackalloc float[second.Length]);

    /// <summary>Also leaves the rectified hidden units, which training needs.</summary>
    public float Score(ReadOnlySpan<float> features, Span<float> hidden)
    {
        // Most features are 0.
        Span<int> active = stackalloc int[features.Length + 1];
        int count = 0;
        for (int f = 0; f < features.Length; f++)
        {
            active[count] = f;
            count += features[f] != 0 ? 1 : 0;
        }

        for (int start = 0; start < second.Length; start += Block)
        {
            Sum(features, active[..count], start, hidden.Slice(start, Block));
        }

        var sums = MemoryMarshal.Cast<float, Vector128<float>>(hidden);
        var outgoing = MemoryMarshal.Cast<float, Vector128<float>>(second.AsSpan());
        var total = Vector128<float>.Zero;
        for (int i = 0; i < outgoing.Length; i++)
        {
            sums[i] = Vector128.MaxNative(sums[i], Vector128<float>.Zero);
            total += sums[i] * outgoing[i];
        }

        return total[0] + total[1] + total[2] + total[3];
    }

    /// <summary>
    /// The features that most set a candidate apart from a rival, weightiest first. Each is measured by what the score
    /// loses when it takes the rival's value. An empty rival has 0 for all.
    /// </summary>
    public Contribution[] Decisive(ReadOnlySpan<float> features, ReadOnlySpan<float> rival, int count)
    {
        float score = Score(features);
        float[] changed = features.ToArray();
        var contributions = new List<Contribution>();
        for (int f = 0; f < features.Length; f++)
        {
            changed[f] = rival.IsEmpty ? 0 : rival[f];
            if (changed[f] != features[f])
            {
                contributions.Add(new Contribution(names[f], score - Score(changed)));
            }

            changed[f] = features[f];
        }

        return [.. contributions.OrderByDescending(contribution => Math.Abs(contribution.LogOdds)).Take(count)];
    }

    // 128-bit vectors are precompiled on every platform, and give the same sums on all of them.
    private void Sum(ReadOnlySpan<float> features, ReadOnlySpan<int> active, int start, Span<float> hidden)
    {
        var row = Row(features.Length, start);
        var (a, b, c, d) = (row[0], row[1], row[2], row[3]);
        var (e, f, g, h) = (row[4], row[5], row[6], row[7]);
        foreach (int feature in active)
        {
            row = Row(feature, start);
            var value = Vector128.Create(features[feature]);
            (h, g, f, e) = (h + (row[7] * value), g + (row[6] * value), f + (row[5] * value), e + (row[4] * value));
            (d, c, b, a) = (d + (row[3] * value), c + (row[2] * value), b + (row[1] * value), a + (row[0] * value));
        }

        var sums = MemoryMarshal.Cast<float, Vector128<float>>(hidden);
        (sums[0], sums[1], sums[2], sums[3]) = (a, b, c, d);
        (sums[4], sums[5], sums[6], sums[7]) = (e, f, g, h);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector128<float>> Row(int feature, int start) =>
        MemoryMarshal.Cast<float, Vector128<float>>(first.AsSpan((feature * second.Length) + start, Block));
}
