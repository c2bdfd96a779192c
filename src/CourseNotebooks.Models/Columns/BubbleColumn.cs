using MathNet.Numerics.RootFinding;

namespace CourseNotebooks.Models.Columns;

/// <summary>A swarm of bubbles. U_g is the superficial gas velocity in m/s, and ε the gas holdup.</summary>
public static class BubbleColumn
{
    /// <summary>ε = (H − H₀)/H, from the level with and without gas.</summary>
    public static double HoldupFromLevels(double aerated, double clear) => Guard.Fraction(1 - (Guard.Positive(clear) / Guard.Positive(aerated)), "The holdup");

    /// <summary>ε = U_g/u, for bubbles that rise at u without hindering each other.</summary>
    /// <remarks>Range: bubbly flow, U_g below 0.05 m/s.</remarks>
    public static double BubblyHoldup(double gasVelocity, double riseVelocity)
    {
        RangeWatch.Check("Bubbly flow", "gas velocity", Guard.NonNegative(gasVelocity), double.NegativeInfinity, 0.05, "m/s");
        return Guard.Fraction(gasVelocity / Guard.Positive(riseVelocity), "The holdup");
    }

    /// <summary>a = (6/d)·ε/(1 − ε − ε_s), m² for each m³ of liquid, with a share ε_s of solids. For small ε it is 6U_g/(d·u).</summary>
    public static double Area(double diameter, double holdup, double solids = 0) =>
        6 * Guard.Fraction(holdup) / (Guard.Positive(diameter) * Guard.Positive(1 - holdup - Guard.Fraction(solids), "The liquid's share"));

    /// <summary>ε/(1 − ε)⁴ = 0.2Bo^⅛Ga^(1/12)Fr, on the column's diameter in m.</summary>
    /// <remarks>Range: U_g 0.003 to 0.4 m/s. Above 0.6 m of diameter, use 0.6. Source: Akita and Yoshida (1973).</remarks>
    public static double AkitaYoshidaHoldup(GasLiquid system, double diameter, double gasVelocity)
    {
        RangeWatch.Check("Akita and Yoshida's correlation", "gas velocity", Guard.NonNegative(gasVelocity), 0.003, 0.4, "m/s");
        var (bond, galileo) = Groups(system, diameter);
        var right = 0.2 * Math.Pow(bond, 1.0 / 8) * Math.Pow(galileo, 1.0 / 12) * gasVelocity / Math.Sqrt(Physical.Gravity * diameter);
        return right == 0 ? 0 : Brent.FindRoot(holdup => holdup - (right * Math.Pow(1 - holdup, 4)), 0, 1, 1e-13);
    }

    /// <summary>k_La·D²/D_L = 0.6Sc^0.5Bo^0.62Ga^0.31ε^1.1, in 1/s for each m³ of the aerated mixture.</summary>
    /// <remarks>Range: as for the holdup, in columns of 0.15 to 0.6 m with one coarse hole. Source: Akita and Yoshida (1973).</remarks>
    public static double AkitaYoshidaKla(GasLiquid system, double diameter, double gasVelocity)
    {
        var (bond, galileo) = Groups(system, diameter);
        RangeWatch.Check("Akita and Yoshida's correlation", "column diameter", diameter, 0.15, 0.6, "m");
        return 0.6 * system.Diffusivity / (diameter * diameter) * Math.Sqrt(system.Schmidt) * Math.Pow(bond, 0.62) * Math.Pow(galileo, 0.31) * Math.Pow(AkitaYoshidaHoldup(system, diameter, gasVelocity), 1.1);
    }

    private static (double Bond, double Galileo) Groups(GasLiquid system, double diameter) =>
        (Physical.Gravity * Guard.Positive(diameter) * diameter / system.Capillarity, Physical.Gravity * Math.Pow(diameter, 3) / Math.Pow(system.Liquid.KinematicViscosity, 2));
}
