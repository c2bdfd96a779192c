using System.IO.Compression;
using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using CourseNotebooks.Analysis;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Browser;

/// <summary>What a lesson's page asks of the worker.</summary>
internal static partial class Lesson
{
    private const string CourseRoot = "/course";

    private static CellHost? _host;

    /// <summary>Unpacks the course's files into the worker's own file system, which is in memory.</summary>
    [JSExport]
    public static void Mount(byte[] zip) =>
        ZipFile.ExtractToDirectory(new MemoryStream(zip), CourseRoot, overwriteFiles: true);

    /// <summary>Forgets all variables, and moves to a notebook's folder, given from the top of the course.</summary>
    [JSExport]
    public static void Open(string folder)
    {
        Environment.SetEnvironmentVariable(NotebookHost.PublishingVariable, "1");
        Environment.CurrentDirectory = Directory.CreateDirectory(Path.Combine(CourseRoot, folder)).FullName;
        _host?.Dispose();
        _host = new CellHost(shown => Show(JsonSerializer.Serialize(shown, WorkerJson.Default.Shown)));
    }

    /// <summary>Runs a cell, and returns its <see cref="CellOutcome"/> as JSON.</summary>
    [JSExport]
    public static async Task<string> Run(string code)
    {
        var need = KernelNeed.Of(code, CellPart.CSharp, Environment.CurrentDirectory);
        var outcome = need is null
            ? await _host!.Run(code)
            : new CellOutcome($"This cell {need}, so it needs Jupyter.", Problems: []);
        return JsonSerializer.Serialize(outcome, WorkerJson.Default.CellOutcome);
    }

    [JSImport("show", "worker")]
    private static partial void Show(string json);
}
