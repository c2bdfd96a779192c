namespace CourseNotebooks.Models.Fluidization;

/// <summary>How a powder behaves when fluidized by ambient air.</summary>
public enum GeldartGroup
{
    /// <summary>Cohesive: channels instead of fluidizing.</summary>
    C,

    /// <summary>Aeratable: expands before it bubbles.</summary>
    A,

    /// <summary>Sand-like: bubbles as soon as it is fluidized.</summary>
    B,

    /// <summary>Coarse: spouts.</summary>
    D,
}

/// <summary>A bed of particles with a fluid rising through it. Velocities are superficial, in m/s; ε is the voidage.</summary>
public static class ParticleBed
{
    /// <summary>ΔP/L = 150μU(1 − ε)²/(ε³(φd)²) + 1.75ρU²(1 − ε)/(ε³φd), Pa/m.</summary>
    /// <remarks>Range: a fixed bed. Source: Ergun (1952).</remarks>
    public static double ErgunGradient(Particle particle, Fluid fluid, double voidage, double velocity)
    {
        var (solids, size) = (1 - Guard.OpenFraction(voidage), particle.EffectiveDiameter);
        return Guard.NonNegative(velocity) * solids / (Math.Pow(voidage, 3) * size) * ((150 * fluid.Viscosity * solids / size) + (1.75 * fluid.Density * velocity));
    }

    /// <summary>ΔP/L = (1 − ε)(ρ_s − ρ)g, Pa/m: the gradient of a fluidized bed, and the most that a standpipe can seal.</summary>
    public static double WeightGradient(Particle particle, Fluid fluid, double voidage) => (1 - Guard.Fraction(voidage)) * particle.ExcessDensity(fluid) * Physical.Gravity;

    /// <summary>Group D if Δρ·d² ≥ 10⁶, else A if Δρ·d ≤ 225, else B (g/cm³ and µm). Below 20 µm, a usual rule of thumb, C.</summary>
    /// <remarks>Range: ambient air. Source: Geldart (1973).</remarks>
    public static GeldartGroup Geldart(Particle particle, Fluid gas)
    {
        var (density, size) = (particle.ExcessDensity(gas) / 1000, particle.Diameter * 1e6);
        return size < 20 ? GeldartGroup.C : density * size * size >= 1e6 ? GeldartGroup.D : density * size <= 225 ? GeldartGroup.A : GeldartGroup.B;
    }

    /// <summary>U_mb = 33d(ρ/μ)^0.1, where bubbles first appear.</summary>
    /// <remarks>Range: group A. Coarser powders bubble from U_mf. Source: Geldart and Abrahamsen, as given in the L-valve thesis.</remarks>
    public static double MinimumBubbling(Particle particle, Fluid gas)
    {
        RangeWatch.Check("The minimum bubbling correlation", "group A powders, Δρ·d", particle.ExcessDensity(gas) * particle.Diameter * 1e3, double.NegativeInfinity, 225, "g/cm³·µm");
        return 33 * particle.Diameter * Math.Pow(gas.Density / gas.Viscosity, 0.1);
    }

    /// <summary>U_ms = U_mf + 0.07√(gD), where bubbles fill a column of diameter D in m.</summary>
    /// <remarks>Range: deep beds. Source: Stewart and Davidson, as given in the L-valve thesis.</remarks>
    public static double MinimumSlugging(double minimumFluidization, double columnDiameter) =>
        Guard.Positive(minimumFluidization) + (0.07 * Math.Sqrt(Physical.Gravity * Guard.Positive(columnDiameter)));

    /// <summary>G_s = ρ_s(1 − ε)(U − U_t), kg/m²·s: the flux at which a riser chokes. Zero below U_t.</summary>
    /// <remarks>Range: ε 0.943 to 0.987. Source: the L-valve thesis.</remarks>
    public static double ChokingFlux(Particle particle, double voidage, double velocity, double terminalVelocity)
    {
        RangeWatch.Check("The choking relation", "voidage", Guard.Fraction(voidage), 0.943, 0.987);
        return particle.Density * (1 - voidage) * Math.Max(0, Guard.NonNegative(velocity) - Guard.Positive(terminalVelocity));
    }
}
