namespace CourseNotebooks.Analysis.Tests.Kinds;

/// <summary>A logistic front, fed at 20 mg/L, that is half through after 10 h.</summary>
public sealed class BreakthroughTests : IDisposable
{
    private const double Feed = 20;
    private const double HalfTime = 36_000;
    private const double Steepness = 1 / 3600.0;

    private readonly Scratch _scratch = new();

    [Theory]
    [InlineData("C_eff (mg/L)", Feed)]
    [InlineData("Ce", Feed)]
    [InlineData("C/C0", 1)]
    [InlineData("Cₜ/C₀ (-)", 1)]
    [InlineData("Ce/Co", 1)]
    [InlineData("C_out/C_in", 1)]
    [InlineData("Effluent C/C0", 1)]
    [InlineData("Concentration (C/C0)", 1)]
    [InlineData("Normalised concentration", 1)]
    [InlineData("C/C0 (%)", 100)]
    [InlineData("% breakthrough", 100)]
    [InlineData("C/C0", 100)]
    public void The_outlet_may_be_a_concentration_a_ratio_or_a_percentage(string header, double full)
    {
        var result = Run(Log($"time (h),{header}", hours => $"{hours},{full * Share(hours)}"), ("feed", Feed));

        AssertNear(HalfTime, result, "half_time");
        AssertNear(Steepness / Feed, result, "rate");
        AssertNear(HalfTime - (Math.Log(19) / Steepness), result, "time_5");
        AssertNear(HalfTime - (Math.Log(9) / Steepness), result, "time_10");
        Assert.Equal(2, result.Figures("simulated").Count);
    }

    [Fact]
    public void A_ratio_under_a_plain_header_is_queried_and_the_named_scale_is_obeyed()
    {
        var log = Log("time (h),outlet", hours => $"{hours},{Share(hours)}");

        Assert.Contains(Run(log, ("feed", Feed)).Warnings, warning => warning.Contains("--scale ratio"));
        AssertNear(HalfTime, Run(log, ("feed", Feed), ("scale", "ratio")), "half_time");
    }

    [Theory]
    [InlineData("Influent concentration (mg/L),Effluent concentration (mg/L)")]
    [InlineData("C_in,C_out")]
    [InlineData("Conc in,Conc out")]
    [InlineData("C0 (mg/L),C (mg/L)")]
    public void An_inlet_column_gives_the_feed_and_is_not_the_outlet(string headers)
    {
        var log = Log($"time (h),{headers}", hours => $"{hours},{Feed + (0.01 * Math.Sin(hours))},{Outlet(hours)}");

        var result = Run(log);

        AssertNear(Steepness / Feed, result, "rate");
        Assert.Contains(result.Inferences, inference => inference.Subject == "feed");
    }

    [Theory]
    [InlineData("ND")]
    [InlineData("<0.1")]
    public void A_non_detect_is_a_reading_near_zero(string word)
    {
        var log = Log("time (h),effluent (mg/L)", hours => $"{hours},{(Outlet(hours) < 0.1 ? word : Outlet(hours))}");

        AssertNear(HalfTime, Run(log, ("feed", Feed)), "half_time");
    }

    [Theory]
    [InlineData("BV")]
    [InlineData("Bed volumes treated")]
    [InlineData("Throughput (BV)")]
    public void Bed_volumes_need_the_depth_and_velocity(string header)
    {
        var log = Log($"{header},C/C0", hours => $"{12 * hours},{Share(hours)}");

        var refusal = Assert.Throws<InputException>(() => Run(log));

        Assert.Contains("--depth and --velocity", refusal.Message);
        AssertNear(HalfTime, Run(log, ("depth", 0.5), ("velocity", 6)), "half_time");
    }

    [Theory]
    [InlineData("Volume treated (L)")]
    [InlineData("Throughput (m3)")]
    [InlineData("Effluent volume (mL)")]
    [InlineData("V (L)")]
    [InlineData("Cumulative volume (gal)")]
    public void A_volume_treated_is_refused_as_a_volume_and_not_as_a_misnamed_unit(string header)
    {
        var log = Log($"{header},concentration (mg/L)", hours => $"{12 * hours},{Outlet(hours)}");

        var refusal = Assert.Throws<InputException>(() => Run(log, ("feed", Feed)));

        Assert.Contains($"'{header}' is a volume. Divide a volume treated by the flow", refusal.Message);
        Assert.DoesNotContain("--unit", refusal.Message);
    }

    [Fact]
    public void The_capacity_by_mass_is_what_was_fed_by_the_half_time()
    {
        var log = Log("time (h),effluent (mg/L)", hours => $"{hours},{Outlet(hours)}");

        var byMass = Run(log, ("feed", Feed), ("mass", 5), ("flow", 10));
        var byDensity = Run(log, ("feed", Feed), ("bulk-density", 500), ("depth", 0.5), ("velocity", 6));

        // 6 L at 20 mg/L on 5 g; and 120 bed volumes at 20 mg/L on 500 g/L.
        AssertNear(24, byMass, "capacity_by_mass");
        AssertNear(4.8, byDensity, "capacity_by_mass");
        Assert.Equal("mg/g", byMass.Results["capacity_by_mass"].Unit);
    }

    [Fact]
    public void A_lopsided_front_takes_its_service_times_from_the_readings()
    {
        var log = Log("time (h),C/C0", hours => $"{hours},{1 - Math.Exp(-Math.Max(0, hours - 5) / 4)}");

        var result = Run(log);

        var truth = 3600 * (5 - (4 * Math.Log(0.95)));
        AssertNear(truth, result, "time_5");
        Assert.Equal(truth, result.Results["time_5"].Value, result.Results["time_5"].StandardError!.Value);
        Assert.Contains(result.Inferences, inference => inference.Subject == "time_5");
    }

    public void Dispose() => _scratch.Dispose();

    private static double Share(double hours) => 1 / (1 + Math.Exp(Steepness * (HalfTime - (3600 * hours))));

    private static double Outlet(double hours) => Feed * Share(hours);

    private static string Log(string header, Func<double, FormattableString> row)
    {
        var rows = Enumerable.Range(0, 41).Select(index => FormattableString.Invariant(row(index / 2.0)));
        return $"{header}\n{string.Join('\n', rows)}";
    }

    private static void AssertNear(double expected, AnalysisResult result, string name) =>
        Assert.Equal(expected, result.Results[name].Value, 0.005 * expected);

    private AnalysisResult Run(string log, params (string, object?)[] settings) =>
        Analyze.Run("breakthrough", _scratch.Write("breakthrough.csv", log), options: null, settings);
}
