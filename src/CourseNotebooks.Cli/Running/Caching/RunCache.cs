using System.Text.Json;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>
/// Keeps each notebook's last outputs on disk. They hold while its code, the library, the engine and every file it
/// depends on are unchanged; its prose is no part of that. They never hold if what it depends on is not all known.
/// </summary>
internal sealed class RunCache(Course course, string library, string engine)
{
    private const string Format = "2";
    private const string StampThatNeverHolds = "stale";

    public RunCache(Course course, RunSettings settings)
        : this(course, LibraryCopy.Identity, IdentityOf(settings)) { }

    private string Folder => Path.Combine(course.Artifacts, "runs");

    /// <summary>Identifies the stored outputs if they still hold; null if the notebook must run.</summary>
    public string? Stamp(Notebook notebook)
    {
        var entry = CacheEntry.Read(PathOf(notebook));
        if (entry is null)
        {
            return null;
        }

        var current = StampOf(HashOfInputs(notebook, new Dependencies(notebook)), entry.FilesRead, entry.OutputsJson);
        return entry.Stamp == current ? current : null;
    }

    /// <summary>The outputs of a notebook that has been stored.</summary>
    public RunResult Load(Notebook notebook)
    {
        var path = PathOf(notebook);
        var entry = CacheEntry.Read(path) ?? throw new IOException($"{path} was removed or damaged during the build.");
        var filesRead = Array.ConvertAll(entry.FilesRead, file => Path.GetFullPath(file, course.Root));
        return JsonSerializer.Deserialize<RunResult>(entry.OutputsJson)! with { FilesRead = filesRead };
    }

    /// <summary>Runs the notebook and stores its outputs against its inputs as they stood at the start.</summary>
    public async Task Store(Notebook notebook, Func<Task<RunResult>> run)
    {
        var path = PathOf(notebook);
        Directory.CreateDirectory(Folder);
        File.Delete(path);

        var dependencies = new Dependencies(notebook);
        var inputs = HashOfInputs(notebook, dependencies);
        var started = DateTime.UtcNow;
        var result = await run();

        var filesRead = result.FilesRead.Select(file => Course.Relative(course.Root, file)).ToArray();
        var outputsJson = JsonSerializer.Serialize(result with { FilesRead = [] });
        var editedMeanwhile = result.FilesRead.Any(file => WasWrittenSince(file, started));
        var canHold = dependencies.AreAllKnown && !editedMeanwhile;
        var stamp = canHold ? StampOf(inputs, filesRead, outputsJson) : StampThatNeverHolds;
        new CacheEntry(stamp, filesRead, outputsJson).Write(path);
    }

    /// <summary>The file that holds a notebook's outputs.</summary>
    public string PathOf(Notebook notebook)
    {
        var name = Course.Relative(course.Root, notebook.Location);
        return Path.Combine(Folder, Files.Hash(name));
    }

    private static string IdentityOf(RunSettings settings)
    {
        var host = typeof(CellHost).Module.ModuleVersionId;
        return $"{Environment.Version} {KernelInstall.Version} {host} {settings.Engine} {settings.AllowErrors}";
    }

    private static bool WasWrittenSince(string file, DateTime moment)
    {
        // A date in the future comes from a wrong clock, not from an edit.
        var written = File.GetLastWriteTimeUtc(file);
        return written > moment && written <= DateTime.UtcNow;
    }

    private string StampOf(string inputs, string[] filesRead, string outputsJson) =>
        Files.Hash(inputs, HashOfFiles(filesRead), outputsJson);

    /// <summary>Everything that the outputs are known to depend on before the notebook runs.</summary>
    private string HashOfInputs(Notebook notebook, Dependencies dependencies)
    {
        List<string> parts = [Format, library, engine, HashOfFiles(dependencies.Files)];
        foreach (var cell in notebook.Code)
        {
            parts.AddRange(cell.Source, cell.Language, string.Join(' ', cell.Tags));
        }

        return Files.Hash(parts);
    }

    private string HashOfFiles(IEnumerable<string> files) =>
        Files.Hash(files.Select(file => Files.HashOf(Path.Combine(course.Root, file))));
}
