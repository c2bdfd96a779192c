using System.Text.RegularExpressions;

namespace CourseNotebooks.Scripting;

/// <summary>
/// Cuts a cell where it changes language, and puts each imported C# script in its place. The kernel could do both, but
/// it loses the line numbers, and says nothing when an imported script throws.
/// </summary>
internal sealed partial class CellSplitter
{
    private const int DeepestImport = 20;

    private static readonly Dictionary<string, string> LanguageByMagic = new(StringComparer.OrdinalIgnoreCase)
    {
        ["csharp"] = CellPart.CSharp,
        ["c#"] = CellPart.CSharp,
        ["fsharp"] = "fsharp",
        ["f#"] = "fsharp",
        ["javascript"] = "javascript",
        ["js"] = "javascript",
        ["html"] = "html",
        ["markdown"] = "markdown",
        ["md"] = "markdown",
        ["mermaid"] = "mermaid",
        ["pwsh"] = "pwsh",
        ["powershell"] = "pwsh",
    };

    private readonly List<CellPart> _parts = [];
    private readonly string _folder;

    private CellSplitter(string folder) => _folder = folder;

    /// <exception cref="ImportException">A script that the cell imports cannot be read.</exception>
    public static List<CellPart> Split(string source, string language, string folder)
    {
        var splitter = new CellSplitter(folder);
        splitter.Add(new CellPart(source, language, FirstLine: 1), depth: 0);
        return splitter._parts;
    }

    private void Add(CellPart whole, int depth)
    {
        var lines = whole.Code.ReplaceLineEndings("\n").Split('\n');
        var language = whole.Language;
        var start = 0;
        for (var index = 0; index < lines.Length; index++)
        {
            var newLanguage = LanguageNamedBy(lines[index]);
            var import = ScriptImport().Match(lines[index]);
            if (newLanguage is null && !import.Success)
            {
                continue;
            }

            AddLines(whole with { Language = language }, lines, start, index);
            start = index + 1;
            language = newLanguage ?? language;
            if (import.Success)
            {
                var cellLine = whole.Origin?.CellLine ?? whole.FirstLine + index;
                AddScript(new Import(import.Groups["name"].Value, cellLine), depth + 1);
            }
        }

        AddLines(whole with { Language = language }, lines, start, lines.Length);
    }

    private void AddLines(CellPart whole, string[] lines, int start, int end)
    {
        while (start < end && string.IsNullOrWhiteSpace(lines[start]))
        {
            start++;
        }

        if (start < end)
        {
            var code = string.Join('\n', lines[start..end]).TrimEnd();
            _parts.Add(whole with { Code = code, FirstLine = whole.FirstLine + start });
        }
    }

    private void AddScript(Import import, int depth)
    {
        if (depth > DeepestImport)
        {
            throw new ImportException(import, "it imports itself");
        }

        var text = Read(import).ReplaceLineEndings("\n");
        var script = new CellPart(text, CellPart.CSharp, FirstLine: 1) { Origin = import };
        var stock = StockSetup.AtStartOf(text);
        if (stock.Length > 0)
        {
            var finder = _parts.Count;
            Add(script with { Code = stock, IsStock = true }, depth);
            _parts[finder] = _parts[finder] with { FindsLibrary = true };
        }

        Add(script with { Code = text[stock.Length..], FirstLine = 1 + stock.Count('\n') }, depth);
    }

    private string Read(Import import)
    {
        var path = Path.GetFullPath(Path.Combine(_folder, import.Name));
        if (File.Exists(path))
        {
            return File.ReadAllText(path);
        }

        if (Path.GetFileName(path) != StockSetup.FileName)
        {
            throw new ImportException(import, $"there is no file {path}");
        }

        var cause =
            $"there is no file {path}, so the notebook is not inside a course, or not in a unit's folder. "
            + "`course new DIR` makes a course; put the notebook in DIR/notebooks/your-data, for one";
        throw new ImportException(import, cause) { IsOfSetup = true };
    }

    private static string? LanguageNamedBy(string line)
    {
        var magic = line.Trim();
        return magic.StartsWith("#!", StringComparison.Ordinal) ? LanguageByMagic.GetValueOrDefault(magic[2..]) : null;
    }

    [GeneratedRegex("""^\s*#!import\s+"?(?<name>[^"]+\.csx)"?\s*$""")]
    private static partial Regex ScriptImport();
}
