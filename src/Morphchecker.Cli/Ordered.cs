using System.Runtime.ExceptionServices;

namespace Morphchecker.Cli;

/// <summary>Works on a stream over all cores, keeps its order, and holds only a few items at a time.</summary>
internal static class Ordered
{
    /// <summary>
    /// Each thread in turn takes an item, works on it, and hands on every result that is next in order.
    /// </summary>
    /// <param name="source">Read by one thread at a time.</param>
    /// <param name="work">Run on many threads.</param>
    /// <param name="consume">Called by one thread at a time, in the order of the source.</param>
    public static void Run<TItem, TResult>(
        IEnumerable<TItem> source,
        Func<TItem, TResult> work,
        Action<TResult> consume
    )
    {
        using var items = source.GetEnumerator();
        var line = new Line<TItem, TResult>(items, work, consume);
        var helpers = new Thread[Environment.ProcessorCount - 1];
        for (int i = 0; i < helpers.Length; i++)
        {
            (helpers[i] = new Thread(line.Work) { IsBackground = true }).Start();
        }

        line.Work();
        Array.ForEach(helpers, helper => helper.Join());
        line.Failure?.Throw();
    }

    private sealed class Line<TItem, TResult>(
        IEnumerator<TItem> items,
        Func<TItem, TResult> work,
        Action<TResult> consume
    )
    {
        private readonly object reading = new();
        private readonly object writing = new();
        private readonly Action?[] finished = new Action?[4 * Environment.ProcessorCount];
        private long taken;
        private long written;
        private bool ended;

        public ExceptionDispatchInfo? Failure { get; private set; }

        public void Work()
        {
            while (true)
            {
                long number = -1;
                Action deliver;
                try
                {
                    if (!Take(ref number, out var item))
                    {
                        return;
                    }

                    var result = work(item);
                    deliver = () => consume(result);
                }
                catch (Exception e)
                {
                    // A failure waits its turn, so that the same input always gives the same output and message.
                    deliver = ExceptionDispatchInfo.Capture(e).Throw;
                }

                Deliver(number, deliver);
            }
        }

        private bool Take(ref long number, out TItem item)
        {
            lock (reading)
            {
                lock (writing)
                {
                    while (Failure is null && taken - written == finished.Length)
                    {
                        Monitor.Wait(writing);
                    }

                    ended |= Failure is not null;
                }

                number = ended ? -1 : taken++;

                // It stays ended if the source throws.
                ended = true;
                ended = number < 0 || !items.MoveNext();
                item = ended ? default! : items.Current;
                return !ended;
            }
        }

        private void Deliver(long number, Action deliver)
        {
            lock (writing)
            {
                finished[number % finished.Length] = deliver;
                try
                {
                    for (; Failure is null && finished[written % finished.Length] is { } next; written++)
                    {
                        finished[written % finished.Length] = null;
                        next();
                    }
                }
                catch (Exception e)
                {
                    Failure = ExceptionDispatchInfo.Capture(e);
                }

                Monitor.PulseAll(writing);
            }
        }
    }
}
