using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CourseNotebooks.Cli.Notebooks;

namespace CourseNotebooks.Cli.Publishing;

/// <summary>Puts a notebook's pictures inside it, so that a page or a download needs no other file.</summary>
internal static partial class Images
{
    private const string AttachmentScheme = "attachment:";

    private const string InlinePicture = """
        (?<before> !\[ (?: [^\[\]] | \[[^\[\]]*\] )* \]\( \x20* )
        (?: <(?<address>[^<>\n]+)> | (?<address> (?<bare> (?: [^()<>"\n] | \([^()\n]*\) )+? ) ) (?= \s+["'] | \s*\) ) )
        """;

    public static readonly Dictionary<string, string> MediaTypes = new(StringComparer.OrdinalIgnoreCase)
    {
        [".svg"] = "image/svg+xml",
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
        [".avif"] = "image/avif",
        [".bmp"] = "image/bmp",
    };

    public static string Extensions => string.Join(", ", MediaTypes.Keys);

    /// <summary>A picture that cannot be found is left as it was written, for its page to report.</summary>
    public static Notebook Embed(Notebook notebook)
    {
        var cells = notebook.Cells.Select(cell => cell.IsMarkdown ? EmbedInCell(notebook, cell) : cell);
        return notebook with { Cells = [.. cells] };
    }

    public static string DataAddress(string mediaType, string base64) => $"data:{mediaType};base64,{base64}";

    public static bool IsAttachment(string address) => address.StartsWith(AttachmentScheme, StringComparison.Ordinal);

    /// <summary>The data address of a cell's attachment or of a picture on disk; null if it is neither.</summary>
    public static string? Find(Notebook notebook, Cell cell, string address)
    {
        if (IsAttachment(address))
        {
            var name = address[AttachmentScheme.Length..];
            return FromAttachment(cell, Uri.UnescapeDataString(name)) ?? FromAttachment(cell, name);
        }

        if (Links.IsExternal(address))
        {
            return null;
        }

        var withoutQuery = address.Split('?', '#')[0];
        return FromFile(notebook, Uri.UnescapeDataString(withoutQuery)) ?? FromFile(notebook, address);
    }

    /// <summary>Jupyter writes a pasted picture's name with its spaces, which Markdown needs in brackets.</summary>
    public static string AllowSpacesInAddresses(string markdown)
    {
        static string Replace(Match picture)
        {
            var bare = picture.Groups["bare"].Value;
            return bare.Contains(' ') ? $"{picture.Groups["before"].Value}<{bare}>" : picture.Value;
        }

        return MarkdownBlocks.ReplaceOutsideCode(markdown, CodeOrInlinePicture(), Replace);
    }

    private static Cell EmbedInCell(Notebook notebook, Cell cell)
    {
        string Replace(Match picture)
        {
            var label = picture.Groups["label"];
            if (label.Success && !IsShownAsPicture(label.Value, cell.Source))
            {
                return picture.Value;
            }

            var embedded = Find(notebook, cell, WebUtility.HtmlDecode(picture.Groups["address"].Value));
            var quote = picture.Groups["unquoted"].Success ? "\"" : "";
            return embedded is null ? picture.Value : $"{picture.Groups["before"].Value}{quote}{embedded}{quote}";
        }

        var source = MarkdownBlocks.ReplaceOutsideCode(cell.Source, CodeOrPicture(), Replace);
        var needsAttachments = source.Contains(AttachmentScheme, StringComparison.Ordinal);
        return cell with { Source = source, Attachments = needsAttachments ? cell.Attachments : null };
    }

    private static bool IsShownAsPicture(string label, string markdown) =>
        Regex.IsMatch(markdown, $@"!(?:\[[^\]]*\])?\[{Regex.Escape(label)}\]", RegexOptions.IgnoreCase);

    private static string? FromFile(Notebook notebook, string name)
    {
        var path = Path.Combine(notebook.Folder, name);
        if (!MediaTypes.TryGetValue(Path.GetExtension(path), out var mediaType) || !File.Exists(Recording.Note(path)))
        {
            return null;
        }

        return DataAddress(mediaType, Convert.ToBase64String(File.ReadAllBytes(path)));
    }

    private static string? FromAttachment(Cell cell, string name)
    {
        if (cell.Attachments?[name] is not JsonObject { Count: > 0 } formats)
        {
            return null;
        }

        var first = formats.First();
        if (NotebookReader.Strings(first.Value) is not { } lines)
        {
            return null;
        }

        // An SVG may be attached as its own text.
        var content = string.Concat(lines);
        var base64 = content.Contains('<') ? Convert.ToBase64String(Encoding.UTF8.GetBytes(content)) : content;
        return DataAddress(first.Key, base64.ReplaceLineEndings(""));
    }

    [GeneratedRegex($"{MarkdownBlocks.InlineCode} | {InlinePicture}", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CodeOrInlinePicture();

    [GeneratedRegex(
        $$"""
            {{MarkdownBlocks.InlineCode}} | {{InlinePicture}}
            | (?<before> ^\x20{0,3} \[ (?<label>[^\]\n]+) \]: \s* ) (?: <(?<address>[^<>\n]+)> | (?<address>\S+) )
            | (?<before> <img\b [^>]*? \ssrc \s*=\s* " ) (?<address> [^"]+ )
            | (?<before> <img\b [^>]*? \ssrc \s*=\s* ' ) (?<address> [^']+ )
            | (?<before> <img\b [^>]*? \ssrc \s*=\s* ) (?<address> (?<unquoted> [^\s"'>]+ ) )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.IgnoreCase
    )]
    private static partial Regex CodeOrPicture();
}
