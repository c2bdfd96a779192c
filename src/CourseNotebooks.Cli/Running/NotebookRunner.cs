using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>
/// Runs notebooks, each apart from the others. The first cell to fail throws a <see cref="CellFailure"/>, unless its
/// error is allowed.
/// </summary>
internal sealed class NotebookRunner(Course course, RunSettings settings)
{
    /// <summary>
    /// Runs every cell in order. A <paramref name="live"/> run embeds the scripts that Jupyter needs to draw figures.
    /// </summary>
    public async Task<Notebook> Run(Notebook notebook, bool live, CancellationToken cancellation)
    {
        var variables = new Dictionary<string, string>();
        if (!live)
        {
            variables[NotebookHost.PublishingVariable] = "1";
        }

        var outputs = await RunCells(notebook, notebook.Code, variables, cancellation);
        return notebook.With(outputs);
    }

    /// <summary>
    /// Runs the student's edition, which proves that it needs no solution, and then the solutions with their checks.
    /// </summary>
    public async Task<RunResult> RunBothEditions(Notebook notebook, CancellationToken cancellation)
    {
        using var work = new TemporaryFolder();
        var readLog = work["read.txt"];
        var variables = new Dictionary<string, string>
        {
            [NotebookHost.PublishingVariable] = "1",
            [ReadLog.Variable] = readLog,
        };

        var studentCells = notebook.In(Edition.Student).Code;
        Cell[] cells = [.. studentCells, .. SolutionsAndTheirChecks(notebook)];
        var outputs = await RunCells(notebook, cells, variables, cancellation);

        return new RunResult(
            Student: [.. outputs.Take(studentCells.Length)],
            Instructor: LastOutputs(notebook, cells, outputs),
            FilesRead: File.Exists(readLog) ? File.ReadAllLines(readLog) : []
        );
    }

    private static IEnumerable<Cell> SolutionsAndTheirChecks(Notebook notebook)
    {
        var fromFirstSolution = notebook.Code.SkipWhile(cell => !cell.Has(Cell.Solution));
        return fromFirstSolution.Where(cell => cell.Has(Cell.Solution) || cell.Has(Cell.Check));
    }

    /// <summary>What each of the notebook's code cells showed when it last ran; nothing if it has not.</summary>
    private static Output[][] LastOutputs(Notebook notebook, Cell[] ran, List<Output[]> outputs)
    {
        var byCell = new Dictionary<int, Output[]>();
        foreach (var (cell, shown) in ran.Zip(outputs))
        {
            byCell[cell.Number] = shown;
        }

        return [.. notebook.Code.Select(cell => byCell.GetValueOrDefault(cell.Number, []))];
    }

    /// <summary>Returns the outputs of each of the cells, in order.</summary>
    private async Task<List<Output[]>> RunCells(
        Notebook notebook,
        Cell[] cells,
        Dictionary<string, string> variables,
        CancellationToken cancellation
    )
    {
        var outputs = new List<Output[]>();
        if (cells.Length == 0)
        {
            return outputs;
        }

        using var engine = await Engines.Start(course, notebook.Folder, settings, variables, cells, cancellation);
        foreach (var cell in cells)
        {
            var reply = await engine.Run(cell, cancellation);
            var place = $"{notebook.Label}, {cell}";
            foreach (var warning in reply.Warnings.Distinct())
            {
                Console.Error.WriteLine($"warning: {place}: {warning}");
            }

            if (reply.Error is null)
            {
                outputs.Add(reply.Outputs);
                continue;
            }

            outputs.Add([.. reply.Outputs, new Output(Output.Error, reply.Error)]);
            var isExpected = cell.Has(Cell.RaisesException);
            if (reply.IsAbandoned || !(isExpected || settings.AllowErrors))
            {
                throw new CellFailure($"{place}: {reply.Error}", notebook.With(LastOutputs(notebook, cells, outputs)));
            }

            if (!isExpected)
            {
                Console.Error.WriteLine($"warning: {place}: {reply.Error}");
            }
        }

        return outputs;
    }
}
