using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>What a notebook's outputs depend on, as far as its code and the scripts that it imports show.</summary>
internal sealed partial class Dependencies
{
    // These languages only show their own text.
    private static readonly string[] Inert = ["html", "markdown", "mermaid", "javascript"];

    private readonly SortedSet<string> _files = new(StringComparer.Ordinal);
    private readonly string _notebookFolder;
    private readonly bool _throughNotebooks;

    /// <param name="notebook">The notebook.</param>
    /// <param name="throughNotebooks">Whether the code of a notebook that it names counts too.</param>
    public Dependencies(Notebook notebook, bool throughNotebooks = true)
    {
        _throughNotebooks = throughNotebooks;
        _notebookFolder = notebook.Folder;
        AddCells(notebook, notebook.Folder);
    }

    /// <summary>The full paths of the files that the code names, in a fixed order.</summary>
    public IEnumerable<string> Files => _files;

    /// <summary>
    /// False if the code can reach something that cannot be followed: a file whose name it works out, the clock, the
    /// environment, the network or another program.
    /// </summary>
    public bool AreAllKnown { get; private set; } = true;

    private void AddCells(Notebook notebook, string folder)
    {
        foreach (var cell in notebook.Code)
        {
            AddCode(cell.Source, cell.Language, folder);
        }
    }

    private void AddCode(string code, string language, string codeFolder)
    {
        if (ReachesUnknown(code, language))
        {
            AreAllKnown = false;
        }

        // A file that is asked for by name counts even while it is absent.
        foreach (Match match in NamedFileAccess().Matches(code))
        {
            Add(Path.Combine(_notebookFolder, NameIn(match)));
        }

        foreach (Match match in PossibleFileName().Matches(code))
        {
            // A script's paths may start from its own folder or from the notebook's.
            AddIfFile(Path.Combine(_notebookFolder, NameIn(match)));
            AddIfFile(Path.Combine(codeFolder, NameIn(match)));
        }
    }

    private static bool ReachesUnknown(string code, string language)
    {
        if (Inert.Contains(language))
        {
            return false;
        }

        var otherwise = NamedFileAccess().Replace(code, "");
        return language is not (CellPart.CSharp or "fsharp") || OutsideAccess().IsMatch(otherwise);
    }

    private static string NameIn(Match match) => match.Groups["name"].Value.Trim().Replace(@"\\", @"\");

    private void AddIfFile(string candidate)
    {
        if (File.Exists(candidate))
        {
            Add(candidate);
        }
    }

    private void Add(string file)
    {
        var path = Path.GetFullPath(file);
        if (!_files.Add(path) || !File.Exists(path))
        {
            return;
        }

        var folder = Path.GetDirectoryName(path)!;
        if (_throughNotebooks && NotebookReader.IsNotebook(path))
        {
            AddCells(NotebookReader.Read(path), folder);
        }
        else if (Path.GetExtension(path) is ".csx" or ".cs" or ".fsx" or ".fs")
        {
            var text = File.ReadAllText(path).ReplaceLineEndings("\n");
            AddCode(text[StockSetup.AtStartOf(text).Length..], CellPart.CSharp, folder);
        }
    }

    [GeneratedRegex(
        """
              ^\s* \#!import \s+ (?<name> [^"\n]+ ) $   # an import without quotes
            | --from-file \s+ (?<name> [^"\s]+ )        # a magic command's option
            | " (?<name> [^"\n\0]{1,260} ) "            # any string short enough to be a path
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex PossibleFileName();

    /// <summary>A call that reads one file, whose whole name is a plain string.</summary>
    [GeneratedRegex(
        """
            \b (?: File \. (?: Read\w+ | Open(?:Read|Text) | Exists ) | StreamReader | LoadCsv )
            \( \s* " (?<name> [^"\\\n\0]{1,260} ) " \s* [,)]
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NamedFileAccess();

    [GeneratedRegex(
        """
              \b (?: File | Directory | ZipFile | MemoryMappedFile | Xml\w*Reader | Process | Environment | Dns )
                \s* \. \s* (?! NewLine ) [A-Z]
            | \b (?: StreamReader | FileStream | FileInfo | DirectoryInfo | DriveInfo ) \b
            | \b (?: XmlTextReader | XPathDocument ) \b
            | (?: \. Load (?: Async | Csv | From\w* | File )? | \. ReadXml | \b Path \. Exists ) \s* \(
            | \b DateTime (?:Offset)? \. (?: Now | UtcNow | Today ) \b | \b TimeProvider \b
            | \b System \. (?: Net | Reflection | Diagnostics \. Process ) \b | \b ProcessStartInfo \b | \b DllImport \b
            | \b (?: using \s+ (?: static \s+ | \w+ \s* = \s* ) | open \s+ type \s+ ) System \. (?! Math \b )
            | ^ [ \t]* \# (?: r \b | ! (?: pwsh | powershell | http | sql | kql | connect ) | ! .* --from-url )
            | ^ [ \t]* \#!import .* \. (?: ps1 | http )
            """,
        RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OutsideAccess();
}
