namespace CourseNotebooks.Models;

/// <summary>Physical constants, in SI units.</summary>
public static class Physical
{
    /// <summary>Standard gravity, m/s².</summary>
    public const double Gravity = 9.80665;

    /// <summary>The molar gas constant, J/(mol·K).</summary>
    public const double GasConstant = 8.314462618;

    /// <summary>Boltzmann's constant, J/K.</summary>
    public const double Boltzmann = 1.380649e-23;

    /// <summary>One standard atmosphere, Pa.</summary>
    public const double Atmosphere = 101325;

    /// <summary>0 °C, in K.</summary>
    public const double ZeroCelsius = 273.15;
}
