using System.Text.Json.Nodes;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>A notebook and the full path it was read from.</summary>
internal sealed record Notebook(string Location, JsonObject Metadata, IReadOnlyList<Cell> Cells)
{
    public string Folder => Path.GetDirectoryName(Location)!;

    /// <summary>The notebook's path as messages give it.</summary>
    public string Label => Course.Relative(Environment.CurrentDirectory, Location) is var near && near.StartsWith("..", StringComparison.Ordinal) ? Location : near;

    public Cell[] Code => [.. Cells.Where(cell => cell.IsCode)];

    /// <summary>The student's edition has no solution cells; the instructor's is the source.</summary>
    public Notebook In(Edition edition) => edition == Edition.Student ? this with { Cells = [.. Cells.Where(cell => !cell.Has(Cell.Solution))] } : this;

    /// <summary>The notebook with outputs, one list for each code cell in order.</summary>
    public Notebook With(IEnumerable<IReadOnlyList<Output>> outputs)
    {
        var queue = new Queue<IReadOnlyList<Output>>(outputs);
        return this with { Cells = [.. Cells.Select(cell => cell.IsCode ? cell with { Outputs = queue.Dequeue() } : cell)] };
    }
}
