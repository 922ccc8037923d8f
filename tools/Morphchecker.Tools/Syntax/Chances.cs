namespace Morphchecker.Tools.Syntax;

internal static class Chances
{
    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    /// <summary>An index below the count, drawn in proportion to its weight.</summary>
    public static int Draw(this Random random, int count, Func<int, double> weight)
    {
        double left = Enumerable.Range(0, count).Sum(weight) * random.NextDouble();
        int i = 0;
        while (i < count - 1 && (left -= weight(i)) > 0)
        {
            i++;
        }

        return i;
    }

    public static T Draw<T>(this Random random, (T Value, double Weight)[] choices) =>
        choices[random.Draw(choices.Length, i => choices[i].Weight)].Value;
}
