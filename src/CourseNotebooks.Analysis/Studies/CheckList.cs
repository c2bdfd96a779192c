using System.Text.Json;

namespace CourseNotebooks.Analysis;

/// <summary>Computed values set against a thesis. The build gathers the lists that lessons show, so end the cell with it.</summary>
public sealed class CheckList : IRenderable
{
    private readonly Study _study;
    private readonly List<CheckRow> _rows = [];

    internal CheckList(Study study) => _study = study;

    /// <summary>Whether no check has failed. A known difference is not a failure.</summary>
    public bool Passed => _rows.TrueForAll(row => row.Status != CheckRow.Failed);

    internal IReadOnlyList<CheckRow> Rows => _rows;

    /// <inheritdoc cref="Study.Check(string, double)"/>
    public CheckList Check(string id, double computed) => Add(id, [computed]);

    /// <inheritdoc cref="Study.Check(string, IEnumerable{double})"/>
    public CheckList Check(string id, IEnumerable<double> computed) => Add(id, [.. computed]);

    /// <inheritdoc cref="Study.Reported"/>
    public CheckList Reported(string id) => Add(id, null);

    /// <inheritdoc/>
    public string ToHtml()
    {
        var notes = _rows.Select(row => row.Note).Where(note => note.Length > 0).Distinct().ToList();
        var rows = _rows.Select(row => new[]
        {
            row.Description + (row.Compared == 1 ? "" : row.Status == CheckRow.Reported ? $", {row.Compared} values" : $", worst of {row.Compared}"),
            row.PrintedText,
            row.ComputedText,
            row.StatusText + (row.Note.Length > 0 ? $"^{{\u00a0{notes.IndexOf(row.Note) + 1}}}" : ""),
        });
        return $"<div class=\"cn-checks\" data-checks=\"{Html.Escape(JsonSerializer.Serialize(_rows))}\">"
            + Html.Table(["Against the thesis", "Printed", "Computed", "Status"], rows)
            + string.Concat(notes.Select((note, index) => Html.Footnote($"^{{{index + 1}}} {note}")))
            + "</div>";
    }

    private CheckList Add(string id, double[]? computed)
    {
        var published = _study.Published.FirstOrDefault(value => value.Id == id)
            ?? throw new InputException($"{Path.Combine(_study.Folder, PublishedValue.FileName)} has no id '{id}'.");
        _rows.Add(CheckRow.Of(_study, published, computed));
        return this;
    }
}
