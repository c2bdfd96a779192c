namespace CourseNotebooks.Models.Properties;

/// <summary>Dry air as an ideal gas.</summary>
public static class Air
{
    /// <summary>kg/mol.</summary>
    public const double MolarMass = 0.02897;

    /// <summary>The mole fraction of oxygen.</summary>
    public const double OxygenFraction = 0.2095;

    /// <summary>ρ = PM/RT, and Sutherland's μ = 1.458×10⁻⁶·T^1.5/(T + 110.4), for T in K and P in Pa.</summary>
    public static Fluid At(double temperature, double pressure = Physical.Atmosphere) =>
        new(Guard.Positive(pressure) * MolarMass / (Physical.GasConstant * Guard.Positive(temperature)), 1.458e-6 * Math.Pow(temperature, 1.5) / (temperature + 110.4));

    /// <summary>W = 3.5ṁ(RT/M)(r^(2/7) − 1)/η, in W: adiabatic compression of ṁ kg/s from T in K by a pressure ratio r, at efficiency η.</summary>
    public static double CompressorPower(double massFlow, double temperature, double pressureRatio, double efficiency)
    {
        Guard.Require(pressureRatio >= 1, pressureRatio, nameof(pressureRatio), "1 or more");
        return 3.5 * Guard.NonNegative(massFlow) * Physical.GasConstant * Guard.Positive(temperature) / MolarMass * (Math.Pow(pressureRatio, 2.0 / 7) - 1) / Guard.Positive(Guard.Fraction(efficiency), nameof(efficiency));
    }
}
