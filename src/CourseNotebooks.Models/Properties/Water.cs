namespace CourseNotebooks.Models.Properties;

/// <summary>Pure liquid water at a temperature T in K.</summary>
/// <remarks>Range: 0 to 50 °C.</remarks>
public static class Water
{
    /// <summary>Density by Thiesen's formula, and μ = 2.414×10⁻⁵·10^(247.8/(T − 140)) Pa·s by Vogel's.</summary>
    public static Fluid At(double temperature)
    {
        var t = Celsius(temperature);
        return new Fluid(1000 * (1 - ((t + 288.9414) * (t - 3.9863) * (t - 3.9863) / (508_929.2 * (t + 68.12963)))), 2.414e-5 * Math.Pow(10, 247.8 / (temperature - 140)));
    }

    /// <summary>σ = 0.2358τ^1.256(1 − 0.625τ), N/m, with τ = 1 − T/647.096.</summary>
    /// <remarks>Source: IAPWS.</remarks>
    public static double SurfaceTension(double temperature)
    {
        var reduced = 1 - ((Celsius(temperature) + Physical.ZeroCelsius) / 647.096);
        return 0.2358 * Math.Pow(reduced, 1.256) * (1 - (0.625 * reduced));
    }

    /// <summary>ln p = 11.8571 − 3840.70/T − 216,961/T² in atmospheres, returned in Pa.</summary>
    /// <remarks>Source: Benson and Krause (1984).</remarks>
    public static double VapourPressure(double temperature)
    {
        Celsius(temperature);
        return Physical.Atmosphere * Math.Exp(11.8571 - (3840.70 / temperature) - (216_961 / (temperature * temperature)));
    }

    private static double Celsius(double temperature)
    {
        Guard.Require(temperature is >= 263.15 and <= 373.15, temperature, nameof(temperature), "that of liquid water, in kelvin");
        RangeWatch.Check("The formula for water's properties", "temperature", temperature - Physical.ZeroCelsius, 0, 50, "°C");
        return temperature - Physical.ZeroCelsius;
    }
}
