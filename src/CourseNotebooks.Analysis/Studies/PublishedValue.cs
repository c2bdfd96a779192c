namespace CourseNotebooks.Analysis;

/// <summary>A row of <c>published.csv</c>: a printed number or table column, and how a computed one should stand to it.</summary>
/// <param name="Place">The file and line, for errors.</param>
/// <param name="Id">Unique within the study.</param>
/// <param name="Description">What the number is.</param>
/// <param name="Value">The number as printed, or <c>table.column</c>.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="Rows">Which rows of a table count: <c>a=1&amp;b=2|a=3</c>, or all others when it starts with <c>not </c>.</param>
/// <param name="Tolerance">Absolute, or a percentage; empty for half a unit in the last printed digit.</param>
/// <param name="Expect">reproduced, differs or reported.</param>
/// <param name="Recomputed">For a number that differs, the independently recomputed value that the lesson must get.</param>
/// <param name="Source">Where the thesis prints it.</param>
/// <param name="Note">Why it differs, or where a stated tolerance comes from.</param>
internal sealed record PublishedValue(
    string Place, string Id, string Description, string Value, string Unit, string Rows, string Tolerance, string Expect, string Recomputed, string Source, string Note)
{
    public const string FileName = "published.csv";

    private static readonly string[] Headers = ["id", "description", "value", "unit", "rows", "tolerance", "expect", "recomputed", "source", "note"];

    public bool IsTable => Value is [var first, ..] && char.IsLetter(first);

    public static IReadOnlyList<PublishedValue> ReadAll(string path)
    {
        if (!File.Exists(ReadLog.Note(path)))
        {
            return [];
        }

        var values = new List<PublishedValue>();
        foreach (var (line, cells) in StrictCsv.Read(path, Headers))
        {
            var value = new PublishedValue($"{path}, line {line}", cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6], cells[7], cells[8], cells[9]);
            var fault = value switch
            {
                _ when values.Exists(other => other.Id == value.Id) => $"the id '{value.Id}' is used twice",
                { Id: "" } or { Value: "" } or { Source: "" } => "id, value and source must be filled in",
                { Expect: not (CheckRow.Reproduced or CheckRow.Differs or CheckRow.Reported) } => "expect must be reproduced, differs or reported",
                { Expect: not CheckRow.Reproduced, Note: "" } or { Tolerance: not "", Note: "" } => "a note must explain a difference, a lost input or a stated tolerance",
                { Expect: CheckRow.Differs, IsTable: false, Recomputed: "" } => "a number that differs needs its recomputed value",
                _ => null,
            };
            values.Add(fault is null ? value : throw new InputException($"{value.Place}: {fault}."));
        }

        return values;
    }

    /// <summary>How far a computed value may lie from a printed one.</summary>
    public double ToleranceAt(string printed) =>
        Tolerance.Length == 0 ? StrictCsv.HalfLastDigit(printed)
        : Tolerance.EndsWith('%') ? Math.Abs(StrictCsv.Number(printed, Place)) * StrictCsv.Number(Tolerance[..^1], Place) / 100
        : StrictCsv.Number(Tolerance, Place);

    /// <summary>The printed text of each row of the value's table, empty where the row does not count; one text for a number.</summary>
    public string[] Printed(Study study)
    {
        if (!IsTable)
        {
            return [Value];
        }

        var dot = Value.IndexOf('.');
        var (_, fields, rows) = study.Read(dot < 0 ? Value : Value[..dot]);
        int Column(string name) => Array.FindIndex(fields, field => field.Name == name.Trim()) is >= 0 and var index
            ? index
            : throw new InputException($"{Place}: the table has no column '{name}'.");
        bool Holds(string[] cells, string condition) => condition.Split('=') is [var name, var wanted]
            ? fields[Column(name)].Type == "string"
                ? cells[Column(name)] == wanted.Trim()
                : StrictCsv.Number(cells[Column(name)], Place) == StrictCsv.Number(wanted, Place)
            : throw new InputException($"{Place}: '{condition}' in rows is not column=value.");

        var others = Rows.StartsWith("not ", StringComparison.Ordinal);
        var choices = Rows[(others ? 4 : 0)..].Split('|');
        var column = Column(Value[(dot + 1)..]);
        return [.. rows.Select(row =>
            Rows.Length == 0 || choices.Any(choice => choice.Split('&').All(condition => Holds(row.Cells, condition))) != others ? row.Cells[column] : "")];
    }
}
