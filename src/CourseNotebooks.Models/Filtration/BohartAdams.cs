namespace CourseNotebooks.Models.Filtration;

/// <summary>A bed that captures in proportion to its free capacity. Any consistent units will do.</summary>
/// <param name="Rate">K_a, per concentration and time.</param>
/// <param name="Capacity">N₀, the deposit that a volume of bed can hold, as a concentration.</param>
/// <param name="Feed">C₀.</param>
/// <param name="Velocity">V, superficial.</param>
/// <remarks>Source: Bohart and Adams (1920).</remarks>
public sealed record BohartAdams(double Rate, double Capacity, double Feed, double Velocity)
{
    /// <summary>ξ = K_a·N₀·L/V at a depth L.</summary>
    public double Units(double depth) => Guard.Positive(Rate) * Guard.Positive(Capacity) * Guard.NonNegative(depth) / Guard.Positive(Velocity);

    /// <summary>C/C₀ = e^τ/(e^τ + e^ξ − 1), with τ = K_a·C₀·t.</summary>
    public double Exact(double depth, double time) => depth == 0 ? 1 : 1 / (1 + (Math.Exp(Units(depth) - Age(time)) * (1 - Math.Exp(-Units(depth)))));

    /// <summary>C/C₀ from ln(C₀/C − 1) = ξ − τ, the thesis's form.</summary>
    /// <remarks>Range: e^ξ much larger than 1.</remarks>
    public double Logistic(double depth, double time) => 1 / (1 + Math.Exp(Units(depth) - Age(time)));

    /// <summary>σ = N₀(1 − e^(−τ))·C/C₀.</summary>
    public double Deposit(double depth, double time) => Capacity * (1 - Math.Exp(-Age(time))) * Exact(depth, time);

    /// <summary>When C/C₀ first reaches a fraction; zero if even the clean bed passes more.</summary>
    public double BreakthroughTime(double depth, double fraction) =>
        Math.Max(0, Units(depth) + Math.Log((1 - Math.Exp(-Units(depth))) * Guard.OpenFraction(fraction) / (1 - fraction))) / Age(1);

    private double Age(double time) => Guard.Positive(Rate) * Guard.Positive(Feed) * Guard.NonNegative(time);
}
