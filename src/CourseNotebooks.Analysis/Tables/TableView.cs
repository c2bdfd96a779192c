using Microsoft.Data.Analysis;

namespace CourseNotebooks.Analysis;

/// <summary>A table set for reading. Made by <see cref="TableExtensions.Caption"/>.</summary>
public sealed class TableView : IRenderable
{
    private readonly DataFrame _table;
    private readonly string? _caption;
    private readonly int _digits;
    private readonly int _maxRows;

    internal TableView(DataFrame table, string? caption = null, int digits = 4, int maxRows = 20)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(digits, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxRows, 2);
        (_table, _caption, _digits, _maxRows) = (table, caption, digits, maxRows);
    }

    /// <inheritdoc/>
    public string ToHtml()
    {
        var count = (int)_table.Rows.Count;
        var cut = count > _maxRows;
        var ends = Math.Min(_maxRows / 2, 5);
        int[] shown = cut ? [.. Enumerable.Range(0, ends), .. Enumerable.Range(count - ends, ends)] : [.. Enumerable.Range(0, count)];
        var columns = _table.Columns.Select(column => column.IsNumericColumn()
            ? Numbers.Column([.. shown.Select(row => TableExtensions.Number(column, row))], _digits)
            : [.. shown.Select(row => Table.Text(column[row]))]).ToArray();
        var rows = shown.Select((_, row) => columns.Select(column => column[row]).ToArray()).ToList();
        if (cut)
        {
            rows.Insert(ends, [.. columns.Select(_ => "⋮")]);
        }

        return Html.Table([.. _table.Columns.Select(column => column.Name)], rows, _caption)
            + (cut ? Html.Footnote($"The first and last {ends} of {count} rows.") : "");
    }
}
