namespace Morphchecker.Edits.Scoring;

/// <summary>Hits, false alarms and misses, with both scorers' conventions for empty sets.</summary>
internal readonly record struct Counts(int TruePositives, int FalsePositives, int FalseNegatives)
{
    public double Precision => FalsePositives == 0 ? 1 : (double)TruePositives / (TruePositives + FalsePositives);

    public double Recall => FalseNegatives == 0 ? 1 : (double)TruePositives / (TruePositives + FalseNegatives);

    public static Counts operator +(Counts a, Counts b) =>
        new(
            a.TruePositives + b.TruePositives,
            a.FalsePositives + b.FalsePositives,
            a.FalseNegatives + b.FalseNegatives
        );

    /// <summary>To four places from the exact binary value, as in Python. Math.Round may differ.</summary>
    public static double Round(double value) =>
        double.Parse(
            value.ToString("F4", System.Globalization.CultureInfo.InvariantCulture),
            System.Globalization.CultureInfo.InvariantCulture
        );

    public double F(double beta) =>
        Precision + Recall == 0 || (beta * beta * Precision) + Recall == 0
            ? 0
            : (1 + (beta * beta)) * Precision * Recall / ((beta * beta * Precision) + Recall);
}
