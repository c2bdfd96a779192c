using static CourseNotebooks.Models.Physical;

namespace CourseNotebooks.Models.Columns;

/// <summary>A random packing. Velocities are superficial, in m/s.</summary>
/// <param name="Size">d_p, the nominal size, m.</param>
/// <param name="Surface">a, m²/m³.</param>
/// <param name="Voidage">ε.</param>
/// <param name="CriticalTension">σ_c of its material, N/m; 0.033 for polyethylene.</param>
public sealed record Packing(double Size, double Surface, double Voidage, double CriticalTension = 0.033)
{
    /// <summary>The liquid holdup: the volume that drains when the flows stop, over the column's.</summary>
    public static double DrainedHoldup(double drained, double volume) => Guard.Fraction(drained / Guard.Positive(volume), "The holdup");

    /// <summary>a_w = a(1 − exp[−1.45(σ_c/σ)^0.75Re^0.1Fr^−0.05We^0.2]), m²/m³, on the length 1/a.</summary>
    /// <remarks>Range: Re 0.04 to 500. Source: Onda, Takeuchi and Okumoto (1968).</remarks>
    public double OndaArea(GasLiquid system, double liquidVelocity)
    {
        var (reynolds, froude, weber) = Groups(system, liquidVelocity, 1 / Guard.Positive(Surface));
        RangeWatch.Check("Onda's correlation", "Re", reynolds, 0.04, 500);
        return Surface * (1 - Math.Exp(-1.45 * Math.Pow(Guard.Positive(CriticalTension) / system.SurfaceTension, 0.75) * Math.Pow(reynolds, 0.1) * Math.Pow(froude, -0.05) * Math.Pow(weber, 0.2)));
    }

    /// <summary>k_L = 0.0051(gν)^⅓(U/(a_w·ν))^⅔Sc^−½(a·d_p)^0.4, m/s.</summary>
    /// <remarks>Source: Onda, Takeuchi and Okumoto (1968).</remarks>
    public double OndaKl(GasLiquid system, double liquidVelocity) =>
        0.0051 * Math.Cbrt(Gravity * system.Liquid.KinematicViscosity * Math.Pow(liquidVelocity / (OndaArea(system, liquidVelocity) * system.Liquid.KinematicViscosity), 2))
        / Math.Sqrt(system.Schmidt) * Math.Pow(Surface * Guard.Positive(Size), 0.4);

    /// <summary>k_G = 5.23a·D_G(U/(a·ν))^0.7Sc^⅓(a·d_p)^−2, m/s, with 2.00 for sizes below 15 mm. D_G is the solute's diffusivity in the gas, m²/s.</summary>
    /// <remarks>Source: Onda, Takeuchi and Okumoto (1968).</remarks>
    public double OndaKg(Fluid gas, double gasVelocity, double gasDiffusivity) =>
        (Size < 0.015 ? 2.00 : 5.23) * Guard.Positive(Surface) * Guard.Positive(gasDiffusivity) * Math.Pow(Guard.NonNegative(gasVelocity) / (Surface * gas.KinematicViscosity), 0.7)
        * Math.Cbrt(gas.KinematicViscosity / gasDiffusivity) / Math.Pow(Surface * Guard.Positive(Size), 2);

    /// <summary>a_w = 1.5a(a·d_h)^−0.5Re^−0.2We^0.75Fr^−0.45, m²/m³, on d_h = 4ε/a.</summary>
    /// <remarks>Range: below the loading point. Source: Billet, as given in the bubble and packed column thesis.</remarks>
    public double BilletArea(GasLiquid system, double liquidVelocity)
    {
        var (reynolds, froude, weber) = Groups(system, liquidVelocity, 4 * Guard.OpenFraction(Voidage) / Guard.Positive(Surface));
        return 1.5 * Surface / Math.Sqrt(4 * Voidage) * Math.Pow(reynolds, -0.2) * Math.Pow(weber, 0.75) * Math.Pow(froude, -0.45);
    }

    private static (double Reynolds, double Froude, double Weber) Groups(GasLiquid system, double liquidVelocity, double length) =>
        (Guard.Positive(liquidVelocity) * length / system.Liquid.KinematicViscosity, liquidVelocity * liquidVelocity / (Gravity * length), liquidVelocity * liquidVelocity * length / system.Capillarity);
}
