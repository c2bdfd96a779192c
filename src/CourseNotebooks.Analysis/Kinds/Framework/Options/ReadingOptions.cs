namespace CourseNotebooks.Analysis;

/// <summary>The options that every kind takes, which settle what a file leaves open.</summary>
internal static class ReadingOptions
{
    private static readonly TextOption SheetName = new("sheet", "A workbook's sheet, by name or number.");
    private static readonly TextOption Encoding = new("encoding", "The text encoding, such as windows-874.");
    private static readonly TextOption DecimalMark = new("decimal-mark", "point or comma.")
    {
        Offered = ["point", "comma"],
    };
    private static readonly TextOption DateOrder = new("date-order", "dmy, mdy or ymd.")
    {
        Offered = ["dmy", "mdy", "ymd"],
    };
    private static readonly NumberOption HeaderLine = new("header-line", "The line that holds the names, from 1.")
    {
        Positive = true,
        Whole = true,
    };

    public static readonly RepeatedOption Column = new(
        "column",
        "role=NAME_OR_NUMBER, or role=none to ignore an optional column. May be repeated."
    );
    public static readonly RepeatedOption Unit = new("unit", "role=UNIT. May be repeated.");

    public static IReadOnlyList<KindOption> All { get; } =
    [SheetName, Encoding, DecimalMark, DateOrder, HeaderLine, Column, Unit];

    public static ReadOptions From(OptionValues values) =>
        new()
        {
            Sheet = values[SheetName],
            Encoding = values[Encoding],
            DecimalMark = values[DecimalMark],
            DateOrder = values[DateOrder],
            HeaderLine = (int?)values[HeaderLine],
            Columns = values[Column],
            Units = values[Unit],
        };
}
