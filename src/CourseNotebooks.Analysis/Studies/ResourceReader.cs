using System.Globalization;

namespace CourseNotebooks.Analysis;

/// <summary>Reads a resource's file as its schema describes it.</summary>
internal static class ResourceReader
{
    /// <summary>The types of Table Schema that are neither text nor a quantity.</summary>
    private static readonly string[] OtherTypes =
    [
        "any",
        "array",
        "boolean",
        "date",
        "datetime",
        "duration",
        "geojson",
        "geopoint",
        "list",
        "object",
        "time",
        "yearmonth",
    ];

    public static StudyTable Read(string folder, DataResource resource)
    {
        var path = Path.Combine(folder, resource.Path);
        var fields = resource.Schema.Fields.ToArray();
        var rows = StrictCsv.Read(path, Array.ConvertAll(fields, field => field.Name));
        for (var column = 0; column < fields.Length; column++)
        {
            var field = fields[column];
            RequireDecimalPoint(path, field);
            EmptyMissingCells(rows, column, field.MissingValues ?? resource.Schema.MissingValues ?? []);
            if (OtherTypes.Contains(field.Type) && !HoldsOnlyNumbers(rows, column))
            {
                fields[column] = field with { Type = DataField.Text };
            }
        }

        return new StudyTable(path, fields, rows);
    }

    /// <summary>Where a point parts the thousands, 1.500 would be misread without any error.</summary>
    private static void RequireDecimalPoint(string path, DataField field)
    {
        if (field.DecimalChar != "." || field.GroupChar == ".")
        {
            throw new InputException(
                $"{path}, column {field.Name}: a study's numbers must have decimal points, and its package says "
                    + "otherwise. Table.Read takes other forms."
            );
        }
    }

    private static void EmptyMissingCells(List<NumberedRow> rows, int column, string[] marks)
    {
        foreach (var row in rows)
        {
            if (marks.Contains(row.Cells[column]))
            {
                row.Cells[column] = "";
            }
        }
    }

    private static bool HoldsOnlyNumbers(List<NumberedRow> rows, int column)
    {
        var filled = rows.Select(row => row.Cells[column]).Where(cell => cell.Length > 0);
        return filled.All(cell => double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _));
    }
}
