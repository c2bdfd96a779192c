using MathNet.Numerics.Distributions;

namespace CourseNotebooks.Analysis;

/// <summary>A range of values.</summary>
/// <param name="Lower">Its lower end.</param>
/// <param name="Upper">Its upper end.</param>
public sealed record Interval(double Lower, double Upper)
{
    /// <summary>Whether the value lies in the range.</summary>
    public bool Contains(double value) => value >= Lower && value <= Upper;

    /// <summary>"1.2 to 3.4".</summary>
    public override string ToString() => $"{Numbers.Format(Lower)} to {Numbers.Format(Upper)}";
}

/// <summary>A fitted or derived value with its standard error.</summary>
/// <param name="Value">The best value.</param>
/// <param name="StandardError">Zero if the value was fixed; infinite if the data say nothing of it.</param>
/// <param name="DegreesOfFreedom">Points less fitted parameters.</param>
public sealed record Estimate(double Value, double StandardError, int DegreesOfFreedom)
{
    /// <summary>The symmetric interval from Student's t.</summary>
    public Interval Interval(double level = 0.95)
    {
        var half = StandardError == 0 ? 0 : StandardError * Quantile(level, DegreesOfFreedom);
        return new Interval(Value - half, Value + half);
    }

    /// <summary>"145.7 ± 2.2".</summary>
    public override string ToString() => Numbers.WithError(Value, StandardError);

    internal static double Quantile(double level, int degreesOfFreedom) =>
        level is not (> 0 and < 1) ? throw new ArgumentOutOfRangeException(nameof(level), "A confidence level lies between 0 and 1, such as 0.95.")
        : degreesOfFreedom < 1 ? double.PositiveInfinity
        : degreesOfFreedom > 100_000 ? Normal.InvCDF(0, 1, (1 + level) / 2)
        : StudentT.InvCDF(0, 1, degreesOfFreedom, (1 + level) / 2);
}
