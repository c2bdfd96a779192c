namespace CourseNotebooks.Analysis;

/// <summary>
/// A row of <c>published.csv</c>: a printed number or table column, and how a computed one should stand to it.
/// </summary>
/// <param name="Place">The file and line, for errors.</param>
/// <param name="Id">Unique within the study.</param>
/// <param name="Description">What the number is.</param>
/// <param name="Value">The number as printed, or <c>table.column</c>.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Rows">Which rows of a table count, as <see cref="RowFilter"/> reads it.</param>
/// <param name="Tolerance">Absolute, or a percentage; empty for half a unit in the last printed digit.</param>
/// <param name="Expect">reproduced, differs or reported.</param>
/// <param name="Recomputed">For a number that differs, the independent value that the lesson must get.</param>
/// <param name="Source">Where the thesis prints it.</param>
/// <param name="Note">Why it differs, or where a stated tolerance comes from.</param>
/// <param name="Origin">One of the <see cref="Origins"/>.</param>
internal sealed record PublishedValue(
    string Place,
    string Id,
    string Description,
    string Value,
    string Unit,
    string Rows,
    string Tolerance,
    string Expect,
    string Recomputed,
    string Source,
    string Note,
    string Origin
)
{
    public const string FileName = "published.csv";

    private static readonly string[] Headers =
    [
        "id",
        "description",
        "value",
        "unit",
        "rows",
        "tolerance",
        "expect",
        "recomputed",
        "source",
        "note",
    ];

    public bool IsTable => Value.Length > 0 && char.IsLetter(Value[0]);

    public string DescriptionWithUnit => Unit.Length > 0 ? $"{Description} ({Unit})" : Description;

    /// <summary>The values in a file; none if there is no such file.</summary>
    public static IReadOnlyList<PublishedValue> ReadAll(string path)
    {
        if (!File.Exists(ReadLog.Note(path)))
        {
            return [];
        }

        var values = new List<PublishedValue>();
        foreach (var row in StrictCsv.Read(path, Headers, optionalLast: "origin"))
        {
            var value = FromCells($"{path}, line {row.Line}", row.Cells);
            var fault = value.FindFault(earlier: values);
            if (fault is not null)
            {
                throw new InputException($"{value.Place}: {fault}.");
            }

            values.Add(value);
        }

        return values;
    }

    /// <summary>How far a computed value may lie from a printed one.</summary>
    public double ToleranceAt(string printed)
    {
        if (Tolerance.Length == 0)
        {
            return PrintedNumber.HalfLastDigit(printed, Place);
        }

        if (Tolerance.EndsWith('%'))
        {
            var magnitude = Math.Abs(StrictCsv.Number(printed, Place));
            var percent = StrictCsv.Number(Tolerance[..^1], Place);
            return magnitude * percent / 100;
        }

        return StrictCsv.Number(Tolerance, Place);
    }

    /// <summary>
    /// The printed text of each row of the value's table, empty where the row does not count; one text for a number.
    /// </summary>
    public string[] Printed(Study study)
    {
        if (!IsTable)
        {
            return [Value];
        }

        var names = Value.Split('.', count: 2);
        var table = study.Read(names[0]);
        var column = table.IndexOf(names[^1], Place);
        var filter = new RowFilter(Rows, table, Place);
        return [.. table.Rows.Select(row => filter.Keeps(row) ? row.Cells[column] : "")];
    }

    private static PublishedValue FromCells(string place, string[] cells) =>
        new(
            place,
            Id: cells[0],
            Description: cells[1],
            Value: cells[2],
            Unit: cells[3],
            Rows: cells[4],
            Tolerance: cells[5],
            Expect: cells[6],
            Recomputed: cells[7],
            Source: cells[8],
            Note: cells[9],
            Origin: cells.ElementAtOrDefault(10) is { Length: > 0 } origin ? origin : Origins.Thesis
        );

    private string? FindFault(List<PublishedValue> earlier)
    {
        if (earlier.Exists(other => other.Id == Id))
        {
            return $"the id '{Id}' is used twice";
        }

        if (Id.Length == 0 || Value.Length == 0 || Source.Length == 0)
        {
            return "id, value and source must be filled in";
        }

        if (Expect is not (CheckRow.Reproduced or CheckRow.Differs or CheckRow.Reported))
        {
            return "expect must be reproduced, differs or reported";
        }

        if (!Origins.All.Contains(Origin))
        {
            return $"origin must be empty or one of: {string.Join(", ", Origins.All)}";
        }

        if (Tolerance.StartsWith('-'))
        {
            return "a tolerance cannot be negative";
        }

        var needsNote = Expect != CheckRow.Reproduced || Tolerance.Length > 0;
        if (needsNote && Note.Length == 0)
        {
            return "a note must explain a difference, a lost input or a stated tolerance";
        }

        if (Expect == CheckRow.Differs && !IsTable && Recomputed.Length == 0)
        {
            return "a number that differs needs its recomputed value";
        }

        return null;
    }
}
