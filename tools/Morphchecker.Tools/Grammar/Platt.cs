using Morphchecker.Grammar.Judging;

namespace Morphchecker.Tools.Grammar;

/// <summary>Fits a <see cref="Calibration"/> by Newton's method.</summary>
internal static class Platt
{
    private const int Steps = 20;

    /// <summary>Proposals below this are never shown, so their calibration is of no interest.</summary>
    private const float LeastProbability = 0.15f;

    /// <summary>Pulls towards no calibration, which matters only when there are few predictions.</summary>
    private const double Prior = 5;

    public static Calibration Fit(List<(float Probability, bool IsRight)> predictions)
    {
        var (slope, shift) = (1.0, 0.0);
        var points = predictions.FindAll(prediction => prediction.Probability >= LeastProbability);
        for (int step = 0; step < Steps; step++)
        {
            var (bySlope, byShift) = (Prior * (slope - 1), Prior * shift);
            var (slopes, mixed, shifts) = (Prior, 0.0, Prior);
            foreach (var (probability, isRight) in points)
            {
                double x = Calibration.LogOdds(probability);
                double p = 1 / (1 + Math.Exp(-((slope * x) + shift)));
                double error = p - (isRight ? 1 : 0);
                double curvature = p * (1 - p);
                (bySlope, byShift) = (bySlope + (error * x), byShift + error);
                (slopes, mixed, shifts) = (slopes + (curvature * x * x), mixed + (curvature * x), shifts + curvature);
            }

            // Half steps, since a whole one can overshoot from far off.
            double determinant = 2 * ((slopes * shifts) - (mixed * mixed));
            slope -= ((shifts * bySlope) - (mixed * byShift)) / determinant;
            shift -= ((slopes * byShift) - (mixed * bySlope)) / determinant;
        }

        return new Calibration((float)slope, (float)shift);
    }
}
