namespace CourseNotebooks.Cli.Publishing.Outputs;

/// <summary>The look that ANSI's "select graphic rendition" codes give to text.</summary>
internal sealed record AnsiStyle
{
    private const int FirstOfCube = 16;
    private const int FirstOfGreys = 232;

    // The --panel colours of page.css, on which text has less contrast than on the page itself.
    private static readonly Colour LightGround = Colour.FromHex(0xf4f6f8);
    private static readonly Colour DarkGround = Colour.FromHex(0x1e242b);

    // Black, red, green, yellow, blue, magenta, cyan and white; and then their bright forms.
    private static readonly int[] Plain =
    [
        0x000000,
        0xcd3131,
        0x00a250,
        0xddb62b,
        0x2472c8,
        0xbc3fbc,
        0x11a8cd,
        0xc5c5c5,
    ];
    private static readonly int[] Bright =
    [
        0x666666,
        0xf14c4c,
        0x23d18b,
        0xf5f543,
        0x3b8eea,
        0xd670d6,
        0x29b8db,
        0xffffff,
    ];

    private static readonly int[] CubeLevels = [0, 95, 135, 175, 215, 255];

    public static AnsiStyle None { get; } = new();

    private Colour? Ink { get; init; }

    private Colour? Ground { get; init; }

    private bool IsBold { get; init; }

    private bool IsItalic { get; init; }

    private bool IsUnderlined { get; init; }

    private bool IsInverse { get; init; }

    /// <summary>The style after a sequence's codes, such as <c>1;38;5;208</c>.</summary>
    public AnsiStyle After(string sequence)
    {
        // The form with colons may name a colour space, which is left empty: 38:2::255:0:0.
        var fields = sequence.Replace("::", ":").Split(';', ':');
        var codes = new Queue<int>(fields.Select(field => int.TryParse(field, out var code) ? code : 0));
        var style = this;
        while (codes.Count > 0)
        {
            style = style.AfterNext(codes);
        }

        return style;
    }

    /// <summary>The style as CSS, with an ink for each theme that can be read on its ground.</summary>
    public string ToCss()
    {
        var rules = ColourRules();
        if (IsBold)
        {
            rules.Add("font-weight:bold");
        }

        if (IsItalic)
        {
            rules.Add("font-style:italic");
        }

        if (IsUnderlined)
        {
            rules.Add("text-decoration:underline");
        }

        return string.Join(';', rules);
    }

    private List<string> ColourRules()
    {
        var ink = IsInverse ? Ground : Ink;
        var ground = IsInverse ? Ink ?? Colour.FromHex(Bright[0]) : Ground;
        if (ground is { } painted)
        {
            return [$"color:{ink?.ReadableOn(painted) ?? painted.ClearestInk()}", $"background:{painted}"];
        }

        if (ink is { } chosen)
        {
            return [$"--on-light:{chosen.ReadableOn(LightGround)}", $"--on-dark:{chosen.ReadableOn(DarkGround)}"];
        }

        return [];
    }

    private AnsiStyle AfterNext(Queue<int> codes)
    {
        var code = codes.Dequeue();
        return code switch
        {
            0 => None,
            1 or 22 => this with { IsBold = code == 1 },
            3 or 23 => this with { IsItalic = code == 3 },
            4 or 24 => this with { IsUnderlined = code == 4 },
            7 or 27 => this with { IsInverse = code == 7 },
            >= 30 and <= 37 => this with { Ink = Colour.FromHex(Plain[code - 30]) },
            38 => this with { Ink = TakeColour(codes) },
            39 => this with { Ink = null },
            >= 40 and <= 47 => this with { Ground = Colour.FromHex(Plain[code - 40]) },
            48 => this with { Ground = TakeColour(codes) },
            49 => this with { Ground = null },
            >= 90 and <= 97 => this with { Ink = Colour.FromHex(Bright[code - 90]) },
            >= 100 and <= 107 => this with { Ground = Colour.FromHex(Bright[code - 100]) },
            _ => this,
        };
    }

    /// <summary>Reads <c>5;number</c> or <c>2;red;green;blue</c>.</summary>
    private static Colour? TakeColour(Queue<int> codes)
    {
        int Next() => codes.TryDequeue(out var code) ? Math.Clamp(code, 0, Colour.Brightest) : 0;

        return Next() switch
        {
            5 => Numbered(Next()),
            2 => new Colour(Next(), Next(), Next()),
            _ => null,
        };
    }

    /// <summary>One of xterm's 256 colours: the sixteen, a cube of six levels, and a ramp of greys.</summary>
    private static Colour Numbered(int number)
    {
        if (number < FirstOfCube)
        {
            return Colour.FromHex(Plain.Concat(Bright).ElementAt(number));
        }

        if (number >= FirstOfGreys)
        {
            var grey = 8 + (10 * (number - FirstOfGreys));
            return new Colour(grey, grey, grey);
        }

        var place = number - FirstOfCube;
        return new Colour(CubeLevels[place / 36], CubeLevels[place / 6 % 6], CubeLevels[place % 6]);
    }
}
