namespace CourseNotebooks.Analysis;

/// <summary>One way of measuring a role's quantity: the unit that it is converted to, and those it may be in.</summary>
internal sealed record Measure(string Unit, UnitTable Units);

/// <summary>What a word in a column of numbers stands for.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">Its unit; null for the column's own.</param>
/// <param name="Meaning">How it was taken, to follow "taken as"; null where that is too plain to mention.</param>
internal sealed record WordValue(double Value, string? Unit, string? Meaning);

/// <summary>A column that an analysis needs.</summary>
internal sealed record Role
{
    private readonly HashSet<string> _synonyms = [];

    /// <param name="name">What <c>--column</c> and the results call it.</param>
    /// <param name="unit">The unit that values are converted to, and assumed in where the file names none.</param>
    /// <param name="units">The units it may be written in. Without a table, the file's own unit is kept.</param>
    public Role(string name, string unit = "", UnitTable? units = null)
    {
        Name = name;
        Unit = unit;
        Units = units ?? UnitTable.Empty;
    }

    public static Role Time { get; } =
        new("time", "s", UnitTables.Time)
        {
            IsTime = true,
            Synonyms =
            [
                "t",
                "elapsed",
                "elapsed time",
                "time elapsed",
                "run time",
                "delta t",
                "since start",
                "since injection",
                "after injection",
                "duration",
                "timestamp",
                "date time",
                "clock",
                "epoch",
                "unix",
                "unix time",
                "seconds",
                "minutes",
                "hours",
                "days",
                "millis",
                "sec",
                "secs",
                "mins",
                "hrs",
                "เวลา",
                "zeit",
                "uhrzeit",
                "temps",
                "tiempo",
                "tempo",
                "tijd",
            ],
        };

    public string Name { get; }

    public string Unit { get; init; }

    public UnitTable Units { get; }

    /// <summary>
    /// Measures that cannot be turned into the role's unit, such as per cent of saturation. A column in one is
    /// converted to that measure's unit, which <see cref="DataColumn.Unit"/> then gives.
    /// </summary>
    public IReadOnlyList<Measure> OtherMeasures { get; init; } = [];

    /// <summary>The other headers it goes by. Case, spaces and punctuation do not matter.</summary>
    public IReadOnlyCollection<string> Synonyms
    {
        get => _synonyms;
        init => _synonyms = [.. value.Select(Spelling.Squash)];
    }

    /// <summary>Words, in lower case, that rule a header out, as "inlet" does for an outlet's concentration.</summary>
    public IReadOnlyCollection<string> Unlike { get; init; } = [];

    /// <summary>Whether the column, or a cell of it, may be absent.</summary>
    public bool Optional { get; init; }

    /// <summary>Whether every column that fits is read, as probes side by side are, instead of asking which.</summary>
    public bool AllowsSeveral { get; init; }

    /// <summary>Whether it may be written as clock times or dates, and must not run backwards.</summary>
    public bool IsTime { get; init; }

    /// <summary>
    /// Reads a cell that is not a number, such as "ND" or "Pan"; gives null for a word it does not know.
    /// </summary>
    public Func<string, WordValue?>? ReadWord { get; init; }

    /// <summary>
    /// Says, from its header, why a column that may be meant for the role cannot play it, and what to do; gives null
    /// where it has nothing to say.
    /// </summary>
    public Func<string, string?>? ExplainMisfit { get; init; }

    /// <summary>Whether the analysis is indifferent to the unit.</summary>
    public bool TakesAnyUnit => Units == UnitTable.Empty;

    /// <summary>Whether squashed text is the role's name or one of its synonyms.</summary>
    public bool IsCalled(string squashed) => _synonyms.Contains(squashed) || squashed == Name.Replace("_", "");

    public bool KnowsUnit(string unit) => MeasureOf(unit) is not null;

    public bool KnowsWord(string cell) => ReadWord?.Invoke(cell.Trim()) is not null;

    /// <summary>The measure that a unit belongs to; null if it is none of this role's.</summary>
    public Measure? MeasureOf(string unit) =>
        Units.Knows(unit) ? new Measure(Unit, Units) : OtherMeasures.FirstOrDefault(other => other.Units.Knows(unit));
}
