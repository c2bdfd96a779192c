using CourseNotebooks.Models.Extraction;
using CourseNotebooks.Models.Mixing;

namespace CourseNotebooks.Models.Tests;

public class ExtractionTests
{
    [Theory]
    [InlineData(8.6429, 2.2404, 0.4, 90.3, 91.09, 0.77, new[] { 35.8436, 6.5614, 1.8945, 35.3622, 6.0302, 0.0656 })]
    [InlineData(8.6429, 2.2404, 0.4, 90.3, 30, 1, new[] { 36.1971, 6.8124, 1.9965, 35.3214, 6.1792, 0.0690 })]
    [InlineData(3.6596, 2.3051, 10 / 22.5, 172.1, 91.09, 0.77, new[] { 93.0588, 35.4997, 18.9793, 68.0537, 20.5502, 0.3089 })]
    public void The_solver_matches_SciPy(double ntu, double peclet, double ratio, double feed, double a, double n, double[] expected)
    {
        var (x, y) = new DispersedColumn(ntu, peclet, ratio, feed).Solve(DispersedColumn.PowerLaw(a, n));
        Assert.All(expected.Zip([x(0), x(0.5), x(1), y(0), y(0.5), y(1)]), pair => Assert.Equal(pair.First, pair.Second, 1e-4 * feed));
    }

    [Fact]
    public void Over_the_whole_range_it_converges_conserves_solute_and_matches_the_closed_form()
    {
        var random = new Random(7);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        for (var trial = 0; trial < 400; trial++)
        {
            var column = new DispersedColumn(Between(0.01, 50), Between(0.01, 1000), Between(0.1, 5), 1, Between(0.01, 1000), trial % 5 == 0 ? 0.05 : 0);
            var slope = trial % 10 == 1 ? column.FlowRatio : Between(0.3, 100);
            var (straight, exact) = (column.Solve(y => y / slope), column.SolveStraight(slope));
            Assert.All([0, 0.003, 0.37, 0.999, 1], z => Assert.True(Math.Max(Math.Abs(exact.X(z) - straight.X(z)), Math.Abs(exact.Y(z) - straight.Y(z))) < 1e-4, $"{column} m {slope} z {z}"));
            var curved = column.Solve(trial % 4 == 0 ? y => y / (slope + y) : DispersedColumn.PowerLaw(slope, Between(0.5, 2)));
            Assert.All([straight, curved], profile => Assert.Equal(1 - profile.X(1), (profile.Y(0) - column.SolventFeed) / column.FlowRatio, 1e-8));
        }
    }

    [Fact]
    public void The_closed_form_reaches_plug_flow_and_full_mixing()
    {
        Assert.Equal(1 / 4.0, new DispersedColumn(3, 1e6, 1, 1, 1e6).SolveStraight(1).X(1), 1e-5);
        Assert.Equal(4 / 7.0, new DispersedColumn(3, 1e-5, 1, 1, 1e-5).SolveStraight(1).X(1), 1e-5);
    }

    [Fact]
    public void A_solve_that_cannot_succeed_says_so()
    {
        Assert.Throws<ConvergenceException>(() => new DispersedColumn(3, 1e9, 1, 1).Solve(y => y));
        Assert.Throws<ArgumentException>(() => new DispersedColumn(3, 1, 1, 1).Solve(y => -y));
    }

    [Fact]
    public void The_two_holdups_meet_at_flooding()
    {
        var (holdup, factor) = SprayDrops.Flooding(0.002, 0.005, 0.075);
        var (loose, dense) = SprayDrops.Holdups(0.002 * factor * 0.999999, 0.005 * factor * 0.999999, 0.075)!.Value;
        Assert.All([loose, dense], root => Assert.Equal(holdup, root, 1e-3));
        Assert.Null(SprayDrops.Holdups(0.002 * factor * 1.001, 0.005 * factor * 1.001, 0.075));
    }

    [Fact]
    public void Moments_recover_tanks_in_series()
    {
        var times = MathNet.Numerics.Generate.LinearSpaced(4001, 0, 1000);
        var tracer = Tracer.FromPulse(times, [.. times.Select(time => Tracer.TanksInSeries(time, 100, 5))]);
        Assert.Equal(100, tracer.MeanTime, 1e-6);
        Assert.Equal(5, tracer.Tanks, 1e-6);
        Assert.Equal(1, new Tracer(1, 2 / Math.E).Peclet!.Value, 1e-8);
        Assert.Null(new Tracer(1, 1.2).Peclet);
    }
}
