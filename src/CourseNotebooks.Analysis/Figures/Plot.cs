namespace CourseNotebooks.Analysis;

/// <summary>Starts a <see cref="Figure"/>. Give each axis title its unit: "Time (s)".</summary>
public static partial class Plot
{
    /// <summary>Empty axes to add series to.</summary>
    public static Figure Axes(string xTitle, string yTitle) => new(xTitle, yTitle);

    /// <summary>Two columns of a table as markers, a series for each value of <paramref name="by"/>, named by the format <paramref name="label"/>.</summary>
    public static Figure Series(Microsoft.Data.Analysis.DataFrame table, (string Column, string Title) x, (string Column, string Title) y, string? by = null, string label = "{0}")
    {
        var figure = Axes(x.Title, y.Title);
        foreach (var group in table.EachRow().GroupBy(row => by is null ? "" : label.Replace("{0}", row.Text(by))))
        {
            figure.Markers(group.Key, group.Select(row => row[x.Column]), group.Select(row => row[y.Column]));
        }

        return figure;
    }

    /// <summary>A quantity against depth, with depth running down the page.</summary>
    public static Figure DepthProfile(string valueTitle, string depthTitle = "Depth (m)") => Axes(valueTitle, depthTitle).Downward();

    /// <summary>Predicted against measured values, with the line of agreement and, if given, lines at ± a relative <paramref name="tolerance"/>.</summary>
    public static Figure Parity(string xTitle, string yTitle, IEnumerable<double> measured, IEnumerable<double> predicted, double tolerance = 0, IEnumerable<string>? groups = null)
    {
        double[] x = [.. measured], y = [.. predicted];
        var names = groups?.ToArray() ?? [.. x.Select(_ => "")];
        if (y.Length != x.Length || names.Length != x.Length)
        {
            throw new ArgumentException($"There are {x.Length} measured values, {y.Length} predicted values and {names.Length} group names.");
        }

        var figure = Axes(xTitle, yTitle);
        var finite = x.Concat(y).Where(double.IsFinite).DefaultIfEmpty().ToArray();
        double[] ends = [finite.Min(), finite.Max()];
        figure.Line("agreement", ends, ends, like: Analysis.Series.Neutral);
        foreach (var sign in tolerance > 0 ? [-1, 1] : Array.Empty<int>())
        {
            figure.Curve($"±{Numbers.Format(100 * tolerance)} %", ends, end => end * (1 + (sign * tolerance)), dashed: true, like: Analysis.Series.Neutral);
        }

        foreach (var group in Enumerable.Range(0, x.Length).GroupBy(index => names[index]))
        {
            figure.Markers(group.Key, group.Select(index => x[index]), group.Select(index => y[index]));
        }

        return figure;
    }

    /// <summary>A labelled contour map of z(x, y). Where z is NaN the map is left blank.</summary>
    public static Figure Contour(string xTitle, string yTitle, string zTitle, IEnumerable<double> x, IEnumerable<double> y, Func<double, double, double> z)
    {
        double[] columns = [.. x], rows = [.. y];
        return Axes(xTitle, yTitle).Add(new Series(SeriesKind.Contour, zTitle, Analysis.Series.Neutral, columns, rows)
        {
            Z = [.. rows.Select(row => columns.Select(column => z(column, row)).ToArray())],
        });
    }

    /// <summary>How many of the values fall in each of a number of equal bins.</summary>
    public static Figure Histogram(string xTitle, IEnumerable<double> values, int bins = 30)
    {
        var histogram = new MathNet.Numerics.Statistics.Histogram(values.Where(double.IsFinite).ToArray(), bins);
        var buckets = Enumerable.Range(0, bins).Select(index => histogram[index]).ToArray();
        return Axes(xTitle, "Count").Add(new Series(
            SeriesKind.Bars, "", "", [.. buckets.Select(bucket => bucket.LowerBound + (bucket.Width / 2))], [.. buckets.Select(bucket => bucket.Count)]));
    }
}
