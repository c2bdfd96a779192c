using System.Text.Json;
using System.Text.Json.Nodes;
using CourseNotebooks.Scripting;

namespace CourseNotebooks.Cli.Running;

/// <summary>Records in a reply what the kernel says about the command that has <paramref name="token"/>.</summary>
internal sealed class KernelEvents(string token, CellPart part, Reply reply)
{
    private readonly List<(int Line, string Text)> _compilerErrors = [];

    /// <summary>Takes one line from the kernel, and returns whether the command is over.</summary>
    public bool Take(string line)
    {
        var message = Parse(line);
        if (message?["commandType"]?.ToString() is "RequestInput" or "RequestInputs")
        {
            reply.Abandon("it asks for typed input, which only a live notebook can give.");
        }

        if (message?["event"] is not JsonObject details)
        {
            return false;
        }

        var eventType = message["eventType"]?.ToString();
        Record(eventType, details);
        var endsACommand = eventType is "CommandSucceeded" or "CommandFailed";
        return endsACommand && message["command"]?["token"]?.ToString() == token;
    }

    /// <summary>Null for a line that a cell, or its child process, wrote straight to the pipe.</summary>
    private static JsonObject? Parse(string line)
    {
        try
        {
            return JsonNode.Parse(line) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private void Record(string? eventType, JsonObject details)
    {
        switch (eventType)
        {
            // A notebook that fails when imported reports ErrorProduced, and then success.
            case "ErrorProduced" or "CommandFailed":
                reply.Error ??= ErrorIn(details);
                break;
            case "StandardOutputValueProduced":
                Show(details, "stdout");
                break;
            case "StandardErrorValueProduced":
                Show(details, "stderr");
                break;
            case "DisplayedValueProduced" or "DisplayedValueUpdated" or "ReturnValueProduced":
                Show(details, stream: null);
                break;
            case "DiagnosticsProduced" when details["diagnostics"] is JsonArray diagnostics:
                AddDiagnostics(diagnostics);
                break;
        }
    }

    private string ErrorIn(JsonObject details)
    {
        if (_compilerErrors.Count > 0)
        {
            var inOrder = _compilerErrors.Distinct().OrderBy(error => error.Line);
            return string.Join('\n', inOrder.Select(error => error.Text));
        }

        return ErrorText.OfException(part, details["message"]?.ToString() ?? "it failed.");
    }

    private void Show(JsonObject details, string? stream)
    {
        var formats = new List<Format>();
        foreach (var format in (details["formattedValues"] as JsonArray ?? []).OfType<JsonObject>())
        {
            if (format["suppressDisplay"]?.GetValue<bool>() != true)
            {
                var type = stream ?? format["mimeType"]?.ToString() ?? "text/plain";
                formats.Add(new Format(type, format["value"]?.ToString() ?? ""));
            }
        }

        reply.Show(new Shown([.. formats], details["valueId"]?.ToString()));
    }

    private void AddDiagnostics(JsonArray diagnostics)
    {
        foreach (var diagnostic in diagnostics.OfType<JsonObject>())
        {
            var severity = diagnostic["severity"]?.ToString();
            var code = $"{diagnostic["code"]}";
            var message = $"{diagnostic["message"]}";
            if (severity == "warning")
            {
                reply.Warnings.Add($"{code}: {message}");
            }
            else if (severity == "error")
            {
                var linesAbove = diagnostic["linePositionSpan"]?["start"]?["line"]?.GetValue<int>() ?? 0;
                var line = linesAbove + 1;
                _compilerErrors.Add((line, ErrorText.OfCompiler(part, line, code, message)));
            }
        }
    }
}
