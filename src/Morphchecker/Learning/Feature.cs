namespace Morphchecker.Learning;

/// <summary>One number that a <see cref="Scorer"/> weighs, scaled to about one.</summary>
/// <param name="Name">Model files store it, so a changed formula needs a new name.</param>
/// <param name="Of">The formula.</param>
internal sealed record Feature<T>(string Name, Func<T, float> Of)
{
    /// <summary>A feature that is 1 or 0.</summary>
    public Feature(string name, Func<T, bool> holds)
        : this(name, evidence => holds(evidence) ? 1f : 0f) { }
}

/// <summary>Features in the order in which a scorer reads them.</summary>
internal sealed class FeatureSet<T>(Feature<T>[] features)
{
    public int Count => features.Length;

    public string[] Names => Array.ConvertAll(features, feature => feature.Name);

    /// <summary>Those that a scorer was trained on, in its order.</summary>
    /// <exception cref="MorphcheckerException">It asks for one that is not here.</exception>
    public FeatureSet<T> For(Scorer scorer)
    {
        var places = new Dictionary<string, int>(features.Length);
        for (int i = 0; i < features.Length; i++)
        {
            places.Add(features[i].Name, i);
        }

        Feature<T> Named(string name) =>
            places.TryGetValue(name, out int place)
                ? features[place]
                : throw new MorphcheckerException(new Message("learning.unknown-feature", ("name", name)));
        return new FeatureSet<T>(Array.ConvertAll(scorer.Names, Named));
    }

    public float[] Of(T evidence)
    {
        float[] values = new float[features.Length];
        Fill(evidence, values);
        return values;
    }

    public void Fill(T evidence, Span<float> values)
    {
        for (int i = 0; i < features.Length; i++)
        {
            values[i] = features[i].Of(evidence);
        }
    }
}

/// <summary>How much of a score, in log odds, is owed to one feature.</summary>
internal readonly record struct Contribution(string Feature, float LogOdds);
