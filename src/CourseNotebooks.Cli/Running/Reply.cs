using System.Text;
using System.Text.Json.Nodes;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Running;

/// <summary>What the kernel said in answer to one command, gathered event by event.</summary>
internal sealed class Reply(string token)
{
    private const int MostCharacters = 50_000_000;

    private readonly List<(string Type, StringBuilder Text, string? Id)> _shown = [];
    private long _characters;

    public string Token => token;

    public string? Error { get; set; }

    /// <summary>Set when the kernel is still busy with a command that can never succeed.</summary>
    public bool MustStopKernel { get; private set; }

    public string? Value { get; private set; }

    public List<string> Warnings { get; } = [];

    public Output[] Outputs => [.. _shown.Select(shown => new Output(shown.Type, shown.Text.ToString()))];

    /// <summary>Takes one message from the kernel, and returns whether the command is over.</summary>
    public bool Take(JsonObject message)
    {
        if (message["commandType"]?.ToString() is "RequestInput" or "RequestInputs")
        {
            return Abandon("it asks for typed input, which only a live notebook can give.");
        }

        if (message["event"] is not JsonObject details)
        {
            return false;
        }

        var type = message["eventType"]?.ToString();
        switch (type)
        {
            // A failing #!import reports its error this way, and then success.
            case "ErrorProduced" or "CommandFailed":
                Error ??= WithoutStackTrace(details["message"]?.ToString() ?? "it failed.");
                break;
            case "StandardOutputValueProduced" or "StandardErrorValueProduced":
                Show(details, type == "StandardOutputValueProduced" ? "stdout" : "stderr");
                break;
            case "DisplayedValueProduced" or "DisplayedValueUpdated" or "ReturnValueProduced":
                Show(details, stream: null);
                break;
            case "ValueProduced":
                Value = details["formattedValue"]?["value"]?.ToString();
                break;
            case "DiagnosticsProduced" when details["diagnostics"] is JsonArray diagnostics:
                Warnings.AddRange(diagnostics.Where(item => item?["severity"]?.ToString() == "warning").Select(item => $"{item!["code"]}: {item["message"]}"));
                break;
        }

        return _characters > MostCharacters
            ? Abandon($"it wrote more than {MostCharacters / 1_000_000} MB of output.")
            : type is "CommandSucceeded" or "CommandFailed" && message["command"]?["token"]?.ToString() == token;
    }

    private bool Abandon(string cause)
    {
        Error = cause;
        return MustStopKernel = true;
    }

    private void Show(JsonObject details, string? stream)
    {
        if (details["formattedValues"] is not (JsonArray and [{ } value, ..]) || value["suppressDisplay"]?.GetValue<bool>() == true)
        {
            return;
        }

        var text = value["value"]?.ToString() ?? "";
        var id = details["valueId"]?.ToString();
        var shown = (stream ?? value["mimeType"]?.ToString() ?? "text/plain", new StringBuilder(text), id);
        _characters += text.Length;
        if (stream is not null && _shown is [.., var last] && last.Type == stream)
        {
            last.Text.Append(text);
        }
        else if (id is not null && _shown.FindLastIndex(earlier => earlier.Id == id) is >= 0 and var updated)
        {
            _shown[updated] = shown;
        }
        else
        {
            _shown.Add(shown);
        }
    }

    private static string WithoutStackTrace(string message) =>
        string.Join('\n', message.ReplaceLineEndings("\n").Split('\n').TakeWhile(line => !line.StartsWith("   at ", StringComparison.Ordinal))).Trim();
}
