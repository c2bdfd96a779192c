using System.Text.Json.Nodes;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>A notebook and the full path it was read from.</summary>
internal sealed record Notebook(string Location, JsonObject Metadata, IReadOnlyList<Cell> Cells)
{
    /// <summary>The name by which a notebook asks Jupyter for the course's kernel.</summary>
    public const string KernelName = "coursenotebooks";

    public const string KernelTitle = "CourseNotebooks (C#)";

    public string Folder => Path.GetDirectoryName(Location)!;

    /// <summary>The notebook's path as messages give it: relative, if it is under the working directory.</summary>
    public string Label
    {
        get
        {
            var relative = Course.Relative(Environment.CurrentDirectory, Location);
            return relative.StartsWith("../", StringComparison.Ordinal) ? Location : relative;
        }
    }

    public Cell[] Code => [.. Cells.Where(cell => cell.IsCode)];

    /// <summary>The text of every code cell, one after another.</summary>
    public string AllCode => string.Join('\n', Code.Select(cell => cell.Source));

    /// <summary>The student's edition has no solution cells; the instructor's is the source.</summary>
    public Notebook In(Edition edition)
    {
        if (edition == Edition.Instructor)
        {
            return this;
        }

        return this with
        {
            Cells = [.. Cells.Where(cell => !cell.Has(Cell.Solution))],
        };
    }

    /// <summary>What a site offers: every cell, so that it runs, but no output that a tag removes.</summary>
    public Notebook ForDownload() => this with { Cells = [.. Cells.Select(cell => cell.WithoutRemovedOutputs())] };

    /// <summary>The notebook with outputs, one list for each code cell in order.</summary>
    public Notebook With(IEnumerable<IReadOnlyList<Output>> outputs)
    {
        var remaining = new Queue<IReadOnlyList<Output>>(outputs);
        var cells = new List<Cell>();
        foreach (var cell in Cells)
        {
            cells.Add(cell.IsCode ? cell with { Outputs = remaining.Dequeue() } : cell);
        }

        return this with
        {
            Cells = cells,
        };
    }
}
