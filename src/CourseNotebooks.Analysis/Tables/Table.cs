using System.Globalization;
using Microsoft.Data.Analysis;

namespace CourseNotebooks.Analysis;

/// <summary>Makes DataFrames whose columns are doubles or text. A missing number goes in and comes out as NaN.</summary>
public static class Table
{
    /// <summary>A table from named columns of equal length.</summary>
    public static DataFrame Of(params (string Name, System.Collections.IEnumerable Values)[] columns)
    {
        var made = columns.Select(column => Column(column.Name, column.Values)).ToArray();
        return made.FirstOrDefault(column => column.Length != made[0].Length) is { } odd
            ? throw new ArgumentException($"Column '{odd.Name}' has {odd.Length} values, but '{made[0].Name}' has {made[0].Length}.", nameof(columns))
            : new DataFrame(made);
    }

    /// <summary>A table from headers and one tuple a row.</summary>
    public static DataFrame FromRows<TRow>(IReadOnlyList<string> headers, params IEnumerable<TRow> rows)
        where TRow : System.Runtime.CompilerServices.ITuple
    {
        var all = rows.ToArray();
        return all.Length > 0 && all[0].Length != headers.Count
            ? throw new ArgumentException($"There are {headers.Count} headers, but each row has {all[0].Length} values.", nameof(rows))
            : new DataFrame(headers.Select((header, index) => Column(header, all.Select(row => row[index]))));
    }

    internal static DataFrameColumn Column(string name, System.Collections.IEnumerable values)
    {
        if (values is IEnumerable<double> numbers)
        {
            return new DoubleDataFrameColumn(name, numbers.Select(number => double.IsNaN(number) ? (double?)null : number));
        }

        var cells = values.Cast<object?>().ToArray();
        return values is not IEnumerable<string> && cells.All(cell => cell is null or double or float or decimal or int or long)
            ? Column(name, cells.Select(cell => Convert.ToDouble(cell ?? double.NaN, CultureInfo.InvariantCulture)))
            : new StringDataFrameColumn(name, cells.Select(Text));
    }

    internal static string Text(object? cell) => cell switch
    {
        double number => Numbers.Format(number),
        bool answer => answer ? "yes" : "no",
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}
