using CourseNotebooks.Models.Filtration;
using MathNet.Numerics;

namespace CourseNotebooks.Models.Tests;

public class FiltrationTests
{
    [Theory]
    [InlineData(0.1, 0)]
    [InlineData(6, 0.5)]
    [InlineData(6, 5)]
    [InlineData(40, 25)]
    [InlineData(2000, 1000)]
    [InlineData(5, 1e6)]
    [InlineData(1e6, 1)]
    public void Linear_blocking_gives_the_exact_solution(double units, double age)
    {
        var (exact, depths) = (new BohartAdams(1, units, 1, 1), Generate.LinearSpaced(41, 0, 1));
        Assert.All(depths.Zip(new DeepBed(DeepBed.Blocking(units, units), 1, 1).Profile(depths, age)), point =>
        {
            Assert.Equal(exact.Exact(point.First, age), point.Second.Passing, 1e-4);
            Assert.Equal(exact.Deposit(point.First, age), point.Second.Deposit, 1e-4 * units);
        });
    }

    [Fact]
    public void A_ripening_bed_holds_what_did_not_pass()
    {
        var bed = new DeepBed(DeepBed.Blocking(3, 10, ripening: 4), 2, 1.5);
        var held = Integrate.GaussLegendre(depth => bed.Profile([depth], 3)[0].Deposit, 0, 1, 32);
        Assert.Equal(1, held / Integrate.GaussLegendre(time => 3 * (1 - bed.Profile([1], time)[0].Passing), 0, 3, 32), 1e-5);
    }

    [Fact]
    public void A_constant_coefficient_gives_an_exponential_and_a_broken_one_says_so()
    {
        Assert.Equal(Math.Exp(-2), new DeepBed(_ => 2, 1, 1).Profile([1], 50)[0].Passing, 1e-9);
        Assert.Throws<ConvergenceException>(() => new DeepBed(deposit => deposit > 1 ? double.NaN : 1, 1, 1).Profile([1], 50));
    }

    [Fact]
    public void Breakthrough_time_inverts_the_exact_solution_and_Kozeny_is_Erguns_viscous_term()
    {
        var bed = new BohartAdams(0.5, 10, 2, 1);
        Assert.Equal(0.1, bed.Exact(1, bed.BreakthroughTime(1, 0.1)), 1e-12);
        var water = new Fluid(1000, 1e-3);
        Assert.Equal(180.0 / 150, new SandBed(6e-4, 0.42, water).KozenyGradient(1e-7) * 9806.65 / Fluidization.ParticleBed.ErgunGradient(new(6e-4, 2650), water, 0.42, 1e-7), 1e-5);
    }
}
