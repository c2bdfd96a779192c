using CourseNotebooks.Models.Airlift;
using CourseNotebooks.Models.Properties;

namespace CourseNotebooks.Models.Tests;

public class AirliftTests
{
    private static readonly DeepShaft Shaft = new(40, 13, 0.01);

    [Fact]
    public void The_first_case_gives_the_printed_rows()
    {
        Assert.Equal(0.015650, Shaft.Riser(0.1805)[3].Holdup, 2e-6);
        Assert.Equal(0.005030, Shaft.Downcomer(0.25619, 0.01139)[3].Kla, 2e-6);
    }

    [Fact]
    public void Thin_slices_reach_the_continuous_limit() =>
        Assert.Equal(Shaft.ContinuousRiserHoldup(0.2, 41)[20], (Shaft with { Step = 0.001 }).Riser(0.2)[20_000].Holdup, 1e-8);

    [Fact]
    public void A_balanced_loop_carries_all_its_air_and_closes_its_momentum_balance()
    {
        var shaft = new DeepShaft(60, 50.2, 0.02);
        var loop = ShaftLoop.Circulate(shaft, 56, balancedGas: true)!;
        Assert.Equal(56, loop.LossCoefficient, 1e-6);
        Assert.Equal(9.8, loop.Downcomer.Sum(slice => slice.Height), 1e-9);
        Assert.All(loop.Downcomer, slice => Assert.Equal(1, slice.Holdup * slice.GasVelocity * 0.6362 / shaft.AirVolumeFlow(slice.Pressure), 1e-9));
    }

    [Fact]
    public void The_oxygen_dissolved_is_what_the_off_gas_lacks()
    {
        var oxygen = ShaftLoop.Circulate(Shaft, 56)!.Oxygenate();
        Assert.Equal(1, MassTransfer.Transfer.Absorbed(0.01 / Air.MolarMass, Air.OxygenFraction, oxygen.OffGas) * Oxygen.MolarMass / oxygen.Rate, 1e-9);
        Assert.InRange(oxygen.Efficiency, 0, 1);
    }

    [Fact]
    public void More_air_or_a_deeper_sparger_circulates_faster_and_too_little_lift_stalls()
    {
        double Speed(DeepShaft shaft) => ShaftLoop.Circulate(shaft, 56)!.LiquidVelocity;
        Assert.True(Speed(Shaft with { AirFlow = 0.02 }) > Speed(Shaft) && Speed(Shaft with { SpargerDepth = 20 }) > Speed(Shaft));
        Assert.Null(ShaftLoop.Circulate(Shaft with { SpargerDepth = 1 }, 56));
        Assert.Null(ShaftLoop.Circulate(Shaft with { AirFlow = 0 }, 56));
        Assert.Throws<ArgumentOutOfRangeException>(() => ShaftLoop.Circulate(Shaft with { SpargerDepth = 41 }, 56));
    }
}
