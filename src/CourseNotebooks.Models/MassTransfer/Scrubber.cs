namespace CourseNotebooks.Models.MassTransfer;

/// <summary>A column that washes a dilute solute from a gas into clean water.</summary>
/// <param name="GasFlow">m³/s.</param>
/// <param name="LiquidFlow">m³/s.</param>
/// <param name="Volume">m³.</param>
/// <param name="Kla">1/s.</param>
/// <param name="Partition">K, the liquid's concentration over the gas's at equilibrium.</param>
public sealed record Scrubber(double GasFlow, double LiquidFlow, double Volume, double Kla, double Partition)
{
    /// <summary>A = K·Q_L/Q_g. Where it is below 1, no steady column can remove a larger share.</summary>
    public double AbsorptionFactor => Guard.Positive(Partition) * Guard.Positive(LiquidFlow) / Guard.Positive(GasFlow);

    private double GasUnits => Guard.NonNegative(Kla) * Guard.Positive(Volume) * AbsorptionFactor / LiquidFlow;

    /// <summary>The share removed at steady state, with both streams in counter-current plug flow.</summary>
    public double CounterflowRemoval()
    {
        var excess = 1 - (1 / AbsorptionFactor);
        var gain = Math.Abs(excess) < 1e-8 ? GasUnits : (Math.Exp(Math.Min(GasUnits * excess, 600)) - 1) / excess;
        return gain / (1 + gain);
    }

    /// <summary>The share removed a time in s after the solute is first fed, with gas in plug flow through mixed water; by default, at steady state.</summary>
    public double MixedRemoval(double time = double.MaxValue)
    {
        var approach = 1 - Math.Exp(-GasUnits);
        var uptake = approach / AbsorptionFactor;
        return approach * (1 - (uptake / (1 + uptake) * (1 - Math.Exp(-Guard.NonNegative(time) * LiquidFlow / Volume * (1 + uptake)))));
    }
}
