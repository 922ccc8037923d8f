using System.Text;
using Morphchecker.Formats.Reports;
using Morphchecker.Teaching;
using static System.FormattableString;

namespace Morphchecker.Formats.Teaching;

/// <summary>Charts as SVG. They have no style attributes, so that the service's page may show them too.</summary>
internal static class Charts
{
    private const int Width = 640;
    private const int Height = 170;
    private const int Side = 56;
    private const int Top = 26;
    private const int Bottom = 30;
    private const int MostLabels = 7;
    private const int LongestLabel = 14;

    /// <summary>A bar beside a number that says the same, so it is hidden from a screen reader.</summary>
    public static string Bar(double value, double most)
    {
        double share = most > 0 ? 100 * value / most : 0;
        return Invariant(
            $"<svg class=\"bar\" aria-hidden=\"true\"><rect width=\"{share:0.#}%\" height=\"100%\" rx=\"3\"/></svg>"
        );
    }

    /// <summary>Errors per 100 words, period by period, on a scale from zero.</summary>
    public static string Progress(List<Tally> periods, Wording words)
    {
        double most = Math.Max(1, periods.Max(period => period.Rate));
        double step = (Width - (2.0 * Side)) / (periods.Count - 1);
        double X(int period) => Side + (period * step);
        double Y(double rate) => Height - Bottom - ((Height - Top - Bottom) * rate / most);

        string spoken = string.Join("; ", periods.Select(period => $"{period.Name}: {words.Number(period.Rate)}"));
        var points = periods.Select((period, i) => Invariant($"{X(i):0.#},{Y(period.Rate):0.#}"));
        var svg = new StringBuilder()
            .Append(Invariant($"<svg class=\"progress\" viewBox=\"0 0 {Width} {Height}\" role=\"img\" "))
            .Append(Invariant($"aria-label=\"{Html.Escape(spoken)}\">"))
            .Append(Invariant($"<path class=\"axis\" d=\"M0 {Y(0)}H{Width}\"/>"))
            .Append(Invariant($"<polyline points=\"{string.Join(' ', points)}\"/>"));
        int labelEvery = (periods.Count + MostLabels - 1) / MostLabels;
        foreach (var (i, period) in periods.Index())
        {
            var (x, y) = (X(i), Y(period.Rate));
            svg.Append(Invariant($"<circle cx=\"{x:0.#}\" cy=\"{y:0.#}\" r=\"4\"/>"));
            if (i % labelEvery == 0)
            {
                svg.Append(Text(x, y - (Top / 2.0), words.Number(period.Rate), "value"));
                svg.Append(Text(x, Height - (Bottom / 3.0), Shortened(period.Name), "period"));
            }
        }

        return svg.Append("</svg>").ToString();
    }

    private static string Text(double x, double y, string text, string kind) =>
        Invariant($"<text class=\"{kind}\" x=\"{x:0.#}\" y=\"{y:0.#}\">{Html.Escape(text)}</text>");

    private static string Shortened(string label) => label.Length <= LongestLabel ? label : label[..LongestLabel] + "…";
}
