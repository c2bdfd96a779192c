namespace CourseNotebooks.Analysis.Tests;

public class FitTests
{
    // By hand: Sxx = 10, slope 0.6, intercept 2.2, sum of squares 2.4, s² = 0.8; t(0.975, 3) = 3.182446.
    private static readonly double[] X = [1, 2, 3, 4, 5], Y = [2, 4, 5, 4, 5];

    private static FitResult LineAsCurve(Parameter slope) => Fit.Curve(X, Y, (x, p) => p["a"] + (p["b"] * x), [new("a", 1), slope]);

    [Fact]
    public void A_line_matches_the_textbook_formulas()
    {
        var fit = Fit.Line(X, Y);
        Assert.Equal(0.6, fit["slope"].Value, 1e-12);
        Assert.Equal(Math.Sqrt(0.08), fit["slope"].StandardError, 1e-12);
        Assert.Equal(0.6 + (3.182446 * Math.Sqrt(0.08)), fit["slope"].Interval().Upper, 1e-5);
        Assert.Equal(-3 / Math.Sqrt(11), fit.Correlation("slope", "intercept"), 1e-12);
        Assert.Equal(Math.Sqrt(0.8 * (0.2 + 0.4)), fit.At(5).StandardError, 1e-8);
        Assert.Equal(Math.Sqrt(0.8 * 1.6), fit.NewMeasurement(fit.At(5)).StandardError, 1e-8);
        Assert.Equal((5 * Math.Log(0.48)) + 4, fit.Aic, 1e-12);
        Assert.Equal((3, 4.84 / 2.4), (fit.Diagnostics.Runs, fit.Diagnostics.DurbinWatson), (a, b) => a.Item1 == b.Item1 && Math.Abs(a.Item2 - b.Item2) < 1e-12);
    }

    [Fact]
    public void Weights_give_the_weighted_mean() => Assert.Equal((1 + (4 / 4.0)) / 1.25, Fit.Polynomial([0, 1], [1, 4], 0, sigmas: [1, 2])["c0"].Value, 1e-12);

    [Fact]
    public void For_a_linear_model_the_profile_interval_is_the_t_interval()
    {
        var interval = LineAsCurve(new("b", 1)).ProfileInterval("b");
        Assert.Equal(0.6 - (3.182446 * Math.Sqrt(0.08)), interval.Lower, 1e-5);
        Assert.Equal(0.6 + (3.182446 * Math.Sqrt(0.08)), interval.Upper, 1e-5);
    }

    [Fact]
    public void The_bootstrap_is_seeded_and_finds_the_standard_error()
    {
        double[] Slopes(int seed) => [.. Fit.Line(X, Y).Bootstrap(2000, seed).Select(p => p["slope"])];
        Assert.Equal(Slopes(3), Slopes(3));
        Assert.NotEqual(Slopes(3), Slopes(4));
        Assert.Equal(Math.Sqrt(0.08), MathNet.Numerics.Statistics.Statistics.StandardDeviation(Slopes(3)), 0.015);
    }

    [Fact]
    public void Bounds_and_fixed_values_hold_and_the_rest_is_refitted()
    {
        var (bounded, held) = (LineAsCurve(new("b", 0.1, Max: 0.5)), LineAsCurve(new("b", 0.5, Fixed: true)));
        Assert.Equal(2.5, bounded["a"].Value, 1e-7);
        Assert.Contains(bounded.Warnings, warning => warning is { Concern: FitConcern.AtBound, Parameter: "b" });
        Assert.Equal(2.5, held["a"].Value, 1e-7);
        Assert.Equal((0, 4), (held["b"].StandardError, held.DegreesOfFreedom));
    }

    [Fact]
    public void Parameters_that_enter_only_as_a_product_are_not_determined()
    {
        var fit = Fit.Curve(X, Y, (x, p) => p["c"] + (p["a"] * p["b"] * x), [new("a", 1), new("b", 2), new("c", 1)]);
        Assert.Equal(["a", "b"], fit.Warnings.Where(warning => warning.Concern == FitConcern.NotDetermined).Select(warning => warning.Parameter));
        Assert.Equal(2.2, fit["c"].Value, 1e-6);
    }

    [Fact]
    public void A_search_stopped_by_a_failing_model_has_not_converged() =>
        Assert.Contains(Fit.Curve(X, Y, (x, p) => p["a"] > 1 ? double.NaN : p["a"], [new("a", 0.5)]).Warnings, warning => warning.Concern == FitConcern.NotConverged);

    [Fact]
    public void A_line_through_a_parabola_leaves_a_pattern() =>
        Assert.Contains(Fit.Line(Sweep.Linear(0, 1), Sweep.Linear(0, 1).Select(x => x * x)).Warnings, warning => warning.Concern == FitConcern.ResidualsNotRandom);

    [Fact]
    public void Bad_input_is_named()
    {
        Assert.Contains("point 2", Assert.Throws<ArgumentException>(() => Fit.Line([1, 2, 3], [1, double.NaN, 3])).Message);
        Assert.Contains("too few", Assert.Throws<ArgumentException>(() => Fit.Line([1], [1])).Message);
        Assert.Contains("'z'", Assert.Throws<KeyNotFoundException>(() => Fit.Curve(X, Y, (x, p) => p["z"], [new("a", 1)])).Message);
    }
}
