using System.Runtime.InteropServices.JavaScript;
using System.Text.Json.Nodes;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Browser;

/// <summary>What the page that analyses a reader's files asks of the worker.</summary>
internal static partial class Analyses
{
    private const string Folder = "/analysis";

    /// <summary>Forgets the files so far, and moves to where the next will be, so that bare names find them.</summary>
    [JSExport]
    public static void ClearFiles()
    {
        Environment.CurrentDirectory = Directory.CreateDirectory(Folder).FullName;
        foreach (var file in Directory.GetFiles(Folder))
        {
            File.Delete(file);
        }
    }

    /// <summary>Puts a file in the worker's own file system, which is in memory.</summary>
    [JSExport]
    public static void AddFile(string name, byte[] contents) => File.WriteAllBytes(name, contents);

    /// <summary>Analyses as the command does, and returns the <see cref="Findings"/> or the refusal as JSON.</summary>
    /// <param name="kindName">The kind of analysis.</param>
    /// <param name="files">The names of files that have been added.</param>
    /// <param name="settings">Each use of an option, as <c>probe-lag=8</c> or <c>unit=time=min</c>.</param>
    /// <param name="origin">What the figures call the data.</param>
    [JSExport]
    public static string Run(string kindName, string[] files, string[] settings, string origin)
    {
        try
        {
            var kind = KindCatalogue.Find(kindName);
            var request = new AnalysisRequest(kind, files, Typed(kind, settings));
            var findings = files.Length > 1 ? Findings.OfSeries(request, origin) : Findings.OfFile(request, origin);
            return findings.ToJsonString();
        }
        catch (Exception error)
        {
            return new JsonObject { ["refusal"] = Refusal.MessageOf(error) }.ToJsonString();
        }
    }

    private static Dictionary<KindOption, string[]> Typed(Kind kind, string[] settings)
    {
        var texts = settings.Select(setting => setting.Split('=', 2)).ToLookup(parts => parts[0], parts => parts[1]);
        return kind.AllOptions.ToDictionary(option => option, option => texts[option.Name].ToArray());
    }
}
