using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>The outputs of each code cell in both editions, and the files that the library read to make them.</summary>
internal sealed record RunResult(Output[][] Student, Output[][] Instructor, string[] FilesRead)
{
    public Notebook Fill(Notebook source, Edition edition) => source.In(edition).With(edition == Edition.Student ? Student : Instructor);
}

/// <summary>Runs notebooks, each in a kernel of its own. The first cell to fail throws a <see cref="FailureException"/> that names it.</summary>
internal sealed class NotebookRunner(Course course, TimeSpan cellLimit)
{
    public static readonly TimeSpan DefaultCellLimit = TimeSpan.FromSeconds(120);

    /// <summary>Runs every cell in order. A <paramref name="live"/> run embeds the scripts that Jupyter needs to draw the figures.</summary>
    public async Task<Notebook> Run(Notebook notebook, bool live, CancellationToken cancellation)
    {
        using var kernel = await Kernel.Start(course, notebook.Folder, cellLimit, live ? [] : [new(NotebookHost.PublishingVariable, "1")], cancellation);
        var outputs = await RunCells(kernel, notebook, notebook.Code, cancellation);
        return notebook.With(notebook.Code.Select(cell => outputs[cell.Id]));
    }

    /// <summary>Runs the student's edition, which proves that it needs no solution, and then the solutions with their checks.</summary>
    public async Task<RunResult> RunBothEditions(Notebook notebook, CancellationToken cancellation)
    {
        using var work = new TemporaryFolder();
        var log = work["read.txt"];
        using var kernel = await Kernel.Start(course, notebook.Folder, cellLimit, [new(NotebookHost.PublishingVariable, "1"), new(ReadLog.Variable, log)], cancellation);
        var unanswered = notebook.In(Edition.Student).Code;
        var first = await RunCells(kernel, notebook, unanswered, cancellation);
        var answers = notebook.Code.SkipWhile(cell => !cell.Has(Cell.Solution)).Where(cell => cell.Has(Cell.Solution) || cell.Has(Cell.Check));
        var second = await RunCells(kernel, notebook, answers, cancellation);
        return new RunResult(
            [.. unanswered.Select(cell => first[cell.Id])],
            [.. notebook.Code.Select(cell => second.GetValueOrDefault(cell.Id) ?? first[cell.Id])],
            File.Exists(log) ? File.ReadAllLines(log) : []);
    }

    private static async Task<Dictionary<string, Output[]>> RunCells(Kernel kernel, Notebook notebook, IEnumerable<Cell> cells, CancellationToken cancellation)
    {
        var outputs = new Dictionary<string, Output[]>();
        foreach (var cell in cells)
        {
            var reply = await kernel.Run(cell, cancellation);
            outputs[cell.Id] = reply.Error is null ? reply.Outputs : throw new FailureException($"{notebook.Label}, {cell}: {reply.Error}");
            foreach (var warning in reply.Warnings.Distinct())
            {
                Console.Error.WriteLine($"warning: {notebook.Label}, {cell}: {warning}");
            }
        }

        return outputs;
    }
}
