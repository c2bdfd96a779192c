namespace CourseNotebooks.Models.Properties;

/// <summary>Oxygen dissolved in water at a temperature T in K.</summary>
public static class Oxygen
{
    /// <summary>kg/mol.</summary>
    public const double MolarMass = 0.031999;

    /// <summary>
    /// Saturation under moist air, kg/m³: ln C = −139.34411 + 1.575701×10⁵/T − 6.642308×10⁷/T² + 1.2438×10¹⁰/T³ − 8.621949×10¹¹/T⁴ in mg/L,
    /// scaled to the total pressure in Pa and lowered for salinity in g/kg.
    /// </summary>
    /// <remarks>Range: 0 to 40 °C, salinity to 40. Source: Benson and Krause (1984).</remarks>
    public static double Saturation(double temperature, double pressure = Physical.Atmosphere, double salinity = 0)
    {
        var (vapour, x) = (Water.VapourPressure(temperature), 1 / temperature);
        RangeWatch.Check("Benson and Krause's formula", "temperature", temperature - Physical.ZeroCelsius, 0, 40, "°C");
        RangeWatch.Check("Benson and Krause's formula", "salinity", Guard.NonNegative(salinity), 0, 40, "g/kg");
        var fresh = -139.34411 + (x * (1.575701e5 + (x * (-6.642308e7 + (x * (1.2438e10 - (x * 8.621949e11)))))));
        return 1e-3 * Math.Exp(fresh - (salinity * (0.017674 - (10.754 * x) + (2140.7 * x * x))))
            * Guard.Positive(pressure - vapour, "The pressure less the vapour pressure") / (Physical.Atmosphere - vapour);
    }

    /// <summary>D, m²/s: 2.1×10⁻⁹ at 25 °C, scaled as T/μ.</summary>
    public static double Diffusivity(double temperature) => 2.1e-9 * temperature / 298.15 * Water.At(298.15).Viscosity / Water.At(temperature).Viscosity;

    /// <summary>k_La at 20 °C = k_La·1.024^(20 − t), with t in °C.</summary>
    public static double KlaAt20(double kla, double temperature) => Guard.NonNegative(kla) * Math.Pow(1.024, 293.15 - Guard.Positive(temperature));
}
