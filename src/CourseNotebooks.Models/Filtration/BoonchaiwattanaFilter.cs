namespace CourseNotebooks.Models.Filtration;

/// <summary>The thesis's removal and headloss equations for one feed. It prints no units, so those used inside are inferred; arguments and results are SI, with turbidity in NTU.</summary>
/// <param name="Feed">C₀, NTU.</param>
/// <param name="Attachment">K_a as printed, inferred to be in 1/(NTU·min).</param>
/// <param name="Storage">The coefficients of N₀ = n₂V² + n₁V + n₀, with V inferred to be in mm/min.</param>
/// <param name="Clogging">The coefficients of K = (a₀ + a₁L) − (b₀ + b₁L)V², with L inferred to be in m and V in m/h.</param>
/// <remarks>Range: bentonite on 0.3 m of sand, at 3 to 9 m/h. Source: Boonchaiwattana (1989).</remarks>
public sealed record BoonchaiwattanaFilter(double Feed, double Attachment, (double N2, double N1, double N0) Storage, (double A0, double A1, double B0, double B1) Clogging)
{
    /// <summary>The removal model at a velocity in m/s, for depths in m and times in s.</summary>
    public BohartAdams Removal(double velocity)
    {
        RangeWatch.Check("The filter thesis's equation", "rates", Math.Round(3600 * Guard.Positive(velocity), 9), 3, Feed > 30 ? 9 : 7.5, "m/h");
        var rate = 60_000 * velocity;
        return new BohartAdams(Attachment / 60, Guard.Positive((((Storage.N2 * rate) + Storage.N1) * rate) + Storage.N0, "The storage N₀ at this rate"), Feed, velocity);
    }

    /// <summary>K at a depth in m and a velocity in m/s.</summary>
    public double CloggingCoefficient(double depth, double velocity) =>
        Clogging.A0 + (Clogging.A1 * Guard.NonNegative(depth)) - ((Clogging.B0 + (Clogging.B1 * depth)) * Math.Pow(3600 * Guard.Positive(velocity), 2));

    /// <summary>H = 0.05·L·V(1 + Kσ), m, where σ is the mean deposit as a share of the bed's volume.</summary>
    public double Headloss(double depth, double velocity, double deposit)
    {
        RangeWatch.Check("The filter thesis's equation", "depths", depth, double.NegativeInfinity, 0.3, "m");
        return 0.05 * depth * 3600 * velocity * (1 + (Guard.Positive(CloggingCoefficient(depth, velocity), "K at this depth and rate") * Guard.Fraction(deposit)));
    }
}
