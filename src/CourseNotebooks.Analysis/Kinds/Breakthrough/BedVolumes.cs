namespace CourseNotebooks.Analysis;

/// <summary>A breakthrough curve's axis, which is a time or a count of the bed volumes treated.</summary>
internal static class BedVolumes
{
    private const string Unit = "bed volumes";
    private const string AdviceOnVolume =
        "Divide a volume treated by the flow to make it a time, or by the bed's volume to make it bed volumes, "
        + "and head the new column 'time (h)', say, or 'bed volumes'.";

    private static readonly string[] Spellings = ["bv", "bvs", "bedvolume", "bedvolumes", "bedvol", "bedvols", "nbv"];
    private static readonly string[] LongerNames =
    [
        "bedvolumestreated",
        "bedvolumesprocessed",
        "treatedbedvolumes",
        "numberofbedvolumes",
        "noofbedvolumes",
        "cumulativebedvolumes",
        "bvtreated",
        "bvstreated",
        "cumulativebv",
    ];

    private static readonly string[] WordsForAmounts = ["throughput", "treated", "volume", "volumes"];
    private static readonly string[] WordsForScales = ["1000", "x1000", "000", "103", "x103", "10", "x10", "thousands"];

    public static Role Axis { get; } =
        Role.Time with
        {
            Synonyms = [.. Role.Time.Synonyms, .. Spellings, .. LongerNames, "throughput", "volume treated"],
            OtherMeasures = [new Measure(Unit, new UnitTable((1, Spellings)))],
            ExplainMisfit = header => NamesVolume(header) ? $"'{header}' is a volume. {AdviceOnVolume}" : null,
        };

    /// <summary>Each row's time, in s.</summary>
    /// <param name="file">The file.</param>
    /// <param name="contactTime">How long one bed volume lasts, in s; null if that is not known.</param>
    /// <param name="result">Is told what was inferred.</param>
    public static double[] Times(DataFile file, double? contactTime, AnalysisResult result)
    {
        var column = file.ColumnsOf(Axis)[0];
        var header = column.Binding.Header;
        var words = Spelling.Words(header);
        var isNamedSo =
            words.Any(Spellings.Contains) || string.Concat(words).Contains("bedvol", StringComparison.Ordinal);
        if (column.Unit != Unit && !(column.UnitIsAssumed && isNamedSo))
        {
            if (column.UnitIsAssumed && words.Any(WordsForAmounts.Contains))
            {
                throw new ArgumentException(
                    $"'{header}' has no unit. If it is in bed volumes, give --unit time=BV. {AdviceOnVolume}"
                );
            }

            return column.Values;
        }

        if (words.Any(WordsForScales.Contains) && !column.Binding.UnitIsChosen)
        {
            throw new ArgumentException(
                $"'{header}' seems to be in multiples of bed volumes. Multiply it out, and give --unit time=BV."
            );
        }

        if (contactTime is not { } seconds)
        {
            throw new ArgumentException(
                $"'{header}' is in bed volumes, each of which lasts the depth over the velocity. "
                    + "Give --depth and --velocity, or name a column of times with --column time=NAME."
            );
        }

        var axis = $"bed volumes of {Numbers.Format(seconds)} s each";
        result.Infer("time", axis, $"its header is '{header}'", "--unit time=");
        return Array.ConvertAll(column.Values, volumes => volumes * seconds);
    }

    /// <summary>Goes by the header's unit where that is a known one, and otherwise by its words.</summary>
    private static bool NamesVolume(string header)
    {
        var unit = HeaderLabel.Parse(header, UnitTables.IsAnyUnit, Axis.IsCalled).Unit;
        if (unit is not null && UnitTables.IsAnyUnit(unit))
        {
            return UnitTables.Volume.Knows(unit);
        }

        return Spelling.Words(header).Any(WordsForAmounts.Contains);
    }
}
