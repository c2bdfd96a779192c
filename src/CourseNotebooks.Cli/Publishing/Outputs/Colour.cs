namespace CourseNotebooks.Cli.Publishing.Outputs;

/// <summary>An sRGB colour, with each part from 0 to 255.</summary>
internal readonly record struct Colour(int Red, int Green, int Blue)
{
    public const int Brightest = 255;

    // WCAG 2's least contrast for text.
    private const double LeastContrast = 4.5;
    private const int ShadingSteps = 20;

    public static Colour Black { get; } = FromHex(0x000000);

    public static Colour White { get; } = FromHex(0xffffff);

    /// <summary>Relative luminance, as WCAG 2 defines it.</summary>
    private double Luminance => (0.2126 * Linear(Red)) + (0.7152 * Linear(Green)) + (0.0722 * Linear(Blue));

    public static Colour FromHex(int hex) => new(hex >> 16, (hex >> 8) & Brightest, hex & Brightest);

    /// <summary>This colour, darkened or lightened just enough for text on the ground.</summary>
    public Colour ReadableOn(Colour ground)
    {
        var clearest = ground.ClearestInk();
        for (var step = 0; step < ShadingSteps; step++)
        {
            var shade = Toward(clearest, (double)step / ShadingSteps);
            if (shade.ContrastWith(ground) >= LeastContrast)
            {
                return shade;
            }
        }

        return clearest;
    }

    /// <summary>Black or white, whichever shows better on this colour.</summary>
    public Colour ClearestInk() => ContrastWith(Black) > ContrastWith(White) ? Black : White;

    public override string ToString() => $"#{Red:x2}{Green:x2}{Blue:x2}";

    private static double Linear(int part)
    {
        var share = (double)part / Brightest;
        return share <= 0.04045 ? share / 12.92 : Math.Pow((share + 0.055) / 1.055, 2.4);
    }

    private double ContrastWith(Colour other)
    {
        const double Flare = 0.05;
        return (Math.Max(Luminance, other.Luminance) + Flare) / (Math.Min(Luminance, other.Luminance) + Flare);
    }

    private Colour Toward(Colour other, double share)
    {
        int Between(int from, int to) => (int)Math.Round(double.Lerp(from, to, share));

        return new Colour(Between(Red, other.Red), Between(Green, other.Green), Between(Blue, other.Blue));
    }
}
