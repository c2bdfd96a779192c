namespace CourseNotebooks.Models.Filtration;

/// <summary>Clean sand with water flowing through it at a superficial velocity U in m/s.</summary>
/// <param name="GrainDiameter">d_c, m.</param>
/// <param name="Porosity">ε.</param>
/// <param name="Water">The water.</param>
public sealed record SandBed(double GrainDiameter, double Porosity, Fluid Water)
{
    /// <summary>A grain's collection efficiency in three parts: 4.04Pe^−⅔ by diffusion, 1.5(d_p/d_c)² by interception, and v_s/U by settling. Temperature is in K.</summary>
    /// <remarks>Range: a clean bed. Source: Yao, Habibian and O'Melia (1971).</remarks>
    public (double Diffusion, double Interception, double Settling) YaoEfficiency(Particle particle, double velocity, double temperature)
    {
        var diffusivity = Physical.Boltzmann * Guard.Positive(temperature) / (3 * Math.PI * Water.Viscosity * particle.Diameter);
        return (4.04 * Math.Pow(Guard.Positive(velocity) * Guard.Positive(GrainDiameter) / diffusivity, -2.0 / 3), 1.5 * Math.Pow(particle.Diameter / GrainDiameter, 2),
            Fluidization.TerminalVelocity.Stokes(particle, Water) / velocity);
    }

    /// <summary>λ₀ = 1.5(1 − ε)α·η/d_c, 1/m, where α is the share of contacts that stick.</summary>
    public double CleanCoefficient(double efficiency, double sticking = 1) =>
        1.5 * (1 - Guard.OpenFraction(Porosity)) * Guard.Fraction(sticking) * Guard.NonNegative(efficiency) / Guard.Positive(GrainDiameter);

    /// <summary>H/L = 180νU(1 − ε)²/(g·ε³·d_c²), metres of water for each metre of bed.</summary>
    /// <remarks>Range: laminar flow, Re below about 10. Source: Kozeny and Carman.</remarks>
    public double KozenyGradient(double velocity)
    {
        RangeWatch.Check("Kozeny's equation", "Re", Guard.NonNegative(velocity) * Guard.Positive(GrainDiameter) / Water.KinematicViscosity, double.NegativeInfinity, 10);
        return 180 * Water.KinematicViscosity * velocity * Math.Pow((1 - Guard.OpenFraction(Porosity)) / GrainDiameter, 2) / (Physical.Gravity * Math.Pow(Porosity, 3));
    }
}
