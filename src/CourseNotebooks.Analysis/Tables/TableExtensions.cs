using System.Globalization;
using Microsoft.Data.Analysis;

namespace CourseNotebooks.Analysis;

/// <summary>Short ways to read and reshape a DataFrame. None changes the table it is given.</summary>
public static class TableExtensions
{
    /// <summary>A column as an array; NaN where a value is missing.</summary>
    public static double[] Values(this DataFrame table, string column)
    {
        var cells = table.Find(column);
        var values = new double[cells.Length];
        for (var row = 0; row < values.Length; row++)
        {
            values[row] = Number(cells, row);
        }

        return values;
    }

    /// <summary>One number computed from each row.</summary>
    public static double[] Values(this DataFrame table, Func<TableRow, double> compute) => [.. table.EachRow().Select(compute)];

    /// <summary>A column as text.</summary>
    public static string[] Texts(this DataFrame table, string column) => [.. table.EachRow().Select(row => row.Text(column))];

    /// <summary>The rows, in order.</summary>
    public static IEnumerable<TableRow> EachRow(this DataFrame table)
    {
        for (var row = 0L; row < table.Rows.Count; row++)
        {
            yield return new TableRow(table, row);
        }
    }

    /// <summary>The rows that meet a condition.</summary>
    public static DataFrame Where(this DataFrame table, Func<TableRow, bool> keep)
    {
        var rows = table.EachRow().Index().Where(row => keep(row.Item)).Select(row => row.Index).ToArray();
        return new DataFrame(table.Columns.Select(column => column is StringDataFrameColumn texts
            ? Table.Column(column.Name, rows.Select(row => texts[row]))
            : Table.Column(column.Name, rows.Select(row => column[row]))));
    }

    /// <summary>The table with a column added, or replaced if the name is taken.</summary>
    public static DataFrame With(this DataFrame table, string column, Func<TableRow, double> compute) => table.With(column, table.Values(compute));

    /// <inheritdoc cref="With(DataFrame, string, Func{TableRow, double})"/>
    public static DataFrame With(this DataFrame table, string column, System.Collections.IEnumerable values)
    {
        var added = Table.Column(column, values);
        if (added.Length != table.Rows.Count)
        {
            throw new ArgumentException($"Column '{column}' has {added.Length} values, but the table has {table.Rows.Count} rows.", nameof(values));
        }

        var columns = table.Columns.Select(old => old.Name == column ? added : old.Clone()).ToList();
        return new DataFrame(columns.Contains(added) ? columns : [.. columns, added]);
    }

    /// <summary>Only the named columns, in the order given.</summary>
    public static DataFrame Pick(this DataFrame table, params string[] columns) => new(columns.Select(name => table.Find(name).Clone()));

    /// <summary>Only the named columns, each under a new header.</summary>
    public static DataFrame Pick(this DataFrame table, params (string Column, string Header)[] columns) =>
        new(columns.Select(pair =>
        {
            var copy = table.Find(pair.Column).Clone();
            copy.SetName(pair.Header);
            return copy;
        }));

    /// <summary>The table as a reader sees it: captioned, rounded, and cut to its first and last rows if long.</summary>
    public static TableView Caption(this DataFrame table, string caption, int digits = 4, int maxRows = 20) => new(table, caption, digits, maxRows);

    /// <summary>Writes the table as UTF-8 CSV with every digit. Text that a spreadsheet would run as a formula is prefixed with an apostrophe.</summary>
    public static void Export(this DataFrame table, string path) =>
        CsvExport.Write(path, table.Columns.Select(column => column.Name), table.Rows);

    internal static DataFrameColumn Find(this DataFrame table, string column) =>
        table.Columns.IndexOf(column) is >= 0 and var index
            ? table.Columns[index]
            : throw new ArgumentException($"There is no column '{column}'. The columns are: {string.Join(", ", table.Columns.Select(known => known.Name))}.");

    internal static double Number(DataFrameColumn column, long row) => column switch
    {
        PrimitiveDataFrameColumn<double> numbers => numbers[row] ?? double.NaN,
        StringDataFrameColumn => throw new ArgumentException($"Column '{column.Name}' holds text, not numbers."),
        _ => Convert.ToDouble(column[row] ?? double.NaN, CultureInfo.InvariantCulture),
    };
}
