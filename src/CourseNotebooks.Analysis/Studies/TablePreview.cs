namespace CourseNotebooks.Analysis;

/// <summary>A study's table as a lesson introduces it: its first rows, with what each column is folded away.</summary>
internal sealed class TablePreview(DataResource resource, StudyTable table, string provenance) : IRenderable
{
    private const int MostRowsShownWhole = 8;
    private const int FirstRows = 5;

    private readonly List<string> _origins = [.. table.Fields.Select(field => field.Origin).Distinct()];

    private int RowsShown => table.Rows.Count <= MostRowsShownWhole ? table.Rows.Count : FirstRows;

    public string ToHtml()
    {
        var headers = Array.ConvertAll(table.Fields, Header);
        var rows = table.Rows.Take(RowsShown).Select(AsPrinted);
        var firstRows = Html.Table(headers, rows, caption: $"{resource.Title}.");
        var schema = resource.ToHtml() + (provenance.Length > 0 ? Html.Footnote(provenance) : "");
        return firstRows
            + Html.Footnote(Extent() + OriginLegend())
            + $"<details class=\"cn-schema\"><summary>Column names and source</summary>{schema}</details>";
    }

    private static string Mark(int origin) => $"^{{{(char)('a' + origin)}}}";

    private string Header(DataField field)
    {
        var header = field.Unit.Length > 0 ? $"{field.Title} ({field.Unit})" : field.Title;
        return _origins.Count > 1 ? $"{header}\u00a0{Mark(_origins.IndexOf(field.Origin))}" : header;
    }

    private string[] AsPrinted(NumberedRow row)
    {
        var cells = new string[row.Cells.Length];
        for (var column = 0; column < cells.Length; column++)
        {
            var cell = row.Cells[column];
            cells[column] = table.Fields[column].IsText ? cell : PrintedNumber.Typeset(cell, table.Path);
        }

        return cells;
    }

    private string Extent() =>
        RowsShown < table.Rows.Count ? $"The first {RowsShown} of {table.Rows.Count} rows. " : "";

    private string OriginLegend()
    {
        if (_origins.Count == 1)
        {
            return $"Origin: {_origins[0]}.";
        }

        var entries = _origins.Select((origin, index) => $"{Mark(index)}\u00a0{origin}");
        return $"Origin: {string.Join(", ", entries)}.";
    }
}
