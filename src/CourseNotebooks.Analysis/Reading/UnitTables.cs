namespace CourseNotebooks.Analysis;

/// <summary>Spellings of units, squashed to letters and digits, with each one's size against the others of its table.</summary>
internal static class UnitTables
{
    public const string DayFraction = "day fraction";

    public static Dictionary<string, double> Time { get; } = Of(
        ("s sec secs second seconds วินาที hhmmss hmmss hms mmss hhmm", 1), ("ms msec", 1e-3), ("min mins minute minutes นาที", 60),
        ("h hr hrs hour hours ชั่วโมง ชม", 3600), ("d day days dayfraction วัน", 86_400));

    public static Dictionary<string, double> Concentration { get; } = Of(("mgl ppm gm3 mgo2l mgperl mgdm3 มกล", 1), ("ugl ppb mgm3", 1e-3), ("gl kgm3", 1000));

    public static Dictionary<string, double> Length { get; } = Of(("m", 1), ("cm", 0.01), ("mm", 1e-3), ("um micron microns", 1e-6), ("ft", 0.3048), ("inch inches", 0.0254));

    public static Dictionary<string, double> VolumeFlow { get; } = Of(
        ("m3s", 1), ("m3h m3hr", 1 / 3600.0), ("m3min", 1 / 60.0), ("ls", 1e-3), ("lmin lpm", 1e-3 / 60), ("lh lhr lph", 1e-3 / 3600), ("mls", 1e-6), ("mlmin", 1e-6 / 60));

    public static Dictionary<string, double> Pressure { get; } = Of(
        ("pa", 1), ("kpa", 1000), ("mbar hpa", 100), ("bar", 1e5), ("psi", 6894.757), ("mmh2o", 9.80665), ("cmh2o", 98.0665), ("mh2o", 9806.65), ("mmhg", 133.322), ("cmhg", 1333.22));

    public static Dictionary<string, double> Of(params (string Spellings, double Size)[] units) =>
        units.SelectMany(unit => unit.Spellings.Split(' ').Select(spelling => KeyValuePair.Create(spelling, unit.Size))).ToDictionary();
}
