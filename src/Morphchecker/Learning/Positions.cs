namespace Morphchecker.Learning;

/// <summary>The rows that one step of an LSTM works on.</summary>
/// <param name="First">The first of them.</param>
/// <param name="Active">How many they are.</param>
/// <param name="FirstBefore">The first row of the step before.</param>
/// <param name="Continuing">How many of them follow a row of that step; the rest start their sequences.</param>
internal readonly record struct StepRows(int First, int Active, int FirstBefore, int Continuing);

/// <summary>
/// Gives the items of a batch their rows by position: the first item of every sequence, the longest sequence first,
/// then the second items, and so on. So each step of an LSTM, in either direction, works on neighbouring rows.
/// </summary>
internal sealed class Positions
{
    private int[] firstRows = [];

    /// <summary>The length of the longest sequence.</summary>
    public int Longest { get; private set; }

    /// <summary>The number of rows.</summary>
    public int Count => firstRows[Longest];

    /// <summary>For each position, the row of the longest sequence's item. Other sequences follow by rank.</summary>
    public ReadOnlySpan<int> FirstRows => firstRows;

    /// <summary>How many sequences have an item at a position.</summary>
    public int Active(int position) => (uint)position < Longest ? firstRows[position + 1] - firstRows[position] : 0;

    public StepRows At(int step, bool backward)
    {
        int position = backward ? Longest - 1 - step : step;
        int before = backward ? position + 1 : position - 1;
        int continuing = Math.Min(Active(position), Active(before));
        return new StepRows(firstRows[position], Active(position), continuing > 0 ? firstRows[before] : 0, continuing);
    }

    /// <param name="sequences">How many there are.</param>
    /// <param name="length">The length of the sequence of each rank, the longest first.</param>
    public void Arrange(int sequences, Func<int, int> length)
    {
        Longest = length(0);
        Vectors.AtLeast(ref firstRows, Longest + 1);
        for (int position = 0, active = sequences; position < Longest; position++)
        {
            while (length(active - 1) <= position)
            {
                active--;
            }

            firstRows[position + 1] = firstRows[position] + active;
        }
    }
}
