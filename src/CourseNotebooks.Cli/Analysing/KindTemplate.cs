using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Analysing;

/// <summary>The notebook that reports on a kind of analysis. Its parameters are the kind's options.</summary>
internal static class KindTemplate
{
    private const string ParametersTag = "parameters";

    public static string FolderIn(Course course) => Path.Combine(course.Notebooks, "your-data");

    public static string PathOf(Course course, Kind kind) => Path.Combine(FolderIn(course), $"{kind.Name}.ipynb");

    public static string ExampleOf(Course course, Kind kind) =>
        Path.Combine(FolderIn(course), "examples", $"{kind.Name}.csv");

    public static Notebook Read(Course course, Kind kind) => NotebookReader.Read(PathOf(course, kind));

    /// <summary>The options that the template gives for its example, as a user would type them.</summary>
    public static Dictionary<KindOption, string> OptionsGiven(Course course, Kind kind)
    {
        var cells = Read(course, kind).Code.Where(cell => cell.Has(ParametersTag));
        var given = new Dictionary<KindOption, string>();
        foreach (var parameter in cells.SelectMany(DeclarationFinder.In))
        {
            var option = kind.Options.FirstOrDefault(option => option.ParameterName == parameter.Name);
            var text = parameter.Cell.Source[parameter.Value].Trim('[', ']', '"');
            if (option is not null && text is not ("null" or ""))
            {
                given[option] = text;
            }
        }

        return given;
    }

    /// <summary>The template with the user's file and options in place of the example's.</summary>
    public static Notebook Filled(Course course, AnalysisRequest request)
    {
        var template = Read(course, request.Kind);
        var blank = ParametersCell(request.Kind);
        var cells = template.Cells.Select(cell => cell.Has(ParametersTag) ? cell with { Source = blank } : cell);
        return Parameters.Fill(template with { Cells = [.. cells] }, Settings(request));
    }

    /// <summary>The source of the template's parameters cell, with no option given.</summary>
    public static string ParametersCell(Kind kind)
    {
        var lines = new List<string> { "#nullable enable annotations", $"string path = \"examples/{kind.Name}.csv\";" };
        foreach (var option in kind.Options)
        {
            lines.Add(Declaration([option], option.Unit));
        }

        lines.Add("");
        lines.Add("// Needed only where the file is ambiguous.");
        lines.Add(Declaration([.. ReadingOptions.All.OfType<TextOption>()], comment: ""));
        lines.Add(Declaration([.. ReadingOptions.All.OfType<NumberOption>()], comment: ""));
        lines.Add(Declaration([.. ReadingOptions.All.OfType<RepeatedOption>()], "each \"role=value\""));
        return string.Join('\n', lines);
    }

    /// <summary>One statement that declares options of one type.</summary>
    private static string Declaration(KindOption[] options, string comment)
    {
        var type = options[0].ParameterType;
        var nothing = type.EndsWith("[]", StringComparison.Ordinal) ? "[]" : "null";
        var variables = options.Select(option => $"{option.ParameterName} = {nothing}");
        var statement = $"{type} {string.Join(", ", variables)};";
        return comment.Length == 0 ? statement : $"{statement}  // {comment}";
    }

    private static List<KeyValuePair<string, string>> Settings(AnalysisRequest request)
    {
        var settings = new List<KeyValuePair<string, string>> { new("path", Path.GetFullPath(request.Files.Single())) };
        foreach (var (option, texts) in request.Typed)
        {
            foreach (var text in texts)
            {
                settings.Add(new(option.ParameterName, text));
            }
        }

        return settings;
    }
}
