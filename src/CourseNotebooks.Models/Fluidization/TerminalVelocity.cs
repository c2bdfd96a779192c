namespace CourseNotebooks.Models.Fluidization;

/// <summary>The velocity U_t at which one particle falls through a still fluid, m/s. Gravity is in m/s².</summary>
public static class TerminalVelocity
{
    /// <summary>U_t = g·Δρ·d²/(18μ).</summary>
    /// <remarks>Range: spheres, Re below 0.4. Source: Stokes, as in Kunii and Levenspiel.</remarks>
    public static double Stokes(Particle particle, Fluid fluid, double gravity = Physical.Gravity) =>
        Within("Stokes's law", particle, fluid, particle.Archimedes(fluid, gravity) / 18, double.NegativeInfinity, 0.4);

    /// <summary>U_t = d·[4Δρ²g²/(225ρμ)]^⅓.</summary>
    /// <remarks>Range: spheres, Re 0.4 to 500. Source: Kunii and Levenspiel.</remarks>
    public static double Intermediate(Particle particle, Fluid fluid, double gravity = Physical.Gravity) =>
        Within("The intermediate settling law", particle, fluid, Math.Cbrt(4 * Math.Pow(particle.Archimedes(fluid, gravity), 2) / 225), 0.4, 500);

    /// <summary>U_t = √(3.1g·Δρ·d/ρ).</summary>
    /// <remarks>Range: spheres, Re 500 to 200,000. Source: Newton, as in Kunii and Levenspiel.</remarks>
    public static double Newton(Particle particle, Fluid fluid, double gravity = Physical.Gravity) =>
        Within("Newton's settling law", particle, fluid, Math.Sqrt(3.1 * particle.Archimedes(fluid, gravity)), 500, 2e5);

    /// <summary>U* = 1/(18/d*² + (2.335 − 1.744φ)/√d*), with d* = Ar^⅓ and Re = U*·d*.</summary>
    /// <remarks>Range: every regime, φ 0.5 to 1. Source: Haider and Levenspiel (1989).</remarks>
    public static double HaiderLevenspiel(Particle particle, Fluid fluid, double gravity = Physical.Gravity)
    {
        RangeWatch.Check("Haider and Levenspiel's correlation", "sphericity", particle.Sphericity, 0.5, 1);
        var size = Math.Cbrt(particle.Archimedes(fluid, gravity));
        return particle.VelocityAt(fluid, size / ((18 / (size * size)) + ((2.335 - (1.744 * particle.Sphericity)) / Math.Sqrt(size))));
    }

    private static double Within(string law, Particle particle, Fluid fluid, double reynolds, double minimum, double maximum)
    {
        RangeWatch.Check(law, "Re", reynolds, minimum, maximum);
        return particle.VelocityAt(fluid, reynolds);
    }
}
