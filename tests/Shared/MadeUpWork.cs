using System.Text.Json.Nodes;

namespace CourseNotebooks.Tests;

/// <summary>The cells of the lesson on kLa that a made-up student changes.</summary>
internal enum Part
{
    Setup,
    Number,
    NumberCheck,
    Function,
    FunctionCheck,
    Design,
    DesignCheck,
}

/// <summary>A made-up student's copy of the lesson on kLa. It starts with the worked solutions as their own.</summary>
internal sealed class MadeUpWork
{
    private readonly JsonNode _notebook;
    private readonly JsonArray _cells;
    private readonly Dictionary<Part, JsonNode> _parts = [];

    public MadeUpWork()
    {
        _notebook = JsonNode.Parse(File.ReadAllText(Checkout.File("notebooks", "1-columns", "01-kla.ipynb")))!;
        _cells = _notebook["cells"]!.AsArray();
        _parts[Part.Setup] = _cells.First(cell => SourceOf(cell!).StartsWith("#!import", StringComparison.Ordinal))!;

        // Each exercise is a stub, its solution and its check.
        var checks = _cells.Where(cell => HasTag(cell, "check")).ToList();
        Adopt(checks[0]!, Part.Number, Part.NumberCheck);
        Adopt(checks[1]!, Part.Function, Part.FunctionCheck);
        Adopt(checks[2]!, Part.Design, Part.DesignCheck);
        _cells.RemoveAll(cell => HasTag(cell, "solution"));
    }

    /// <summary>The lesson with nothing answered.</summary>
    public static string Blank
    {
        get
        {
            var work = new MadeUpWork();
            work.Remove(Part.Number, Part.Function, Part.Design);
            return work.ToJson();
        }
    }

    /// <summary>The text of other files, by their paths from the notebook.</summary>
    public Dictionary<string, string> Beside { get; } = [];

    public bool IsZipped { get; set; }

    public bool IsCutShort { get; set; }

    public bool IsLeftOut { get; set; }

    public void Set(Part part, string code) => _parts[part]["source"] = code;

    public void Remove(params Part[] parts)
    {
        foreach (var part in parts)
        {
            _cells.Remove(_parts[part]);
        }
    }

    public void AddAfter(Part part, string code)
    {
        var cell = new JsonObject
        {
            ["cell_type"] = "code",
            ["id"] = $"own-{_cells.Count}",
            ["source"] = code,
        };
        _cells.Insert(_cells.IndexOf(_parts[part]) + 1, cell);
    }

    public void Duplicate(Part part) => _cells.Insert(_cells.IndexOf(_parts[part]), _parts[part].DeepClone());

    public void Rename(string name, string newName)
    {
        foreach (var cell in _cells)
        {
            cell!["source"] = SourceOf(cell).Replace(name, newName);
        }
    }

    public string ToJson()
    {
        var json = _notebook.ToJsonString();
        return IsCutShort ? json[..(json.Length / 2)] : json;
    }

    private static string SourceOf(JsonNode cell) =>
        cell["source"] is JsonArray lines ? string.Concat(lines.GetValues<string>()) : cell["source"]!.ToString();

    private static bool HasTag(JsonNode? cell, string tag) =>
        cell?["metadata"]?["tags"] is JsonArray tags && tags.GetValues<string>().Contains(tag);

    private void Adopt(JsonNode check, Part answerPart, Part checkPart)
    {
        var solution = _cells[_cells.IndexOf(check) - 1]!;
        solution["metadata"] = new JsonObject();
        _parts[answerPart] = solution;
        _parts[checkPart] = check;
    }
}
