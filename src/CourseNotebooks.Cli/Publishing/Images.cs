using System.Text.RegularExpressions;
using CourseNotebooks.Analysis;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Puts a notebook's pictures inside it, so that a page or a download needs no other file.</summary>
internal static partial class Images
{
    private static readonly Dictionary<string, string> Types = new(StringComparer.OrdinalIgnoreCase)
    {
        [".svg"] = "image/svg+xml",
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
    };

    public static Notebook Embed(Notebook notebook) => notebook with
    {
        Cells = [.. notebook.Cells.Select(cell => !cell.IsMarkdown ? cell : cell with
        {
            Source = Address().Replace(cell.Source, match => match.Groups["code"].Success ? match.Value : match.Groups["before"].Value + DataAddress(notebook, cell, match.Groups["address"].Value)),
            Attachments = null,
        })],
    };

    private static string DataAddress(Notebook notebook, Cell cell, string address)
    {
        var name = Uri.UnescapeDataString(address.Trim('<', '>'));
        if (name.StartsWith("attachment:", StringComparison.Ordinal))
        {
            return (cell.Attachments?[name["attachment:".Length..]] as System.Text.Json.Nodes.JsonObject)?.FirstOrDefault() is ({ } type, var data) && NotebookReader.Strings(data) is { } lines
                ? $"data:{type};base64,{string.Concat(lines).Replace("\n", "")}"
                : throw new InputException($"{notebook.Label}, {cell}: there is no {name}.");
        }

        if (Links.IsExternal(name))
        {
            return address;
        }

        var path = Path.Combine(notebook.Folder, name);
        return File.Exists(path) && Types.TryGetValue(Path.GetExtension(path), out var mime)
            ? $"data:{mime};base64,{Convert.ToBase64String(File.ReadAllBytes(path))}"
            : throw new InputException($"{notebook.Label}, {cell}: the picture {name} is missing, or is not one of {string.Join(", ", Types.Keys)}.");
    }

    [GeneratedRegex("""(?<code>(`+)[\s\S]*?\1)|(?<before>!\[[^\]]*\]\()(?<address><[^>]+>|[^)\s]+)|(?<before><img\b[^>]*?\bsrc=["'])(?<address>[^"']+)""")]
    private static partial Regex Address();
}
