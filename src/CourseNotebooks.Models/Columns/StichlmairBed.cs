using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace CourseNotebooks.Models.Columns;

/// <summary>Pressure drop and flooding of a packing whose friction factor is f = C₁/Re + C₂/√Re + C₃. Velocities are superficial, in m/s.</summary>
/// <param name="Packing">The packing.</param>
/// <param name="System">The two fluids.</param>
/// <param name="C1">C₁.</param>
/// <param name="C2">C₂.</param>
/// <param name="C3">C₃.</param>
/// <remarks>Range: liquids of up to about 5 mPa·s. Source: Stichlmair, Bravo and Fair (1989).</remarks>
public sealed record StichlmairBed(Packing Packing, GasLiquid System, double C1, double C2, double C3)
{
    /// <summary>ΔP/L = ¾f(1 − ε)ρU²/(ε^4.65·d), Pa/m, with d = 6(1 − ε)/a.</summary>
    public double DryGradient(double gasVelocity) => Dry(gasVelocity).Gradient;

    /// <summary>The gradient with liquid flowing, Pa/m, where the holdup is h₀[1 + 20(ΔP/(L·ρ_L·g))²]. A flooded column is an error.</summary>
    public double WetGradient(double gasVelocity, double liquidVelocity)
    {
        var (mismatch, closest) = Balance(gasVelocity, liquidVelocity);
        Guard.Require(mismatch(closest) <= 0, gasVelocity, nameof(gasVelocity), "below the flooding velocity: the column is flooded");
        return liquidVelocity == 0 ? DryGradient(gasVelocity) : Math.Exp(Brent.FindRoot(mismatch, Math.Log(DryGradient(gasVelocity)), closest, 1e-11));
    }

    /// <summary>The gas velocity above which no pressure drop is consistent with the holdup that it causes.</summary>
    public double FloodingVelocity(double liquidVelocity)
    {
        Guard.Positive(liquidVelocity);
        double Margin(double logVelocity) => Balance(Math.Exp(logVelocity), liquidVelocity) is var (mismatch, closest) ? mismatch(closest) : 0;
        return Brent.TryFindRoot(Margin, -14, 6, 1e-11, 200, out var root) ? Math.Exp(root) : throw new ConvergenceException("Stichlmair's model has no flooding point at this liquid velocity.");
    }

    private (double Gradient, double Exponent) Dry(double gasVelocity)
    {
        var (voidage, size) = (Guard.OpenFraction(Packing.Voidage), 6 * (1 - Packing.Voidage) / Guard.Positive(Packing.Surface));
        var reynolds = Guard.Positive(gasVelocity) * size / System.Gas.KinematicViscosity;
        var friction = Guard.Positive((C1 / reynolds) + (C2 / Math.Sqrt(reynolds)) + C3, "The friction factor");
        return (0.75 * friction * (1 - voidage) * System.Gas.Density * gasVelocity * gasVelocity / (Math.Pow(voidage, 4.65) * size),
            (2 - (((C1 / reynolds) + (C2 / (2 * Math.Sqrt(reynolds)))) / friction)) / 3);
    }

    // ln(gradient that a holdup causes) − ln(gradient that caused the holdup), and the ln gradient at which that is least.
    private (Func<double, double> Mismatch, double Closest) Balance(double gasVelocity, double liquidVelocity)
    {
        var ((dry, exponent), voidage, weight) = (Dry(gasVelocity), Packing.Voidage, System.Liquid.Density * Physical.Gravity);
        var still = 0.555 * Math.Cbrt(Guard.NonNegative(liquidVelocity) * liquidVelocity * Packing.Surface / (Physical.Gravity * Math.Pow(voidage, 4.65)));
        Guard.Require(still < voidage, liquidVelocity, nameof(liquidVelocity), "low enough not to flood the packing by itself");
        double Mismatch(double logGradient)
        {
            var holdup = still * (1 + (20 * Math.Pow(Math.Exp(logGradient) / weight, 2)));
            return holdup >= voidage ? 1e9 : Math.Log(dry) + (exponent * Math.Log(1 + (holdup / (1 - voidage)))) - (4.65 * Math.Log(1 - (holdup / voidage))) - logGradient;
        }

        var full = still > 0 ? Math.Log(weight * Math.Sqrt(((voidage / still) - 1) / 20)) : 50;
        return (Mismatch, still > 0 ? FindMinimum.OfScalarFunctionConstrained(Mismatch, full - 5, full, 1e-8) : full);
    }
}
