using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;

namespace CourseNotebooks.Cli.Notebooks;

/// <summary>An output as nbformat holds it.</summary>
internal static partial class OutputJson
{
    public static JsonObject Of(Output output)
    {
        if (output.IsStream)
        {
            return new JsonObject
            {
                ["name"] = output.Type,
                ["output_type"] = "stream",
                ["text"] = NotebookWriter.Lines(output.Text),
            };
        }

        if (output.Type == Output.Error)
        {
            return Error(output.Text);
        }

        return new JsonObject
        {
            ["data"] = DisplayData(output),
            ["metadata"] = new JsonObject(),
            ["output_type"] = "display_data",
        };
    }

    // Jupyter shows only the traceback, so that holds the whole message.
    private static JsonObject Error(string message)
    {
        var exception = ExceptionAndMessage().Match(message);
        var lines = message.Split('\n').Select(line => JsonValue.Create(line));
        return new JsonObject
        {
            ["ename"] = exception.Success ? exception.Groups["name"].Value : "Error",
            ["evalue"] = exception.Success ? exception.Groups["message"].Value : message,
            ["output_type"] = "error",
            ["traceback"] = new JsonArray([.. lines]),
        };
    }

    private static JsonObject DisplayData(Output output)
    {
        var data = new JsonObject();
        foreach (var form in output.Forms())
        {
            data[form.Type] = Content(form);
        }

        // Viewers with their own Plotly renderer can then draw a figure without running the notebook's scripts.
        if (output.Type == "text/html" && PortableFigures.JsonOf(output.Text) is { } figure)
        {
            data[Output.Plotly] = JsonOrText(figure);
        }

        return data;
    }

    private static JsonNode? Content(Output form)
    {
        if (JsonType().IsMatch(form.Type))
        {
            return JsonOrText(form.Text);
        }

        return NotebookWriter.Lines(form.Type == "text/html" ? PortableFigures.In(form.Text) : form.Text);
    }

    private static JsonNode? JsonOrText(string text)
    {
        try
        {
            return JsonNode.Parse(text);
        }
        catch (JsonException)
        {
            return text;
        }
    }

    [GeneratedRegex(@"(?<name>[\w.]*Exception): (?<message>.*)")]
    private static partial Regex ExceptionAndMessage();

    [GeneratedRegex(@"^application/(.*\+)?json$")]
    private static partial Regex JsonType();
}
