using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>Starts the engine that suits a notebook.</summary>
internal static class Engines
{
    /// <summary>Starts a worker, or the kernel if the cells need it, which is then installed if need be.</summary>
    public static async Task<IEngine> Start(
        Course course,
        string folder,
        RunSettings settings,
        IEnumerable<KeyValuePair<string, string>> variables,
        IReadOnlyList<Cell> cells,
        CancellationToken cancellation
    )
    {
        var all = new Dictionary<string, string>(variables) { [CourseFolder.Variable] = course.Root };
        if (!UsesKernel(settings, cells, folder))
        {
            return await Worker.Start(new Opening(folder, all), settings, cancellation);
        }

        await KernelInstall.Ensure(cancellation);
        return await Kernel.Start(course, folder, settings.CellLimit, all, cancellation);
    }

    public static bool UsesKernel(RunSettings settings, IReadOnlyList<Cell> cells, string folder) =>
        settings.Engine == Engine.Kernel || cells.Any(cell => NeedsKernel(cell, folder));

    private static bool NeedsKernel(Cell cell, string folder) =>
        cell.IsCode && KernelNeed.Of(cell.Source, cell.Language, folder) is not null;
}
