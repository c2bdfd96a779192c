namespace CourseNotebooks.Models;

/// <summary>
/// Collects a notice for every correlation used outside its range while the watch is open.
/// Notebooks open one round each cell; a program writes <c>using var watch = RangeWatch.Start();</c>.
/// Only the innermost watch hears, so a solver opens its own to keep its trial points quiet.
/// </summary>
public sealed class RangeWatch : IDisposable
{
    private static readonly AsyncLocal<RangeWatch?> Innermost = new();
    private readonly RangeWatch? _outer = Innermost.Value;
    private readonly OrderedDictionary<(string, string, double, double, bool), RangeNotice> _notices = [];

    private RangeWatch() => Innermost.Value = this;

    /// <summary>One notice for each correlation, quantity and side of the range, with the farthest value met.</summary>
    public IReadOnlyList<RangeNotice> Notices
    {
        get
        {
            lock (_notices)
            {
                return [.. _notices.Values];
            }
        }
    }

    /// <summary>Opens a watch on the current flow of execution.</summary>
    public static RangeWatch Start() => new();

    /// <summary>Closes the watch. Its notices stay readable.</summary>
    public void Dispose() => Innermost.Value = _outer;

    /// <summary>Notes a value outside <paramref name="minimum"/> to <paramref name="maximum"/>; either may be infinite.</summary>
    internal static void Check(string correlation, string quantity, double value, double minimum, double maximum, string unit = "")
    {
        if ((value >= minimum && value <= maximum) || Innermost.Value is not { } watch)
        {
            return;
        }

        var below = value < minimum;
        var key = (correlation, quantity, minimum, maximum, below);
        lock (watch._notices)
        {
            if (!watch._notices.TryGetValue(key, out var known) || (below ? value < known.Value : value > known.Value))
            {
                watch._notices[key] = new RangeNotice(correlation, quantity, value, minimum, maximum, unit);
            }
        }
    }
}
