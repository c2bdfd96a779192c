using CsCheck;

namespace CourseNotebooks.Analysis.Tests;

/// <summary>A fit does not depend on the origin or the unit of x, of y or of a parameter.</summary>
public class FitInvarianceTests
{
    private const int Cases = 60;
    private const double UnixTime = 1.7e9;

    // Values agree to this share of a standard error, and so do the errors.
    private const double Agreement = 1e-3;

    private static readonly double[] X = [.. Enumerable.Range(0, 25).Select(point => (double)point)];

    // Whole numbers, so that shifting x does not round it.
    private static readonly Gen<double> Origins = Gen.OneOf<double>(2000, -1e6, UnixTime, 1000 * UnixTime);
    private static readonly Gen<double> Units = Gen.Int[-24, 24].Select(power => Math.Pow(10, power / 2.0));
    private static readonly Gen<double[]> Noises = Gen.Int.Select(NormalNoise);

    [Fact]
    public void A_polynomial_and_its_band_do_not_depend_on_the_origin_of_x() =>
        ForAll(Gen.Select(Noises, Origins, Gen.Int[1, 4]), (noise, origin, degree) =>
        {
            var y = Add(noise, x => Math.Sin(x / 8));

            var plain = Fit.Polynomial(X, y, degree);
            var shifted = Fit.Polynomial(X.Select(x => x + origin), y, degree);

            var highest = $"c{degree}";
            AssertSame(plain[highest], shifted[highest]);
            AssertSame(plain.At(3), shifted.At(origin + 3));
            AssertSame(plain.At(30), shifted.At(origin + 30));
            var allowed = Agreement * plain[highest].StandardError;
            Assert.Equal(plain[highest].Interval().Upper, shifted.ProfileInterval(highest).Upper, allowed);
        });

    [Fact]
    public void A_line_on_clock_times_is_the_same_however_it_is_fitted() => ForAll(Noises, noise =>
        {
            static double Line(double x, ParameterValues p) => p["intercept"] + (p["slope"] * x);
            var y = Add(noise, x => 3 + (0.2 * x));
            var times = Array.ConvertAll(X, x => UnixTime + (60 * x));

            var expected = Fit.Line(X, y).At(20);

            FitResult[] fits =
            [
                Fit.Line(times, y),
                Fit.Linear(y, [("slope", times)]),
                Fit.Curve(times, y, Line, [new("intercept", 0), new("slope", 1)]),
            ];
            Assert.All(fits, fit => AssertSame(expected, fit.Derive(p => Line(times[20], p))));
        });

    [Fact]
    public void A_peak_does_not_depend_on_the_origin_of_its_centre() =>
        ForAll(Gen.Select(Noises, Gen.OneOf<double>(2000, -12, -1e6, UnixTime)), (noise, origin) =>
        {
            var plain = FitPeak(noise, origin: 0, xUnit: 1, yUnit: 1);
            var shifted = FitPeak(noise, origin, xUnit: 1, yUnit: 1);

            AssertSame(plain["width"], shifted["width"]);
            AssertSame(plain["centre"], shifted.Derive(p => p["centre"] - origin));
            AssertSame(plain.At(9), shifted.At(origin + 9));
            Assert.DoesNotContain(shifted.Warnings, warning => warning.Concern == FitConcern.NotConverged);
        });

    [Fact]
    public void A_peak_does_not_depend_on_the_units() =>
        ForAll(Gen.Select(Noises, Units, Units), (noise, xUnit, yUnit) =>
        {
            var plain = FitPeak(noise, origin: 0, xUnit: 1, yUnit: 1);
            var scaled = FitPeak(noise, origin: 0, xUnit, yUnit);

            AssertSame(plain["width"], scaled["width"], xUnit);
            AssertSame(plain["base"], scaled["base"], yUnit);
            AssertSame(plain.At(9), scaled.At(9 * xUnit), yUnit);
        });

    [Fact]
    public void A_diffusivity_does_not_depend_on_how_far_off_it_starts() =>
        ForAll(Gen.Select(Noises, Gen.Int[-16, 2]), (noise, power) =>
        {
            const double Diffusivity = 1e-11;
            static double Depth(double time, ParameterValues p) => Math.Sqrt(4 * p["D"] * time);
            var y = Add(noise, Math.Sqrt).Select(root => root * Math.Sqrt(4 * Diffusivity)).ToArray();

            var fit = Fit.Curve(X, y, Depth, [new("D", Math.Pow(10, power))]);

            // The model is linear in √D.
            var linear = Fit.ThroughOrigin(X.Select(time => Math.Sqrt(4 * time)), y);
            var root = linear["slope"];
            var error = 2 * root.Value * root.StandardError;
            AssertSame(root with { Value = root.Value * root.Value, StandardError = error }, fit["D"]);
            AssertSame(linear.At(6), fit.At(9));
        });

    [Fact]
    public void A_long_log_on_clock_times_gives_the_fit_of_all_its_points_held_at_once()
    {
        static double Model(double time, ParameterValues p) =>
            NoisyReaeration.Oxygen(time - p["start"], p["kla"], p["saturation"], NoisyReaeration.Initial);
        var elapsed = NoisyReaeration.Times(60_001);
        var y = NoisyReaeration.Readings(elapsed, lagOne: 0, new Random(1));
        var sigmas = Array.ConvertAll(elapsed, time => 1 + (time / 100));
        Parameter[] rest = [new("kla", 0.02), new("saturation", 8)];

        var whole = Fit.Model(y, p => elapsed.Select(time => Model(time, p)), [new("start", 5), .. rest], sigmas);
        var times = elapsed.Select(time => time + UnixTime);
        var inBlocks = Fit.Curve(times, y, Model, [new("start", UnixTime + 5), .. rest], sigmas);

        AssertSame(whole["kla"], inBlocks["kla"]);
        AssertSame(whole["saturation"], inBlocks["saturation"]);
        Assert.Empty(inBlocks.Warnings);
    }

    private static FitResult FitPeak(double[] noise, double origin, double xUnit, double yUnit)
    {
        static double Bell(double distance) => Math.Exp(-distance * distance / 2);
        static double Peak(double x, ParameterValues p) =>
            p["base"] + (p["height"] * Bell((x - p["centre"]) / p["width"]));

        var x = X.Select(point => origin + (xUnit * point));
        var y = Add(noise, point => 2 * Bell((point - 12) / 3)).Select(value => yUnit * value);
        Parameter[] parameters =
        [
            new("base", 0),
            new("height", yUnit),
            new("centre", origin + (11 * xUnit)),
            new("width", 2 * xUnit),
        ];
        return Fit.Curve(x, y, Peak, parameters);
    }

    // CsCheck's own sampling seeds only its first case, so the cases are drawn here from one fixed generator.
    private static void ForAll<T>(Gen<T> generator, Action<T> assert)
    {
        var random = new PCG(stream: 1, seed: 2024);
        for (var drawn = 0; drawn < Cases; drawn++)
        {
            assert(generator.Generate(random, null, out _));
        }
    }

    private static void ForAll<T1, T2>(Gen<(T1 First, T2 Second)> generator, Action<T1, T2> assert) =>
        ForAll(generator, sample => assert(sample.First, sample.Second));

    private static void ForAll<T1, T2, T3>(Gen<(T1 First, T2 Second, T3 Third)> generator, Action<T1, T2, T3> assert) =>
        ForAll(generator, sample => assert(sample.First, sample.Second, sample.Third));

    private static double[] NormalNoise(int seed)
    {
        var random = new Random(seed);
        return Array.ConvertAll(X, _ => 0.05 * NoisyReaeration.Normal(random));
    }

    private static double[] Add(double[] noise, Func<double, double> curve) =>
        [.. X.Zip(noise, (x, error) => curve(x) + error)];

    private static void AssertSame(Estimate expected, Estimate actual, double unit = 1)
    {
        var allowed = Agreement * expected.StandardError;
        Assert.True(double.IsNormal(allowed));
        Assert.Equal(expected.Value, actual.Value / unit, allowed);
        Assert.Equal(expected.StandardError, actual.StandardError / unit, allowed);
    }
}
